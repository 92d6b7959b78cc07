import { button, expect, field, status } from "../../forms/form-page";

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

/** One sign: no question and no offer, but a quiet copy, and nothing says "Saved". */
export async function expectLikely(page, form) {
  await expect(status(page)).toBeEmpty();
  expect(await form.drafts()).toEqual([]);
  expect(await form.quietCopies()).toHaveLength(1);
  await expect(page.getByRole("button", { name: /Restore|Recover/ })).toHaveCount(0);
  await form.leave();
}

/** The text, the guard and the draft are all there. */
export async function expectKept(page, form, words, title = "Edited") {
  await expect(status(page)).toHaveText(words);
  await expect(field(page, "Title")).toHaveValue(title);
  expect(await form.drafts()).toMatchObject([{ values: { title } }]);
  await form.expectToAsk();
}
