import { app, button, expect, field, status, testOf } from "../../forms/form-page";
import { expectKept, expectLikely, save } from "./steps";

const test = testOf("lab/libraries/setup/forms/clients");

for (const client of ["Query", "Trpc", "Swr", "SafeAction"]) {
  test(`${client}: behind a transition and a toast, a failure keeps all and a success asks nothing`, async ({
    page,
    form,
  }) => {
    await form.open(client);
    await save(page);
    await expect(status(page)).toHaveText("Saving…");
    await form.throw(1, { message: "Name in use" });
    await expectKept(page, form, "Not saved");

    await button(page, "Save").click();
    expect(await form.reply(2, { id: 1 })).toEqual({ title: "Edited" });
    await expectLikely(page, form);
  });
}

test("a fetch wrapper: the save after an upload decides, and a read does not", async ({
  page,
  form,
  errors,
}) => {
  const answers = [{ status: 500 }, { json: { error: "Name in use" } }, { json: { id: 1 } }];
  await page.route("/api/uploads", (route) => route.fulfill({ json: { id: 7 } }));
  await page.route("/api/note", (route) => route.fulfill(answers.shift()));
  await page.route("/api/notes", (route) => route.fulfill({ body: "No JSON" }));
  await form.open("Fetch");
  await save(page);
  await expect(page.getByText("Toast: failed")).toBeVisible();
  await expectKept(page, form, "Not saved");
  expect(errors.splice(0)).toEqual([expect.stringContaining("500")]);

  await button(page, "Save").click();
  await expect(page.getByText("Toast: done")).toBeVisible();
  await expectKept(page, form, "Not saved");

  await button(page, "Save").click();
  await expectLikely(page, form);
});

test("the shared Form asks with no draftKey, and then stores nothing", async ({ page, form }) => {
  await form.open("Shared", { hasNoKey: true });
  await form.leave();
  await field(page, "Title").fill("Edited");
  await form.expectToAsk();
  expect(await form.drafts()).toEqual([]);
});

test("discard() after a Delete leaves no question and no draft", async ({
  page,
  form,
  prompts,
}) => {
  await form.open("Shared");
  await field(page, "Title").fill("Edited");
  await button(page, "Delete").click();
  await expectKept(page, form, "Unsaved changes");
  await app(page, () => window.saves[0].resolve());
  await page.waitForURL(/\/list/);
  expect([prompts.seen, await form.drafts(), await form.quietCopies()]).toEqual([[], [], []]);
});
