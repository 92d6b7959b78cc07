import {
  answer,
  button,
  expect,
  failure,
  field,
  file,
  leaveDialog,
  letTimePass,
  offer,
  status,
  testOf,
} from "./form-page";

const test = testOf("lab/forms/forms");
const redirect = (to) => ({ digest: `NEXT_REDIRECT;push;${to};307;` });
const valueIn = (sent, name) => Object.fromEntries(sent)[name];

test("after each kind of failed save, the fields and the file are as they were", async ({
  page,
  form,
  errors,
}) => {
  await form.open("Note");
  await field(page, "Title").fill("Edited");
  await field(page, "File").setInputFiles(file);
  const failures = [
    ["reply", false, "The server did not accept the changes."],
    ["reply", { error: "Name in use" }, "Name in use"],
    ["throw", { message: "Over your quota" }, "Over your quota"],
    ["throw", { message: "An error occurred", digest: "1" }, "did not accept the request"],
    ["throw", { type: "TypeError", message: "Failed to fetch" }, "could not be reached"],
    ["throw", { name: "UnrecognizedActionError" }, "The app has been updated"],
    ["throw", redirect("/login?next=/"), "You have been signed out"],
  ];
  for (const [index, [how, what, words]] of failures.entries()) {
    await button(page, "Save").click();
    const sent = await form[how](index + 1, what);
    expect(Object.fromEntries(sent)).toMatchObject({ title: "Edited", file: "plan.txt" });
    await expect(failure(page)).toContainText(words);
    await expect(status(page)).toHaveText("Not saved");
    await expect(field(page, "Title")).toHaveValue("Edited");
  }
  await expect(page.getByRole("link", { name: "Sign in" })).toHaveAttribute("href", /\/login\?/);
  await form.expectToAsk();
  expect(await form.drafts()).toMatchObject([{ values: { title: "Edited" } }]);
  expect(errors.splice(0)).toEqual([expect.stringContaining("An error occurred")]);
});

test("a field's error shows beside it as text, and the first bad field gets the focus", async ({
  page,
  form,
}) => {
  await form.open("Note");
  await button(page, "Save").click();
  await form.reply(1, { errors: { body: ["<b>Short</b>"], title: "Taken", owner: "No owner." } });
  await expect(field(page, "Title")).toBeFocused();
  await expect(field(page, "Title")).toHaveAccessibleDescription("Taken");
  await expect(field(page, "Title")).toHaveAttribute("aria-invalid", "true");
  await expect(field(page, "Body")).toHaveAccessibleDescription("<b>Short</b>");
  await expect(failure(page)).toHaveText("Not saved. Some fields need another look. No owner.");

  await button(page, "Save").click();
  await form.reply(2, { errors: {}, error: null });
  await expect(status(page)).toHaveText("Saved");
  await expect(page.getByText("Taken")).toBeHidden();
  await expect(field(page, "Title")).not.toHaveAttribute("aria-invalid");
});

test("a save sends the pressed button, is announced, and is the new baseline", async ({
  page,
  form,
}) => {
  await form.open("Note", { bar: false });
  await field(page, "Title").fill("Edited");
  await expect(status(page)).toHaveText("Unsaved changes");
  await button(page, "Publish").dblclick();
  await expect(status(page)).toHaveText("Saving…");
  expect(valueIn(await form.reply(1, { id: 7 }), "intent")).toBe("publish");
  await expect(status(page)).toHaveText("Saved");
  expect(await page.evaluate("lastSave")).toEqual({
    result: { id: 7 },
    trigger: "submit",
    done: true,
  });
  expect(await form.drafts()).toEqual([]);
  expect(await form.saves()).toHaveLength(1);

  await field(page, "Title").fill("Saved");
  await form.expectToAsk();
  await button(page, "Reset").click();
  await expect(field(page, "Title")).toHaveValue("Edited");
  await form.leave();
});

test("text typed during a save stays unsaved, and a second press saves it afterwards", async ({
  page,
  form,
}) => {
  await form.open("Note");
  await field(page, "Title").fill("Sent");
  await button(page, "Save").click();
  await field(page, "Title").fill("Sent, and more");
  // A redirect would take the newer text away.
  await form.throw(1, redirect("/notes"));
  await expect(status(page)).toHaveText("Unsaved changes");
  expect(await form.drafts()).toMatchObject([{ values: { title: "Sent, and more" } }]);
  await form.expectToAsk();

  await button(page, "Save").click();
  await field(page, "Title").fill("The last word");
  await field(page, "Title").press("Enter");
  expect(valueIn(await form.reply(2), "title")).toBe("Sent, and more");
  expect(valueIn(await form.reply(3), "title")).toBe("The last word");
  await expect(status(page)).toHaveText("Saved");
});

test("fields that useFormStatus disables during a save stay in the draft", async ({
  page,
  form,
}) => {
  await form.open("Note", { locks: true });
  await field(page, "Title").fill("Edited");
  await button(page, "Save").click();
  await expect(field(page, "Title")).toBeDisabled();
  await page.reload();
  await button(offer(page), "Restore").click();
  await expect(field(page, "Title")).toHaveValue("Edited");
  await button(page, "Save").click();
  await form.reply(1);
  await expect(field(page, "Title")).toBeEnabled();
  await form.leave();
});

test("a button with an action of its own does not reset the text", async ({ page, form }) => {
  await form.open("Note", { locks: true });
  await field(page, "Title").fill("Edited");
  await button(page, "Preview").click();
  expect(await form.drafts()).toMatchObject([{ values: { title: "Edited" } }]);
  await expect(field(page, "Title")).toBeEnabled();
  await expect(field(page, "Title")).toHaveValue("Edited");
  expect(await form.saves()).toEqual([]);
});

