// Saves that overlap with typing, with each other, and with the app's own resets.
import { radixListens, watchRadix } from "../../../e2e/support/radix";
import { app, button, expect, field, leaveDialog, offer, status } from "../form-page";
import {
  earlierText,
  expectFields,
  expectNothingOffered,
  restore,
  storage,
  test,
} from "./authors-page";

async function send(page, text) {
  await field(page, "Body").fill(text);
  await button(page, "Save").click();
}

test("of two saves that overlap, the first does not vouch for the second", async ({
  page,
  form,
}) => {
  await form.open("State", { after: "markSaved" });
  await send(page, "one");
  await field(page, "Body").fill("one two");
  await field(page, "Title").press("Enter");
  await app(page, "saves[0].resolve(true)");
  await form.reply(2, false);
  await expect(status(page)).toHaveText("Unsaved changes");
  expect(await form.drafts()).toMatchObject([{ values: { body: "one two" } }]);
  await form.expectToAsk();
});

for (const [name, props] of [
  ["Comment", {}],
  ["State", { after: "empty", withModel: true }],
]) {
  test(`${name}: text that is typed during a send is offered back when the app empties the form`, async ({
    page,
    form,
  }) => {
    await form.open(name, props);
    await send(page, "Sent");
    await field(page, "Body").fill("Sent, and more");
    await form.reply(1, true);
    await restore(page);
    await expectFields(page, { Body: "Sent, and more" });

    await button(page, "Save").click();
    await form.reply(2, true);
    await expectFields(page, { Body: "" });
    await expectNothingOffered(page);
    expect(await storage(page)).not.toContain("Sent");
    await form.leave();
  });
}

test("with no quiet copies, a box that is emptied at once still offers its text if the send fails", async ({
  page,
  form,
}) => {
  await form.open("State", { after: "empty at once", recover: false });
  await send(page, "Hello");
  expect(await form.quietCopies()).toEqual([]);
  await form.reply(1, false);
  await restore(page);
  await expectFields(page, { Body: "Hello" });
});

for (const withModel of [false, true]) {
  test(`a box that is emptied at once, ${withModel ? "with" : "without"} a model, offers its text only if the send fails`, async ({
    page,
    form,
  }) => {
    await form.open("State", { after: "empty at once", withModel });
    await send(page, "Hello");
    await expectFields(page, { Body: "" });
    await expectNothingOffered(page);
    expect(await storage(page)).toContain("Hello");
    await form.reply(1, true);
    await expect(status(page)).toHaveText("Saved");
    await expectNothingOffered(page);
    expect(await storage(page)).not.toContain("Hello");

    await send(page, "Again");
    await form.reply(2, false);
    await restore(page);
    await expectFields(page, { Body: "Again" });
    await expect(earlierText(page)).toHaveCount(0);
  });
}

test("an edit that is taken back during its autosave is sent before leaving", async ({
  page,
  form,
}) => {
  await form.open("State", { withModel: true, autosave: 0 });
  await field(page, "Title").fill("Saved oops");
  await expect(status(page)).toHaveText("Saving…");
  await field(page, "Title").fill("Saved");
  expect(await form.drafts()).toMatchObject([{ values: { title: "Saved" } }]);
  await button(page, "Go").click();
  await form.reply(1, true);
  await expect(page.locator("#left")).toHaveText("0");
  expect(await form.reply(2, true)).toMatchObject({ title: "Saved" });
  await expect(page.locator("#left")).toHaveText("1");
});

test("a button that stores the form and calls markSaved() does so each time", async ({
  page,
  form,
}) => {
  await form.open("State");
  for (const text of ["One", "Two"]) {
    await field(page, "Body").fill(text);
    await button(page, "Store").click();
    await expect(status(page)).toHaveText("Saved");
    await form.leave();
  }
});

test("save() says false of a save that is refused after discard()", async ({ page, form }) => {
  await form.open("OddNames");
  await field(page, "matches").fill("Text");
  await app(page, "window.saving = handle.save(), handle.discard()");
  await form.reply(1, false);
  expect(await page.evaluate("saving")).toBe(false);
});

test("Escape during a slow save that works leaves nothing to ask about", async ({ page, form }) => {
  await watchRadix(page);
  await form.open("InDialog");
  await button(page, "Edit").click();
  await field(page, "Title").fill("Sent");
  await radixListens(page);
  await page.keyboard.press("Enter");
  await page.keyboard.press("Escape");
  await expect(leaveDialog(page)).toBeVisible();
  await form.reply(1, true);
  await expect(field(page, "Title")).toHaveCount(0);
  expect(await form.drafts()).toEqual([]);

  await button(page, "Edit").click();
  await expect(offer(page)).toHaveCount(0);
  await radixListens(page);
  await page.keyboard.press("Escape");
  await expect(field(page, "Title")).toHaveCount(0);
});
