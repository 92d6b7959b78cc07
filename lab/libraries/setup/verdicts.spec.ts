import {
  app,
  button,
  expect,
  failure,
  field,
  letTimePass,
  offer,
  status,
  testOf,
} from "../../forms/form-page";
import { earlierText, reload } from "../../forms/own/own-page";
import { expectKept, expectLikely, expectSaved, save } from "./steps";

const test = testOf("lab/libraries/setup/forms/saves");

/** Settles the request at this place, of all that have been sent. */
async function settle(page, at, how, result) {
  await page.waitForFunction((at) => window.saves[at], at);
  await app(page, ([at, how, result]) => window.saves[at][how](result), [at, how, result]);
}

async function expectRestores(page, title = "Edited") {
  await reload(page);
  await button(offer(page), "Restore").click();
  await expect(field(page, "Title")).toHaveValue(title);
}

for (const how of ["logsFirst", "logsText"]) {
  test(`${how}: a log that works does not save a form whose save fails`, async ({ page, form }) => {
    await form.open("Mutating", { how });
    await save(page);
    await settle(page, 0, "resolve", { ok: true });
    await expectKept(page, form, "Saving…");
    await settle(page, 1, "reject", { message: "Name in use" });
    await expectKept(page, form, "Not saved");
    await expectRestores(page);
  });

  test(`${how}: a log that fails does not undo a good save`, async ({ page, form }) => {
    await form.open("Mutating", { how });
    await save(page);
    await settle(page, 0, "reject", { message: "Blocked" });
    await settle(page, 1, "resolve", { id: 1 });
    await expectSaved(page, form);
  });
}

test("two forms that are submitted together each get their own verdict", async ({ page, form }) => {
  const [first, second] = ["Title form", "Other form"].map((name) =>
    page.getByRole("form", { name }),
  );
  await form.open("Mutating", { how: "uploads", beside: "creates" });
  await field(page, "Title").fill("Lentil soup");
  await button(first, "Save").click();
  await field(page, "Other").fill("Rye bread");
  await button(second, "Save").click();
  await settle(page, 0, "resolve");
  await settle(page, 1, "resolve", { id: 1 });
  await settle(page, 2, "reject", { message: "Too salty" });
  await expect(status(page)).toHaveText(["Not saved", "Saved"]);
  expect(await form.drafts()).toMatchObject([{ values: { title: "Lentil soup" } }]);
});

test("a refusal that resolves to a sentence is not called saved", async ({ page, form }) => {
  await form.open("Mutating", { how: "plain" });
  await save(page);
  await form.reply(1, { message: "Internal error" });
  await expectKept(page, form, "Unsaved changes");
  await expectRestores(page);
});

test("nor does emptying the form after it delete the text", async ({ page, form }) => {
  await form.open("Mutating", { how: "creates" });
  await save(page);
  await form.reply(1, { message: "Internal error" });
  await expect(field(page, "Title")).toHaveValue("");
  await expect(status(page)).toBeEmpty();
  await button(earlierText(page), "Recover").click();
  await expect(field(page, "Title")).toHaveValue("Edited");
});

test("a form that is reset before the answer asks at a reload, and keeps its text", async ({
  page,
  form,
  prompts,
}) => {
  await form.open("Mutating", { how: "resetsAtOnce" });
  await save(page);
  await expect.poll(form.saves).toHaveLength(1);
  await reload(page);
  expect(prompts.seen).toHaveLength(1);
  await button(earlierText(page), "Recover").click();
  await expect(field(page, "Title")).toHaveValue("Edited");
});

test("and is guarded again once that save fails", async ({ page, form }) => {
  await form.open("Mutating", { how: "resetsAtOnce" });
  await save(page);
  await form.throw(1, { message: "Name in use" });
  await expectKept(page, form, "Not saved");
});

test("a save that waits for a confirmation is seen", async ({ page, form }) => {
  await form.open("Mutating", { how: "confirms" });
  await save(page);
  await button(page, "Confirm").click();
  await form.reply(1, { id: 1 });
  await expectSaved(page, form);
});

test("of two saves that overlap, markSaved() does not end the newer's text", async ({
  page,
  form,
}) => {
  await form.open("Mutating", { how: "marks" });
  await save(page, "Older");
  await save(page, "Newer");
  await settle(page, 0, "resolve");
  await settle(page, 1, "reject");
  await letTimePass(page, 400);
  await reload(page);
  await button(page, "Recover").or(button(page, "Restore")).click();
  await expect(field(page, "Title")).toHaveValue("Newer");
});

test("a mutation that works at the second try has worked", async ({ page, form }) => {
  await form.open("Mutating", { how: "retries" });
  await save(page);
  await form.throw(1, { message: "Busy" });
  await form.reply(2, { id: 1 });
  await expectSaved(page, form);
});

test("a mutation that is paused offline says so, and goes on", async ({ page, form, context }) => {
  await form.open("Mutating", { how: "plain" });
  await context.setOffline(true);
  await save(page);
  await expectKept(page, form, "Offline. Waiting to save…");
  await context.setOffline(false);
  await form.reply(1, { id: 1 });
  await expectLikely(page, form);
});

test.describe("a plain action", () => {
  test("that fails after the app has reset the form gives its reason, and the text", async ({
    page,
    form,
  }) => {
    await form.open("Plain");
    await save(page);
    await app(page, () => document.forms[0].reset());
    await form.reply(1, { error: "Name in use" });
    await expect(failure(page)).toContainText("Name in use");
    await button(offer(page), "Restore").click();
    await expect(field(page, "Title")).toHaveValue("Edited");
  });

  test("that returns only a message gives no verdict", async ({ page, form }) => {
    await form.open("Plain");
    await save(page);
    await form.reply(1, { message: "Please try later" });
    await expectKept(page, form, "Unsaved changes");
  });

  test("that works empties fields that began empty", async ({ page, form }) => {
    await form.open("Plain");
    await save(page);
    await form.reply(1, { success: true });
    await expect(field(page, "Title")).toHaveValue("");
    await expectSaved(page, form);
  });

  test("is not called by autosave in the middle of a composition", async ({
    page,
    form,
    context,
  }) => {
    await form.open("Plain", { autosave: true });
    await field(page, "Title").focus();
    const keyboard = await context.newCDPSession(page);
    await keyboard.send("Input.imeSetComposition", {
      text: "にほ",
      selectionStart: 2,
      selectionEnd: 2,
    });
    await letTimePass(page, 5000);
    expect(await form.saves()).toEqual([]);
    await keyboard.send("Input.insertText", { text: "日本" });
    await letTimePass(page, 1500);
    expect(await form.reply(1, true)).toEqual([["title", "日本"]]);
  });
});

test.describe("guardForms", () => {
  for (const [what, props] of [
    ["a sign-in", {}],
    ["a form with guard={false}", { hasKey: true, guard: false }],
  ]) {
    test(`${what} does not ask, and stores nothing`, async ({ page, form }) => {
      await form.open("SignIn", props);
      await field(page, "Title").fill("Ada");
      expect(await form.drafts()).toEqual([]);
      await form.leave();
    });
  }

  test("a form with a password and a draftKey asks", async ({ page, form }) => {
    await form.open("SignIn", { hasKey: true });
    await field(page, "Title").fill("Edited");
    await expectKept(page, form, "Unsaved changes");
  });
});
