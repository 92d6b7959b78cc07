// What is drawn around a form's fields: the offer, Undo, Recover, the failure and the save bar.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import AxeBuilder from "@axe-core/playwright";
import tailwind from "@tailwindcss/postcss";
import { button, expect, failure, field, offer, status, testOf } from "./form-page";

// The plugin's own copy.
const postcss = createRequire(import.meta.resolve("@tailwindcss/postcss"))("postcss");

const test = testOf("lab/forms/notices").extend({
  styles: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from it
    async ({}, use) => {
      const from = "app/globals.css";
      const { css } = await postcss([tailwind()]).process(readFileSync(from, "utf8"), { from });
      await use(css);
    },
    { scope: "worker" },
  ],
  async page({ page, styles }, use) {
    await page.addInitScript((css) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(css);
      document.adoptedStyleSheets = [sheet];
    }, styles);
    await use(page);
  },
});

const earlierText = (page) => page.getByRole("region", { name: "Earlier text" });
const changes = (page) => page.getByRole("region", { name: "Changed fields" });
const bar = (page) => status(page).locator("..");

async function leaveDraft(page, texts) {
  for (const [name, text] of Object.entries(texts)) await field(page, name).fill(text);
  await page.reload();
  await expect(offer(page)).toBeVisible();
}

/** Whether its top and bottom edges are in the window, with nothing drawn over them. */
const isUncovered = (locator) =>
  locator.evaluate((element) => {
    const { left, width, top, bottom } = element.getBoundingClientRect();
    return [top + 2, bottom - 2].every((y) =>
      element.contains(document.elementFromPoint(left + width / 2, y)),
    );
  });

async function expectUncovered(...locators) {
  for (const locator of locators) {
    await expect.poll(() => isUncovered(locator), `${locator} is uncovered`).toBe(true);
  }
}

test("Undo takes back the bar's Discard, by keyboard too, until the next edit", async ({
  page,
  form,
}) => {
  await form.open("Report");
  await field(page, "Title").fill("High tide");
  await expect(button(page, "Discard")).toBeEnabled();
  await button(page, "Discard").press("Enter");
  await expect(field(page, "Title")).toHaveValue("Low tide at six");
  await expect(button(page, "Undo")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(field(page, "Title")).toHaveValue("High tide");
  await expect(field(page, "Title")).toBeFocused();
  await expect(button(page, "Undo")).toBeHidden();
  await form.expectToAsk();

  await button(page, "Discard").click();
  await expect(button(page, "Undo")).toBeVisible();
  await field(page, "Line 1").fill("New");
  await expect(button(page, "Undo")).toBeHidden();
});

test("Undo brings back an offer that was discarded", async ({ page, form }) => {
  await form.open("Report");
  await leaveDraft(page, { Title: "High tide" });
  await button(offer(page), "Discard").click();
  await expect(offer(page)).toBeHidden();
  await button(page, "Undo").click();
  await button(offer(page), "Restore").click();
  await expect(field(page, "Title")).toHaveValue("High tide");
});

test("the offer shows each changed field, old beside new, as text", async ({ page, form }) => {
  const markup = "<b>bold</b> $& {count}";
  await form.open("Report", { rows: 2 });
  await leaveDraft(page, { Title: "Low tide at seven", "Line 2": markup });
  await button(page, "Changed fields (2)").click();
  await expect(changes(page).getByRole("term")).toHaveText(["Title", "Line 2"]);
  await expect(changes(page).getByRole("definition")).toHaveText([
    "BeforeLow tide at six",
    "AfterLow tide at seven",
    "BeforeEmpty",
    `After${markup}`,
  ]);
  await expect(changes(page).locator("mark")).toHaveText(["six", "seven", markup]);
  await expect(field(page, "Title")).toHaveValue("Low tide at six");

  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).include("form").setLegacyMode().analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }
});

for (const [choice, title] of [
  ["Recover", "High tide"],
  ["Dismiss", "Low tide at six"],
]) {
  test(`${choice} answers the line about a save that did not take`, async ({ page, form }) => {
    await form.open("Report");
    await field(page, "Title").fill("High tide");
    await button(page, "Save").click();
    await form.reply(1, { id: 1 });
    await expect(status(page)).toHaveText("Saved");
    await expect(earlierText(page)).toBeHidden();
    await page.reload();
    await button(earlierText(page), choice).click();
    await expect(earlierText(page)).toBeHidden();
    await expect(field(page, "Title")).toHaveValue(title);
  });
}

test("a save that the app runs fails with no second message", async ({ page, form }) => {
  await form.open("Report", { own: true });
  await field(page, "Title").fill("High tide");
  await button(page, "Save").click();
  await form.reply(1, { errors: { title: "Taken." } });
  await expect(status(page)).toHaveText("Not saved");
  await expect(failure(page)).toHaveCount(0);
  await expect(page.getByText("Taken.")).toHaveCount(0);
  await expect(field(page, "Title")).not.toHaveAttribute("aria-invalid");
});

for (const [place, props, width] of [
  ["the window", {}, 1000],
  ["a phone", {}, 360],
  ["a pane", { pane: true }, 1000],
]) {
  test(`in ${place}, the bar stays in view and does not cover the field in use`, async ({
    page,
    form,
  }) => {
    await page.setViewportSize({ width, height: 600 });
    await form.open("Report", { rows: 14, ...props });
    await expect(bar(page)).not.toBeInViewport();
    await leaveDraft(page, { "Line 1": "Earlier" });
    await field(page, "Title").fill("High tide");
    await expect(status(page)).toHaveText("Unsaved changes");
    for (let line = 1; line <= 14; line++) {
      await page.keyboard.press("Tab");
      await expectUncovered(field(page, `Line ${line}`), button(page, "Save"));
    }
  });
}

test("on a phone, the offer is in view and covers no field and no button", async ({
  page,
  form,
}) => {
  await page.setViewportSize({ width: 390, height: 600 });
  await form.open("Report", { rows: 14 });
  await leaveDraft(page, { "Line 14": "Earlier" });
  await expect(offer(page)).toBeInViewport();
  for (const control of await page.locator("form input:visible, form button:visible").all()) {
    await control.evaluate((element) => element.scrollIntoView({ block: "end" }));
    await expectUncovered(control);
  }
});

test("the bar does not come up over the field of the first edit", async ({ page, form }) => {
  await form.open("Report", { rows: 20 });
  const line = field(page, "Line 10");
  await line.evaluate((element) => element.scrollIntoView({ block: "end" }));
  await line.pressSequentially("a");
  await expectUncovered(button(page, "Save"), line);
});

test("the reason for a failed save is not under the bar", async ({ page, form }) => {
  await form.open("Report", { rows: 20 });
  await leaveDraft(page, { "Line 1": "Earlier" });
  await field(page, "Title").fill("High tide");
  await button(page, "Save").click();
  await form.reply(1, { error: "The archive is closed." });
  await expectUncovered(failure(page), button(page, "Save"));
});
