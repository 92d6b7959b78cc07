// Forms with an `onSubmit` of their own. Those that navigate afterwards are in lab/shapes.
import {
  answer,
  button,
  expect,
  failure,
  field,
  leaveDialog,
  letTimePass,
  offer,
  status,
} from "../form-page";
import {
  earlierText,
  editAndSave,
  expectNothingOffered,
  reload,
  storage,
  store,
  test,
} from "./own-page";

const shapes = [
  ["a hand-written form", "Handwritten", {}],
  ["a form in state", "Handwritten", { withModel: true }],
  ["react-hook-form", "HookForm", {}],
  ["react-hook-form with only the tag", "HookForm", { tagOnly: true }],
  ["TanStack Form", "TanStackForm", {}],
  ["TanStack Form with only the tag", "TanStackForm", { tagOnly: true }],
];

for (const [shape, name, props] of shapes) {
  test(`${shape}: a failed save keeps the text, which the app can send after a reload`, async ({
    page,
    form,
  }) => {
    await form.open(name, props);
    await field(page, "Title").click();
    await form.leave();
    await editAndSave(page);
    await form.reply(1, false);
    await expect(status(page)).toHaveText("Unsaved changes");
    await button(page, "Go").click();
    await expect(leaveDialog(page)).toContainText("may not have been saved");
    await expect(button(leaveDialog(page), "Save and leave")).toHaveCount(0);
    await answer(page, "Stay");

    await reload(page);
    await button(offer(page), "Restore").click();
    await expect(field(page, "Title")).toHaveValue("Edited");
    await button(page, "Save").click();
    expect(await form.reply(1, true)).toMatchObject({ title: "Edited" });
  });

  test(`${shape}: emptying the form after a save ends the guard and the draft`, async ({
    page,
    form,
  }) => {
    await form.open(name, { ...props, after: "empty" });
    await editAndSave(page);
    await form.reply(1, true);
    await expect(status(page)).toBeEmpty();
    await form.leave();
    expect(await form.drafts()).toEqual([]);
    expect(JSON.stringify(await form.quietCopies())).toContain("Edited");
  });
}

// A library's reset is only a sign, as an app may call it before it has the answer.
for (const [line, name, props, words] of [
  ["return ok", "Handwritten", { after: "return" }, "Saved"],
  ["markSaved()", "Handwritten", { after: "markSaved" }, "Saved"],
  ["react-hook-form's reset(values)", "HookForm", { after: "reset" }, ""],
  ["TanStack Form's reset(values)", "TanStackForm", { after: "reset" }, ""],
]) {
  test(`${line} settles a save that only shows a toast`, async ({ page, form }) => {
    await form.open(name, props);
    await editAndSave(page);
    await form.reply(1, true);
    await expect(status(page)).toHaveText(words);
    await form.leave();
    expect(await form.drafts()).toEqual([]);
    await field(page, "Title").fill("Edited again");
    await form.expectToAsk();
  });
}

test("with no such line, development names it once, and the record's own text is not offered", async ({
  page,
  form,
}) => {
  const advice = [];
  page.on("console", (line) => line.type() === "warning" && advice.push(line.text()));
  await form.open("Handwritten");
  await editAndSave(page);
  await form.reply(1, true);
  await form.expectToAsk();
  await form.expectToAsk();
  expect(advice).toEqual([expect.stringContaining("trackSave(")]);

  await store(page, { title: "Edited" });
  await reload(page);
  await expectNothingOffered(page);
  expect(await form.drafts()).toEqual([]);
});

test("leaving after a save with no verdict sets the text aside", async ({ page, form }) => {
  await form.open("Handwritten");
  await editAndSave(page);
  await form.reply(1, false);
  await form.leave("Leave");
  await reload(page);
  await expect(offer(page)).toHaveCount(0);
  await button(earlierText(page), "Recover").click();
  await expect(field(page, "Title")).toHaveValue("Edited");
  await form.expectToAsk();
});

