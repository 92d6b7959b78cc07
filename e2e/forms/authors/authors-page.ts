import { button, expect, field, offer, testOf } from "../form-page";

export { earlierText, expectNothingOffered, reload, storage, store } from "../own/own-page";

export const test = testOf("e2e/forms/authors/forms");

/** Runs the app's code in a task of its own, once what the user last did has had its effects. */
export async function app(page, code) {
  await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
  await page.evaluate(code);
}

export const restore = (page) => button(offer(page), "Restore").click();

export async function expectFields(page, texts) {
  for (const [name, text] of Object.entries(texts))
    await expect(field(page, name)).toHaveValue(text);
}
