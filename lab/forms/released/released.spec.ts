// Each storage-*.json is what that commit left in the browser, after typing in these forms.
import { readFileSync } from "node:fs";
import { button, expect, field, offer, testOf } from "../form-page";
import { earlierText, reload } from "../own/own-page";

const test = testOf("lab/forms/released/forms");

async function open(page, form, commit, name, draftKey) {
  const released = JSON.parse(
    readFileSync(new URL(`storage-${commit}.json`, import.meta.url), "utf8"),
  );
  await page.clock.setSystemTime(JSON.parse(Object.values(released.localStorage)[0]).savedAt);
  await form.open(name, { draftKey });
  await page.evaluate((areas) => {
    for (const [area, items] of Object.entries(areas)) Object.assign(window[area], items);
  }, released);
  await reload(page);
}

for (const commit of ["310c648", "1a2ea0e"]) {
  test(`${commit}: a draft of a closed panel opens`, async ({ page, form }) => {
    await open(page, form, commit, "WithPanel", "panel");
    await button(offer(page), "Restore").click();
    await button(page, "More").click();
    await expect(field(page, "Remark")).toHaveValue("Été <b>שלום</b>");
    await form.expectToAsk();
  });

  test(`${commit}: a draft of a model opens, with its types`, async ({ page, form }) => {
    await open(page, form, commit, "HookForm", "model");
    await button(offer(page), "Restore").click();
    await expect
      .poll(() => page.evaluate("library.values()"))
      .toMatchObject({ title: "Saved", seats: 5, starts: new Date("2027-01-11T20:00Z") });
  });

  test(`${commit}: a set-aside copy can be recovered`, async ({ page, form }) => {
    await open(page, form, commit, "Action", "sent");
    await button(earlierText(page), "Recover").click();
    await expect(field(page, "Title")).toHaveValue("Sent");
  });
}