test("a failure that the app reports gets no second message", async ({ page, form }) => {
  await form.open("Handwritten", { after: "return" });
  await editAndSave(page);
  await form.reply(1, false);
  await expect(status(page)).toHaveText("Not saved");
  await expect(failure(page).filter({ hasText: /./ })).toHaveText(["The app's own error"]);
});

test("Save and leave is offered once results are seen, and stays on a failure", async ({
  page,
  form,
}) => {
  await form.open("Handwritten", { after: "return" });
  await editAndSave(page);
  await form.reply(1, true);
  await field(page, "Title").fill("Edited again");
  await button(page, "Go").click();
  await button(leaveDialog(page), "Save and leave").click();
  await form.reply(2, false);
  await expect(leaveDialog(page)).toContainText("did not accept");
  await expect(page.locator("#left")).toHaveText("0");
  await button(leaveDialog(page), "Save and leave").click();
  await form.reply(3, true);
  await expect(page.locator("#left")).toHaveText("1");
});

test("autosave stops where a failure would go unseen", async ({ page, form }) => {
  await form.open("Handwritten", { autosave: 500 });
  await field(page, "Title").fill("Edited");
  await letTimePass(page, 600);
  await form.reply(1, true);
  await field(page, "Title").fill("Edited again");
  await letTimePass(page, 5000);
  await form.expectToAsk();
  expect(await form.saves()).toHaveLength(1);
});

for (const name of ["HookForm", "TanStackForm"]) {
  test(`${name}: its own validation refuses, and the server is not blamed`, async ({
    page,
    form,
  }) => {
    await form.open(name);
    await field(page, "Title").fill("");
    await button(page, "Save").click();
    await expect(status(page)).toHaveText("Not saved");
    await expect(page.locator("form")).not.toContainText("server");
    await form.expectToAsk();
    expect(await form.saves()).toEqual([]);
  });
}

for (const withModel of [false, true]) {
  const kind = withModel ? "with" : "without";

  test(`a panel whose state lives outside, ${kind} a model, keeps its draft until it saves`, async ({
    page,
    form,
  }) => {
    await form.open("Handwritten", { withModel, after: "close" });
    await editAndSave(page);
    await form.reply(1, false);
    await button(page, "Toggle").click();
    await button(page, "Toggle").click();
    await expect(status(page)).toHaveText("Unsaved changes");
    expect(await form.drafts()).toMatchObject([{ values: { title: "Edited" } }]);
    await form.expectToAsk();

    await button(page, "Save").click();
    await form.reply(2, true);
    await expect(field(page, "Title")).toHaveCount(0);
    expect(await form.drafts()).toEqual([]);
    await button(page, "Toggle").click();
    await expectNothingOffered(page);
    await form.leave();
    // The close was only a sign, and the record has yet to show the text.
    expect(await form.quietCopies()).toMatchObject([{ values: { title: "Edited" } }]);
  });

  test(`a password with no name is never stored, ${kind} a model`, async ({ page, form }) => {
    await form.open("Handwritten", { withModel });
    await field(page, "Code").fill("open sesame");
    await editAndSave(page);
    await form.reply(1, false);
    await form.drafts();
    const asDraft = await storage(page);
    await form.leave("Leave");
    for (const stored of [asDraft, await storage(page)]) {
      expect(stored).toContain("Edited");
      expect(stored).not.toContain("sesame");
    }
  });
}

test("a model of an unknown shape, and a form that cannot save, say what to pass", async ({
  page,
  form,
  errors,
}) => {
  await form.open("Mistaken", { model: { title: "" } });
  await field(page, "Title").fill("Edited");
  await form.expectToAsk();
  expect(errors.splice(0)).toEqual([
    expect.stringContaining("{ values, setValues }"),
    expect.stringContaining("Pass `action`"),
  ]);
});
