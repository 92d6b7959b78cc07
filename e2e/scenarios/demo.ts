// What the specs of the catalogue's pages share.
import { hydrated } from "../support/browser";
import { test as base, expect } from "../support/test";

export {
  answer,
  browserGo,
  holdReplies,
  leaveDialog,
  tabHistory,
} from "../support/browser";
export { withAndWithoutNavigationApi } from "../support/test";
export { expect };

export const visitorFixtures = {
  /** A first save sets the visitor's cookie, and that alone makes Next fetch the page again. */
  visitor: ["returning", { option: true }],
  visitorCookie: [
    async ({ context, baseURL, visitor }, use) => {
      const cookie = { name: "demo-visitor", value: crypto.randomUUID(), url: baseURL };
      if (visitor === "returning") await context.addCookies([cookie]);
      await use();
    },
    { auto: true },
  ],
};

export const test = base.extend({
  ...visitorFixtures,
  /** Console errors and uncaught ones. Any that a test has not taken out of the list fails it. */
  errors: [
    async ({ page }, use) => {
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      page.on(
        "console",
        (message) =>
          message.type() === "error" && errors.push(`${message.text()} ${message.location().url}`),
      );
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});

/** For a test that needs the production build, or whose error opens the development overlay. */
export const production = { tag: "@production" };

/** Waits for an error that the page has on purpose, and takes it out of the list. */
export async function expectError(errors, pattern) {
  await expect.poll(() => errors).toContainEqual(expect.stringMatching(pattern));
  errors.splice(0, errors.length, ...errors.filter((error) => !pattern.test(error)));
}

export const elsewhere = "/scenarios/elsewhere";

// Next keeps the pages that were left in the document, hidden.
const visible = { visible: true };
export const demo = (page) => page.locator("section[aria-label=Demo]").filter(visible);
export const field = (page, label) => demo(page).getByLabel(label, { exact: true }).filter(visible);
export const text = (page, words) => demo(page).getByText(words).filter(visible);

export const control = (page, name) =>
  demo(page)
    .locator("a, button")
    .and(page.getByText(name, { exact: true }).or(page.getByLabel(name, { exact: true })))
    .filter(visible);

export const press = async (page, name) => (await hydrated(control(page, name))).click();
export const tick = async (page, label) => (await hydrated(field(page, label))).click();
export const type = async (page, label, value = "unsaved") =>
  (await hydrated(field(page, label))).fill(value);

export const listItems = (page, title) =>
  page.locator(`ol[aria-label="${title}"] > li`).filter(visible);

/** A log's lines, oldest first. */
export const logLines = async (page, title) =>
  (await listItems(page, title).allTextContents()).reverse();

export const expectLog = (page, title, lines) =>
  expect.poll(() => logLines(page, title)).toEqual(lines);

/** Follows a link of the sidebar. */
export async function pick(page, href) {
  await (
    await hydrated(page.locator(`nav[aria-label=Catalogue] a[href="${href}"]:visible`))
  ).click();
}

/** Opens a demo from another page of the app, so that Back keeps the document. */
export async function arrive(page, href, from = elsewhere) {
  await page.goto(from);
  await pick(page, href);
  await expect(page).toHaveURL(href);
}

export async function expectElsewhere(page) {
  await expect(page).toHaveURL(elsewhere);
  await expect(page.locator("h1:visible")).toHaveText("Elsewhere");
}

/** Stops the page's timers, so that a test moves time itself, with `page.clock.runFor`. */
export async function stopTime(page) {
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
}
