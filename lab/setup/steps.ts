import { button, expect, field, status } from "../forms/form-page";

export async function save(page, title = "Edited") {
  await field(page, "Title").fill(title);
  await button(page, "Save").click();
}

/** No question, no draft and no "Recover". */
export async function expectSaved(page, form) {
  await expect(status(page)).toHaveText("Saved");
  expect([await form.drafts(), await form.quietCopies()]).toEqual([[], []]);
  await form.leave();
}

/** The text, the guard and the draft are all there. */
export async function expectKept(page, form, words, title = "Edited") {
  await expect(status(page)).toHaveText(words);
  await expect(field(page, "Title")).toHaveValue(title);
  expect(await form.drafts()).toMatchObject([{ values: { title } }]);
  await form.expectToAsk();
}
