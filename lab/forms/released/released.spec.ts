// storage-310c648.json is what that commit left in the browser, after typing in these forms.
import { readFileSync } from "node:fs";
import { button, expect, field, offer, testOf } from "../form-page";
import { earlierText, reload } from "../own/own-page";

const test = testOf("lab/forms/released/forms");
const released = JSON.parse(readFileSync(new URL("storage-310c648.json", import.meta.url), "utf8"));

async function open(page, form, name, draftKey) {
  await page.clock.setSystemTime(JSON.parse(Object.values(released.sessionStorage)[0]).savedAt);
  await form.open(name, { draftKey });
  await page.evaluate((areas) => {
    for (const [area, items] of Object.entries(areas)) Object.assign(window[area], items);
  }, released);
  await reload(page);
}

test("a released draft of a closed panel opens", async ({ page, form }) => {
  await open(page, form, "WithPanel", "panel");
  await button(offer(page), "Restore").click();
  await button(page, "More").click();
  await expect(field(page, "Remark")).toHaveValue("Été <b>שלום</b>");
  await form.expectToAsk();
});

test("a released draft of a model opens, with its types", async ({ page, form }) => {
  await open(page, form, "HookForm", "model");
  await button(offer(page), "Restore").click();
  await expect
    .poll(() => page.evaluate("library.values()"))
    .toMatchObject({ title: "Saved", seats: 5, starts: new Date("2027-01-11T20:00Z") });
});

test("a released set-aside copy can be recovered", async ({ page, form }) => {
  await open(page, form, "Action", "sent");
  await button(earlierText(page), "Recover").click();
  await expect(field(page, "Title")).toHaveValue("Sent");
});
