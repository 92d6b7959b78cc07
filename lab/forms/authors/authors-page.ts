import { button, expect, field, offer, testOf } from "../form-page";

export { app } from "../form-page";
export { earlierText, expectNothingOffered, reload, storage, store } from "../own/own-page";

export const test = testOf("lab/forms/authors/forms");

export const restore = (page) => button(offer(page), "Restore").click();

export async function expectFields(page, texts) {
  for (const [name, text] of Object.entries(texts))
    await expect(field(page, name)).toHaveValue(text);
}