test("Save and leave sends no invalid form, stays if refused, and leaves once saved", async ({
  page,
  form,
}) => {
  await form.open("Note");
  await field(page, "Title").fill("");
  await button(page, "Save").click();
  await button(page, "Go").click();
  await button(leaveDialog(page), "Save and leave").click();
  await expect(leaveDialog(page).getByRole("alert")).toContainText("Please fill out this field");
  await answer(page, "Stay");
  await expect(field(page, "Title")).toHaveAccessibleDescription(/Please fill out/);
  expect(await form.saves()).toEqual([]);

  await field(page, "Title").fill("Edited");
  await button(page, "Go").click();
  await button(leaveDialog(page), "Save and leave").click();
  await form.reply(1, { error: "Name in use" });
  await expect(leaveDialog(page).getByRole("alert")).toHaveText("Not saved. Name in use");
  await expect(page.locator("#left")).toHaveText("0");
  await button(leaveDialog(page), "Save and leave").click();
  await form.reply(2);
  await expect(page.locator("#left")).toHaveText("1");
  expect(await page.evaluate("lastSave")).toMatchObject({ trigger: "leave", done: false });
});

test("signInPage names another path, and the usual ones then count as a success", async ({
  page,
  form,
}) => {
  await form.open("Note", { signInPage: "/anmelden", autosave: 0 });
  await field(page, "Title").fill("Edited");
  await form.throw(1, redirect("/de/anmelden/?weiter=1"));
  await expect(failure(page)).toContainText("You have been signed out");
  await field(page, "Title").fill("Edited again");
  await form.throw(2, redirect("/login"));
  await expect(status(page)).toHaveText("Saved");
});

test("Ctrl+S and Cmd+S save the form that has the focus, or the only one", async ({
  page,
  form,
}) => {
  await form.open("TwoForms");
  await page.keyboard.press("Control+s");
  await field(page, "Second").press("Control+s");
  expect(await form.reply(1)).toEqual([["Second", ""]]);
  await field(page, "First").press("Meta+s");
  expect(await form.reply(2)).toEqual([["First", ""]]);

  await form.open("Note");
  await page.keyboard.press("Control+Shift+s");
  expect(await form.saves()).toEqual([]);
  await page.keyboard.press("Control+s");
  await expect(status(page)).toHaveText("Saving…");
});

test.describe("autosave", () => {
  test.beforeEach(async ({ page, form }) => {
    await form.open("Note", { autosave: true, locks: true });
    await page.clock.pauseAt(Date.now() + 60_000);
  });

  test("saves once after a pause, one save at a time, and the newest text last", async ({
    page,
    form,
  }) => {
    for (const title of ["O", "On", "One"]) {
      await field(page, "Title").fill(title);
      await letTimePass(page, 900);
    }
    expect(await form.saves()).toEqual([]);
    await letTimePass(page, 100);
    await expect(status(page)).toHaveText("Saving…");
    await field(page, "Title").fill("Two ");
    await letTimePass(page, 5000);
    expect(valueIn(await form.reply(1), "title")).toBe("One");
    await letTimePass(page, 1000);
    expect(valueIn(await form.reply(2), "title")).toBe("Two ");

    // The server has trimmed it, and the writer is in mid-sentence.
    await form.setProps({ defaultValues: { title: "Two", body: "", version: 3 } });
    await expect(page.locator("[name=version]")).toHaveValue("3");
    await letTimePass(page, 60_000);
    await expect(field(page, "Title")).toHaveValue("Two ");
    await expect(field(page, "Title")).toBeFocused();
    expect(await form.saves()).toHaveLength(2);
  });

  test("an invalid form waits, and leaving it asks", async ({ page, form }) => {
    await field(page, "Title").fill("");
    await field(page, "Body").fill("Text");
    await letTimePass(page, 5000);
    await expect(status(page)).toHaveText("Unsaved changes");
    await expect(field(page, "Body")).toBeFocused();
    await page.clock.resume();
    await form.expectToAsk();
    expect(await form.saves()).toEqual([]);
  });

  test("a failed save is tried again when the network returns, and a refused one is not", async ({
    page,
    form,
    context,
  }) => {
    await context.setOffline(true);
    await field(page, "Title").fill("Edited");
    await letTimePass(page, 1000);
    await form.throw(1, { type: "TypeError", message: "Failed to fetch" });
    await expect(failure(page)).toContainText("You are offline");
    await context.setOffline(false);
    await form.throw(2, { type: "TypeError", message: "Failed to fetch" });
    await expect(failure(page)).toContainText("could not be reached");
    await letTimePass(page, 10_000);
    await form.reply(3, { errors: { body: "Too short" } });
    await expect(field(page, "Body")).toHaveAccessibleDescription("Too short");
    await letTimePass(page, 60_000);
    await expect(field(page, "Title")).toBeFocused();
    expect(await form.saves()).toHaveLength(3);
  });

  test("leaving saves first, and asks only if that fails or hangs", async ({ page, form }) => {
    await field(page, "Title").fill("Edited");
    await button(page, "Go").click();
    await expect(status(page)).toHaveText("Saving…");
    await expect(leaveDialog(page)).toBeHidden();
    await form.reply(1);
    await expect(page.locator("#left")).toHaveText("1");

    await field(page, "Title").fill("Refused");
    await button(page, "Go").click();
    await form.reply(2, false);
    await answer(page, "Stay");

    await button(page, "Go").click();
    await expect(status(page)).toHaveText("Saving…");
    await letTimePass(page, 5000);
    await answer(page, "Stay");
    await expect(page.locator("#left")).toHaveText("1");
  });
});
