import { answer, hydrated, leaveDialog } from "../support/browser";
import { expect, withAndWithoutNavigationApi } from "../support/test";
import { away, control, heading, here, note, test, text, type } from "./ways-out";

const click = (name, options?) => (page) =>
  control(page, name).click({ noWaitAfter: true, ...options });
const awaiting = (wait, act) => (page) => Promise.all([wait(page), act(page)]);
const newTab = (page) => page.context().waitForEvent("page");

const moves = {
  "the same URL": click("Same URL"),
  "a hash link": awaiting((page) => page.waitForURL(/#harmless/), click("Hash link")),
  "a hash anchor": awaiting((page) => page.waitForURL(/#content/), click("Hash anchor")),
  "a new tab": awaiting(newTab, click("New tab")),
  "a modified click": awaiting(newTab, click("Link", { modifiers: ["ControlOrMeta"] })),
  "a middle click": awaiting(newTab, click("Plain anchor", { button: "middle" })),
  "a download": awaiting((page) => page.waitForEvent("download"), click("Download")),
  "a cancelled link": click("Cancelled link"),
  "router.refresh": awaiting(
    (page) => page.waitForResponse(/ways-out\?_rsc/),
    click("router.refresh"),
  ),
  "router.prefetch": awaiting(
    (page) => page.waitForResponse(/slow\?_rsc/),
    click("router.prefetch"),
  ),
  "a shallow update": awaiting((page) => page.waitForURL(/compact/), click("Shallow update")),
  "a shallow update by nuqs": awaiting(
    (page) => page.waitForURL(/wide/),
    async (page) => (await hydrated(control(page, "Shallow update by nuqs"))).click(),
  ),
};

const staying = {
  "moves that keep the page": moves,
  // Each in a tab of its own, as no real click works after one.
  "mailto: links": { "mailto:": click("mailto:") },
  "tel: links": { "tel:": click("tel:") },
};

const leaving = {
  "Forced back": `${away}?step=1`,
  "Save, then push": away,
  "Save and redirect": away,
  "Forced push": away,
  "Forced page load": away,
};

withAndWithoutNavigationApi(() => {
  for (const [kind, steps] of Object.entries(staying)) {
    test(`${kind} do not ask, and the guard stays on`, async ({ page, prompts, asked }) => {
      await page.goto(here);
      await type(page);
      for (const [questions, [name, act]] of Object.entries(steps).entries()) {
        await test.step(name, async () => {
          await act(page);
          expect(await asked()).toBe(questions);
          // Not a real click: after `mailto:`, Chromium's own app picker takes the input.
          await control(page, "router.push").dispatchEvent("click");
          await expect(leaveDialog(page)).toBeVisible();
          await page.getByRole("button", { name: "Stay" }).dispatchEvent("click");
          await expect(leaveDialog(page)).toBeHidden();
          await expect(note(page)).toHaveValue(text);
          expect(await asked()).toBe(questions + 1);
          expect(prompts.seen).toEqual([]);
        });
      }
    });
  }

  test("saving first, or a forced move, leaves without asking", async ({
    page,
    prompts,
    asked,
  }) => {
    await page.goto(`${away}?step=1`);
    for (const [name, url] of Object.entries(leaving)) {
      await test.step(name, async () => {
        await (await hydrated(page.getByRole("link", { name: "To the form" }))).click();
        await type(page, name);
        await control(page, name).click();
        await expect(page).toHaveURL(url);
        await expect(heading(page, "Away")).toBeVisible();
        expect(await asked()).toBe(0);
        expect(prompts.seen).toEqual([]);
      });
    }
  });
});

test("a clean form, and one edited back to its saved value, do not ask", async ({
  page,
  asked,
}) => {
  await page.goto(here);
  await (await hydrated(control(page, "Link"))).click();
  await page.getByRole("link", { name: "To the form" }).click();
  await type(page);
  await note(page).fill("");
  await control(page, "Link").click();
  await expect(heading(page, "Away")).toBeVisible();
  expect(await asked()).toBe(0);
});

test("a page that Next keeps hidden does not guard, and guards again when shown", async ({
  page,
  asked,
}) => {
  await page.goto(here);
  await type(page);
  await control(page, "Forced push").click();
  await page.getByRole("link", { name: "To the form" }).click();
  await expect(page).toHaveURL(here);
  expect(await asked()).toBe(0);
  await expect(note(page)).toHaveValue(text);
  await control(page, "Link").click();
  await answer(page, "Stay");
});
