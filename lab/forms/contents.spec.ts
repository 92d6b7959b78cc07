import { app, button, expect, failure, field, file, offer, status, testOf } from "./form-page";

const test = testOf("lab/forms/forms");
const record = (title, version) => ({ defaultValues: { title, body: "", version }, version });

test("what a script filled in is no edit, but a button outside the form makes one", async ({
  page,
  form,
}) => {
  await form.open("Scripted");
  await expect(page.locator("[name=stamp]")).toHaveValue("loaded");
  await field(page, "Title").click();
  await page.keyboard.press("Tab");
  await expect(field(page, "Title")).toHaveValue("Filled in");
  await form.leave();
  expect(await form.drafts()).toEqual([]);

  await page.reload();
  await expect(page.locator("[name=stamp]")).toHaveValue("loaded");
  await button(page, "Use the template").click();
  await expect(status(page)).toHaveText("Unsaved changes");
});

test("typing renders none of the fields", async ({ page, form }) => {
  await form.open("Note");
  await page.evaluate("renders = 0");
  await field(page, "Body").pressSequentially("Some text");
  await expect(status(page)).toHaveText("Unsaved changes");
  expect(await form.drafts()).toHaveLength(1);
  expect(await page.evaluate("renders")).toBe(0);
  await button(page, "Discard").click();
  await expect.poll(() => page.evaluate("renders")).toBeGreaterThan(0);
});

test("a chosen file asks, the offer says that it is not kept, and no password is stored", async ({
  page,
  form,
}) => {
  await form.open("Note");
  await field(page, "File").setInputFiles(file);
  await form.expectToAsk();
  await field(page, "File").setInputFiles([]);
  await form.leave();

  await field(page, "File").setInputFiles(file);
  await field(page, "Password").fill("sesame");
  await field(page, "Body").fill("Text");
  expect(JSON.stringify(await form.drafts())).not.toContain("sesame");
  await page.reload();
  await expect(offer(page)).toContainText("Not every file was kept, so choose plan.txt again.");

  // What a draft cannot hold stays in the form through Restore, and goes with Leave.
  await field(page, "File").setInputFiles(file);
  await field(page, "Password").fill("other");
  await button(offer(page), "Restore").click();
  await expect(field(page, "Body")).toHaveValue("Text");
  await expect(field(page, "File")).toHaveValue(/plan.txt/);
  await expect(field(page, "Password")).toHaveValue("other");
  await form.leave("Leave");
  await expect(field(page, "File")).toHaveValue("");
});

for (const [name, propsOf] of [
  ["Note", record],
  ["PlainNote", (title) => ({ title })],
]) {
  test(`${name}: newer values replace an untouched form's, and never unsaved text`, async ({
    page,
    form,
  }) => {
    await form.open(name);
    await field(page, "Title").click();
    await form.setProps(propsOf("Second", 2));
    await expect(field(page, "Title")).toHaveValue("Second");
    await expect(field(page, "Title")).toBeFocused();
    await form.leave();

    await field(page, "Title").fill("Mine");
    await form.setProps(propsOf("Third", 3));
    await form.expectToAsk();
    await expect(field(page, "Title")).toHaveValue("Mine");
    // Still based on the version that the writer saw.
    expect((await form.drafts())[0].version).toBe(propsOf("Second", 2).version);
    await button(page, "Discard").click();
    await expect(field(page, "Title")).toHaveValue("Third");
    await form.leave();
  });
}

test("the record that a save brings moves a hidden version on, and leaves newer text alone", async ({
  page,
  form,
}) => {
  await form.open("Note");
  await field(page, "Title").fill("Sent");
  await field(page, "Title").press("Enter");
  await field(page, "Title").fill("More");
  await form.reply(1);
  await expect(status(page)).toHaveText("Unsaved changes");
  await form.setProps(record("Sent", 2));
  await expect(page.locator("[name=version]")).toHaveValue("2");
  await expect(field(page, "Title")).toHaveValue("More");

  const input = await field(page, "Title").elementHandle();
  await field(page, "Title").press("Enter");
  await form.reply(2);
  await expect(status(page)).toHaveText("Saved");
  await form.setProps(record("More", 3));
  await expect(page.locator("[name=version]")).toHaveValue("3");
  await form.leave();
  expect(await input.evaluate((node) => node.isConnected), "undo history is kept").toBe(true);
});

