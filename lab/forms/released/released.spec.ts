// Each JSON file is what that commit left in the browser, after typing in these forms.
import { readFileSync } from "node:fs";
import { button, expect, field, offer, testOf } from "../form-page";
import { earlierText, reload } from "../own/own-page";

const test = testOf("lab/forms/released/forms");

const sample = (name) => JSON.parse(readFileSync(new URL(`${name}.json`, import.meta.url), "utf8"));

async function open(page, form, commit, name, draftKey, props = {}) {
  const released = sample(`storage-${commit}`);
  await page.clock.setSystemTime(JSON.parse(Object.values(released.localStorage)[0]).savedAt);
  await form.open(name, { draftKey, ...props });
  await page.evaluate((areas) => {
    for (const [area, items] of Object.entries(areas)) Object.assign(window[area], items);
  }, released);
  await reload(page);
}

for (const commit of ["310c648", "1a2ea0e", "97595a4"]) {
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

test("97595a4: a draft of the tab's alone opens", async ({ page, form }) => {
  await open(page, form, "97595a4", "Action", "tab", { storage: "session" });
  await button(offer(page), "Restore").click();
  await expect(field(page, "Title")).toHaveValue("In this tab");
});

test("97595a4: rows with a secret left out open", async ({ page, form }) => {
  const secret = { id: 1, key: "X-Api-Key", value: "unedited secret" };
  const row = { id: 2, key: "Accept", value: "" };
  await open(page, form, "97595a4", "Headers", "headers", { rows: [secret, row] });
  await button(offer(page), "Restore").click();
  await expect
    .poll(() => page.evaluate("values.rows"))
    .toEqual([secret, { ...row, value: "text/plain" }]);
});

test("97595a4: a draft opens with its file", async ({ page, form }) => {
  await open(page, form, "97595a4", "Inputs", "file");
  await page.evaluate(async (files) => {
    const opening = indexedDB.open("guarded-draft-files", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("files");
    await new Promise((resolve) => opening.addEventListener("success", resolve));
    const transaction = opening.result.transaction("files", "readwrite");
    for (const [id, file] of Object.entries(files)) {
      transaction
        .objectStore("files")
        .put({ ...file, bytes: Uint8Array.from(file.bytes).buffer }, id);
    }
    await new Promise((resolve) => transaction.addEventListener("complete", resolve));
  }, sample("files-97595a4"));
  await reload(page);
  await button(offer(page), "Restore").click();
  await expect(field(page, "Cover")).toHaveValue(/plan.txt/);
  expect(await field(page, "Cover").evaluate(({ files }) => files[0].text())).toBe("plan");
});
