import { button, expect, field, offer, testOf } from "./form-page";

const test = testOf("lab/forms/forms");

/** Leaves no room for one more character. */
function fillStorage() {
  for (let size = 2 ** 23, key = 0; size >= 1; ) {
    try {
      localStorage.setItem(key++, "x".repeat(size));
    } catch {
      size /= 2;
    }
  }
  try {
    for (;;) localStorage.filler = `${localStorage.filler ?? ""}x`;
  } catch {}
}

test("a draft that stopped growing when storage filled says that it is incomplete", async ({
  page,
  form,
}) => {
  await form.open("Note");
  await field(page, "Body").fill("Early");
  await form.drafts();
  await page.evaluate(fillStorage);
  await field(page, "Body").fill("Early, and a good deal more");
  await expect(page.getByText("storage is full")).toBeVisible();
  await page.reload();
  await expect(offer(page)).toContainText("This draft is incomplete");
  await button(offer(page), "Restore").click();
  await expect(field(page, "Body")).toHaveValue("Early");

  await page.evaluate(() => localStorage.removeItem(Object.keys(localStorage).find(Number)));
  await field(page, "Body").fill("Whole again");
  await page.reload();
  await expect(offer(page)).not.toContainText("incomplete");
});

test("with storage full, Restore offers the text that it replaces", async ({ page, form }) => {
  await form.open("Note");
  await field(page, "Body").fill("Older");
  await page.reload();
  await page.evaluate(fillStorage);
  const newer = "Newer, and much too long to be stored";
  await field(page, "Body").fill(newer);
  for (const body of ["Older", newer, "Older"]) {
    await button(offer(page), "Restore").click();
    await expect(field(page, "Body")).toHaveValue(body);
    await expect(offer(page)).not.toContainText("incomplete");
  }
  expect(await form.drafts()).toMatchObject([{ values: { body: "Older" } }]);
});

test("a draft is one user's, leaves out what is excluded, and says when it is outdated", async ({
  page,
  form,
}) => {
  await form.open("Note", { user: "1", version: 1, exclude: ["title"] });
  await field(page, "Title").fill("Private");
  await field(page, "Body").fill("Text");
  expect(JSON.stringify(await form.drafts())).not.toContain("Private");
  await form.open("Note", { user: "2", version: 1 });
  await expect(offer(page)).toBeHidden();
  await form.open("Note", { user: "1", version: 2 });
  await expect(offer(page)).toContainText("older than the saved version");
});

test.describe("useDraft on its own", () => {
  test("keeps the text through React's reset, after a refusal or more typing", async ({
    page,
    form,
  }) => {
    await form.open("DraftAlone");
    await field(page, "Title").fill("Sent");
    for (const [index, result] of [{ error: "Name in use" }, undefined].entries()) {
      await button(page, "Save").click();
      await expect(field(page, "Pending")).toHaveText("true");
      if (!result) await field(page, "Title").fill("Sent, and more");
      const title = await field(page, "Title").inputValue();
      await form.reply(index + 1, result);
      await expect(field(page, "Pending")).toHaveText("false");
      await expect(field(page, "Title")).toHaveValue(title);
      expect(await form.drafts()).toMatchObject([{ values: { title } }]);
    }
  });

  test("ends the draft at a redirect, unless that leads to a sign-in page", async ({
    page,
    form,
  }) => {
    await form.open("DraftAlone");
    await field(page, "Title").fill("Sent");
    for (const [index, [to, left]] of [
      ["/login", 1],
      ["/notes", 0],
    ].entries()) {
      await button(page, "Save").click();
      await form.throw(index + 1, { digest: `NEXT_REDIRECT;push;${to};307;` });
      await expect(field(page, "Pending")).toHaveText("false");
      expect(await form.drafts()).toHaveLength(left);
    }
  });

  test("keeps a choice that its guard hears of first", async ({ page, form }) => {
    // Strict Mode starts the form twice, so its listeners come after the guard's, as a later page's do.
    await form.open("DraftAlone");
    await field(page, "Size").selectOption("Large");
    expect(await form.drafts()).toMatchObject([{ values: { size: "Large" } }]);
    await form.expectToAsk();
  });

  test("sees hidden inputs and rows, and shows what it cannot put back", async ({ page, form }) => {
    await form.open("DraftAlone");
    await field(page, "Widget").fill("In the widget");
    await form.expectToAsk();
    await field(page, "Row 1").fill("First");
    await button(page, "Add").click();
    await field(page, "Row 2").fill("Second");
    await page.reload();
    await button(offer(page), "Restore").click();
    await expect(field(page, "Row 1")).toHaveValue("First");
    await expect(page.getByRole("textbox", { name: "Draft" })).toHaveValue(
      "In the widget\n\nFirst\n\nSecond",
    );
  });
});