test("another draftKey is another form, and the first one's text stays its draft", async ({
  page,
  form,
}) => {
  await form.open("Note");
  await field(page, "Title").fill("For the first");
  await form.setProps({ draftKey: "other", ...record("Other", 1) });
  await expect(field(page, "Title")).toHaveValue("Other");
  await expect(offer(page)).toBeHidden();
  await form.setProps({ draftKey: "note" });
  await button(offer(page), "Restore").click();
  await expect(field(page, "Title")).toHaveValue("For the first");
});

test("with no draftKey nothing is stored, and the guard holds", async ({ page, form }) => {
  await form.open("Note");
  await page.evaluate("setProps({ draftKey: undefined }), (window.saves = [])");
  await field(page, "Title").fill("Edited");
  await form.expectToAsk();
  expect(await form.drafts()).toEqual([]);
});

test("code can set values as an edit, say what is stored, and reset", async ({ page, form }) => {
  await form.open("Note");
  await app(page, 'handle.setValues({ body: "Merged" })');
  await expect(field(page, "Body")).toHaveValue("Merged");
  await expect(status(page)).toHaveText("Unsaved changes");
  expect(await page.evaluate("handle.getValues()")).toMatchObject({ body: "Merged", version: 1 });
  await app(page, 'handle.setSaved({ body: "Merged" })');
  await form.leave();
  await app(page, 'handle.reset({ title: "Theirs", body: "", version: 2 })');
  await expect(field(page, "Title")).toHaveValue("Theirs");
  await form.leave();
});

test("restored text that a widget does not take is shown, and stays in the draft", async ({
  page,
  form,
}) => {
  await form.open("WithStubborn");
  await field(page, "Widget").fill("Long thought");
  for (let reloads = 0; reloads < 2; reloads++) {
    await page.reload();
    await button(offer(page), "Restore").click();
    await expect(page.getByRole("textbox", { name: "Draft" })).toHaveValue("Long thought");
  }
  await button(page, "Done").click();
  expect(await form.drafts()).toEqual([]);
});

test("every word can be replaced", async ({ page, form }) => {
  const messages = {
    unsaved: "Offen",
    failed: "Fehler",
    failurePrefix: "Nicht gespeichert.",
    signedOut: "Abgemeldet.",
    signIn: "Anmelden",
    draft: {
      label: "Entwurf",
      offer: "Text von {age}.",
      locale: "de",
      restore: "Holen",
      discard: "Löschen",
    },
  };
  await form.open("Note", { messages, bar: { saveLabel: "Sichern", discardLabel: "Verwerfen" } });
  await field(page, "Title").fill("Neu");
  await expect(status(page)).toHaveText("Offen");
  await expect(button(page, "Verwerfen")).toBeEnabled();
  await button(page, "Sichern").click();
  await form.throw(1, { digest: "NEXT_REDIRECT;push;/login;307;" });
  await expect(status(page)).toHaveText("Fehler");
  await expect(failure(page)).toHaveText("Nicht gespeichert. Abgemeldet.");
  await expect(page.getByRole("link")).toHaveText("Anmelden");
  await form.drafts();
  await page.clock.fastForward("02:00:30");
  await page.reload();
  await expect(page.getByRole("region", { name: "Entwurf" })).toHaveText(
    "Text von vor 2 Stunden.LöschenHolen",
  );
});

test("the hook alone guards, restores and saves", async ({ page, form }) => {
  await form.open("Bio");
  await field(page, "Bio").fill("Edited");
  await page.reload();
  await button(offer(page), "Restore").click();
  await expect(field(page, "Bio")).toHaveValue("Edited");
  await form.expectToAsk();
  await button(page, "Save").click();
  expect(await form.reply(1)).toEqual([["bio", "Edited"]]);
  await expect(status(page)).toHaveText("Saved");
});
