// What an action answers, directly or through `useActionState`.
import { button, expect, failure, field, leaveDialog, offer, status } from "../form-page";
import {
  earlierText,
  editAndSave,
  expectNothingOffered,
  reload,
  storage,
  store,
  test,
} from "./own-page";

test("a refusal in an envelope fails the save, and a success deletes every copy", async ({
  page,
  form,
}) => {
  await form.open("Action");
  await editAndSave(page);
  await form.reply(1, { success: false, message: "Name in use" });
  await expect(failure(page)).toContainText("Name in use");
  await form.expectToAsk();
  await button(page, "Save").click();
  await form.reply(2, { status: "success" });
  await expect(status(page)).toHaveText("Saved");
  await form.drafts();
  expect(await storage(page)).not.toContain("Edited");
});

test("readResult reads an envelope of the app's own", async ({ page, form }) => {
  await form.open("Action", { reads: true });
  await editAndSave(page);
  await form.reply(1, { code: 7 });
  await expect(failure(page)).toContainText("Refused with code 7.");
  await button(page, "Save").click();
  await form.reply(2, { code: 0, error: "none" });
  await expect(status(page)).toHaveText("Saved");
});

test("an action that returns nothing at once may only have begun, so the form stays guarded", async ({
  page,
  form,
}) => {
  await form.open("Action", { atOnce: true });
  await editAndSave(page);
  await form.expectToAsk();
  await expect(status(page)).toHaveText("Unsaved changes");
});

test("an action's message alone is never called saved", async ({ page, form }) => {
  await form.open("Action");
  await editAndSave(page);
  await form.reply(1, { message: "Something has happened" });
  await expect(status(page)).toHaveText("Unsaved changes");
  await form.expectToAsk();
});

test.describe("an action that says nothing", () => {
  test.beforeEach(async ({ page, form }) => {
    await form.open("Action");
    await editAndSave(page);
    await form.reply(1, undefined);
    await expect(status(page)).toHaveText("Saved");
    await form.leave();
  });

  test("can be recovered if the record has not changed", async ({ page, form }) => {
    await reload(page);
    await expect(offer(page)).toHaveCount(0);
    await button(earlierText(page), "Recover").click();
    await expect(field(page, "Title")).toHaveValue("Edited");
    expect(await form.drafts()).toMatchObject([{ values: { title: "Edited" } }]);
  });

  test("is not offered once the record has changed, even to other text", async ({ page }) => {
    await store(page, { title: "EDITED" });
    await reload(page);
    await expectNothingOffered(page);
  });

  test("leaves no copy once the record has its text", async ({ page, form }) => {
    await store(page, { title: "Edited" });
    await reload(page);
    expect(await form.quietCopies()).toEqual([]);
  });

  test("leaves no copy after a day", async ({ page }) => {
    await page.clock.fastForward("24:00:01");
    await reload(page);
    await expectNothingOffered(page);
    expect(await storage(page)).not.toContain("Edited");
  });
});

for (const wrapped of [false, true]) {
  test(`useActionState${wrapped ? " behind a function" : ""}, with only the tag changed, never says Saved of a refusal`, async ({
    page,
    form,
  }) => {
    await form.open("ActionState", { wrapped });
    await editAndSave(page);
    await expect(status(page)).toHaveText("Saving…");
    await form.reply(1, { error: "Name in use" });
    await expect(status(page)).toHaveText("Unsaved changes");
    await expect(field(page, "Title")).toHaveValue("Edited");
    await button(page, "Go").click();
    await expect(leaveDialog(page)).toContainText("may not have been saved");
    await expect(button(leaveDialog(page), "Save and leave")).toHaveCount(0);
    expect(await form.drafts()).toMatchObject([{ values: { title: "Edited" } }]);
  });
}

test("useActionState that comes back with the text as its new default has likely saved it", async ({
  page,
  form,
}) => {
  await form.open("ActionState");
  await editAndSave(page);
  await form.reply(1, { title: "Edited" });
  await expect(status(page)).toBeEmpty();
  expect(await form.quietCopies()).toHaveLength(1);
  await form.leave();
});

test("actionState tells a refusal from a success, and a message from either", async ({
  page,
  form,
}) => {
  await form.open("ActionState", { withState: true });
  await editAndSave(page);
  // A refusal may hand the text back as the default, to outlast React's reset.
  await form.reply(1, { error: "Name in use", title: "Edited" });
  await expect(status(page)).toHaveText("Not saved");
  await expect(failure(page).filter({ hasText: /./ })).toHaveText(["Name in use"]);

  await button(page, "Save").click();
  await form.reply(2, { message: "Something has happened" });
  await expect(status(page)).toHaveText("Unsaved changes");

  await button(page, "Go").click();
  await button(leaveDialog(page), "Save and leave").click();
  await form.reply(3, { error: "Still in use" });
  await expect(leaveDialog(page)).toContainText("Still in use");
  await button(leaveDialog(page), "Save and leave").click();
  await form.reply(4, { success: true });
  await expect(page.locator("#left")).toHaveText("1");
  expect(await form.drafts()).toEqual([]);
});

test("only a sign-out clears a draft, and no other script's storage event", async ({
  page,
  form,
}) => {
  await form.open("Action");
  await field(page, "Title").fill("Edited");
  await form.drafts();
  await page.evaluate(() => {
    dispatchEvent(new StorageEvent("storage"));
    const frame = document.body.appendChild(document.createElement("iframe"));
    sessionStorage.setItem("other", "1");
    return new Promise((resolve) => {
      addEventListener("storage", () => resolve(undefined));
      frame.contentWindow.sessionStorage.clear();
    });
  });
  expect(await form.drafts()).toMatchObject([{ values: { title: "Edited" } }]);
});
