import { button, expect, field, letTimePass, offer, status, testOf } from "../form-page";

const test = testOf("lab/forms/fields/forms");
const edited = async (form) => (await form.drafts()).flatMap((draft) => draft.edited).sort();

async function reloadAndRestore(page) {
  await page.reload();
  await button(offer(page), "Restore").click();
}

/** As a script does it, with no event. */
const renew = (page, ...names) =>
  page.evaluate((names) => {
    for (const name of names) document.forms[0].elements[name].value += "1";
  }, names);

test("inputs with no name are guarded and restored, by label, id or position", async ({
  page,
  form,
}) => {
  await form.open("Unnamed", { exclude: ["pin"] });
  await field(page, "Find").fill("a");
  await field(page, "Filter the list").fill("b");
  await field(page, "Preview").check();
  await field(page, "Text").click();
  await form.leave();

  await field(page, "Text").fill("Top 10 tips");
  await form.expectToAsk();
  await page.locator("#by-id").fill("Two");
  await page.locator(".by-position").fill("Three");
  await field(page, "Size").selectOption("Large");
  await field(page, "Gift").check();
  await field(page, "Pin").fill("1234");
  const keys = ["Gift", "Size", "Text", "Text (2)", "by-id"].map((key) => `unnamed:${key}`);
  expect(await edited(form)).toEqual(["slug", ...keys]);

  await reloadAndRestore(page);
  await expect(field(page, "Text")).toHaveValue("Top 10 tips");
  await expect(page.locator("#by-id")).toHaveValue("Two");
  await expect(page.locator(".by-position")).toHaveValue("Three");
  await expect(field(page, "Size")).toHaveValue("Large");
  await expect(field(page, "Gift")).toBeChecked();
  await expect(field(page, "Pin")).toHaveValue("");

  await button(page, "Save").click();
  expect(await form.reply(1, true)).toEqual([
    ["title", "Saved"],
    ["slug", "top-10-tips"],
  ]);
  await field(page, "Text").fill("A slip");
  await button(page, "Discard").click();
  await expect(field(page, "Text")).toHaveValue("Top 10 tips");
  await form.leave();
});

test("Radix's Select and Switch count with no name", async ({ page, form }) => {
  await form.open("UnnamedRadix");
  await field(page, "On").click();
  await form.expectToAsk();
  await field(page, "Course").click();
  await page.getByRole("option", { name: "Dessert" }).click();
  await reloadAndRestore(page);
  await expect(field(page, "Course")).toContainText("Dessert");
  await expect(field(page, "On")).toBeChecked();
});

test("text with no name still asks once its step has gone, and a step alone does not", async ({
  page,
  form,
}) => {
  await form.open("Steps");
  await button(page, "Next").click();
  await form.leave();
  await form.open("Steps");
  await field(page, "Story").fill("Once");
  await button(page, "Next").click();
  await form.expectToAsk();
  await reloadAndRestore(page);
  await expect(field(page, "Story")).toHaveValue("Once");
});

test("a token that a script renews is no edit, before, during or after a save", async ({
  page,
  form,
}) => {
  const all = ["cf-turnstile-response", "g-recaptcha-response", "stamp", "code"];
  await form.open("Tokens", { exclude: ["code"] });
  await page.evaluate("setProps({ onSaved: ({ done }) => { window.done = done } })");
  await field(page, "Title").click();
  await renew(page, ...all);
  await form.leave();

  await field(page, "Title").fill("Edited");
  await renew(page, all[0], all[1]);
  expect(await edited(form)).toEqual(["title"]);
  await button(page, "Save").click();
  await renew(page, ...all);
  expect(await form.reply(1, true)).toContainEqual([all[0], "11"]);
  await expect(status(page).last()).toHaveText("Saved");
  expect(await page.evaluate("done")).toBe(true);
  await renew(page, ...all);
  await form.leave();

  await field(page, "Code").pressSequentially("7");
  await form.expectToAsk();
});

test("a hidden input that changes long after a press is an edit, and a token beside it is not", async ({
  page,
  form,
}) => {
  await form.open("Tokens", { exclude: ["stamp"] });
  await button(page, "Upload").click();
  await renew(page, "cf-turnstile-response", "stamp");
  await form.leave();
  await letTimePass(page, 60_000);
  await renew(page, "upload");
  expect(await edited(form)).toEqual(["upload"]);
});

test("a custom element's text is drafted, and its password never", async ({ page, form }) => {
  await form.open("CustomElements");
  await field(page, "typed").fill("hunter2");
  await form.expectToAsk();
  await field(page, "masked").fill("hunter3");
  await field(page, "city").fill("Oslo");
  const stored = JSON.stringify(await form.drafts());
  expect(stored).toContain("Oslo");
  expect(stored).not.toContain("hunter");
});

test("a custom element's password is left out of a model's draft too", async ({ page, form }) => {
  await form.open("CustomElementInModel");
  await field(page, "pin").fill("hunter2");
  await field(page, "city").fill("Oslo");
  expect((await form.drafts())[0].values).toEqual({ city: "Oslo" });
});

test("a model's draft leaves out a custom element's password that nobody has typed in", async ({
  page,
  form,
}) => {
  await form.open("CustomElementInModel");
  await field(page, "city").fill("Oslo");
  expect((await form.drafts())[0].values).toEqual({ city: "Oslo" });
});

test("with useDraft, a token that is renewed during a save leaves no draft", async ({
  page,
  form,
}) => {
  await form.open("TokenWithUseDraft");
  await field(page, "Title").fill("Edited");
  await button(page, "Save").click();
  await renew(page, "csrf");
  expect(await edited(form)).toEqual(["title"]);
  await form.reply(1, true);
  expect(await form.drafts()).toEqual([]);
});

test("a save's redirect is followed, though a token was renewed meanwhile", async ({
  page,
  form,
  errors,
}) => {
  await form.open("Tokens");
  await field(page, "Title").fill("Edited");
  await button(page, "Save").click();
  await renew(page, "cf-turnstile-response");
  await form.throw(1, { message: "Redirect", digest: "NEXT_REDIRECT;push;/notes;307;" });
  // It is thrown on to Next's boundary, which this page does not have.
  await expect.poll(() => errors).toContain("Redirect");
  errors.length = 0;
});
