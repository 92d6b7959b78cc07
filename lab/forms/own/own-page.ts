import { button, expect, field, letTimePass, offer, status, testOf } from "../form-page";

export const test = testOf("lab/forms/own/forms");
export const earlierText = (page) => page.getByRole("region", { name: "Earlier text" });

/** All that the page has stored, as text. */
export const storage = (page) =>
  page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }]));

/** The record that the next page load starts from. */
export const store = (page, record) =>
  page.evaluate((json) => localStorage.setItem("record", json), JSON.stringify(record));

export async function editAndSave(page) {
  await field(page, "Title").fill("Edited");
  await button(page, "Save").click();
}

/** Reloads, and waits for the form. */
export async function reload(page) {
  await page.reload();
  await expect(status(page)).toBeAttached();
}

export async function expectNothingOffered(page) {
  await letTimePass(page, 400);
  await expect(offer(page).or(earlierText(page))).toHaveCount(0);
}
