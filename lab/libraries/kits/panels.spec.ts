import { button, expect, failure, field, status } from "../../forms/form-page";
import { byName, expectUnsaved, reloadAndRestore, testOfKit, unplaced } from "./kit-page";

const test = testOfKit("radix");

async function show(page, title) {
  await page.getByText(title, { exact: true }).click();
  await expect(field(page, "Notes")).toHaveCount(title === "Second" ? 1 : 0);
  await expect(page.locator("[data-state=closed] input")).toHaveCount(0);
}

for (const name of ["InTabs", "TabsAboveForm", "InAccordion", "InPopover", "InPortal"]) {
  test(`${name}: opening is no edit, and text in a closed panel asks, is drafted and is sent`, async ({
    page,
    form,
  }) => {
    await form.open(name);
    for (const title of ["Second", "First", "Second"]) {
      await show(page, title);
      expect(await form.drafts()).toEqual([]);
      await expect(status(page).last()).toBeEmpty();
    }
    await field(page, "Notes").fill("Edited");
    await show(page, "First");
    await form.expectToAsk();

    await test.step("it is there when the panel opens, and can be taken back", async () => {
      await show(page, "Second");
      await expect(field(page, "Notes")).toHaveValue("Edited");
      await field(page, "Notes").fill("Saved notes");
      await expect(status(page).last()).toBeEmpty();
      await field(page, "Notes").fill("Edited");
    });

    await test.step("after a Restore it is sent, beside the first panel's saved text", async () => {
      await reloadAndRestore(page);
      await expectUnsaved(page);
      await button(page, "Save").click();
      const sent = byName(await form.reply(1, false));
      expect(sent).toEqual({ title: ["Saved"], fruit: ["apple"], notes: ["Edited"] });
      await form.drafts();
      await expect(unplaced(page)).toBeHidden();
      await show(page, "Second");
      await expect(field(page, "Notes")).toHaveValue("Edited");
      await button(page, "Save").click();
      expect(byName(await form.reply(2, true))).toEqual(sent);
    });

    await test.step("Discard reaches a closed panel", async () => {
      await show(page, "First");
      await show(page, "Second");
      await field(page, "Notes").fill("A slip");
      await show(page, "First");
      await button(page, "Discard").click();
      await show(page, "Second");
      await expect(field(page, "Notes")).toHaveValue("Edited");
      await form.leave();
    });
  });
}

test("a widget in a tab sets itself up with no edit, and keeps its choice while another tab is shown", async ({
  page,
  form,
}) => {
  await form.open("WidgetInTab");
  await page.getByRole("tab", { name: "Second" }).click();
  await expect(field(page, "Count")).toHaveText("3");
  await form.leave();
  await button(page, "More").click();
  await page.getByRole("tab", { name: "First" }).click();
  await form.expectToAsk();
  await page.getByRole("tab", { name: "Second" }).click();
  await expect(field(page, "Count")).toHaveText("4");
  await form.expectToAsk();
});

test("plain nodes in a tab get their text back when it opens", async ({ page, form }) => {
  await form.open("PlainTabs");
  await show(page, "Second");
  await field(page, "Notes").fill("Edited");
  await field(page, "Remark").fill("No name");
  await show(page, "First");
  for (const _ of ["opened again", "restored"]) {
    await show(page, "Second");
    await expect(field(page, "Notes")).toHaveValue("Edited");
    await expect(field(page, "Remark")).toHaveValue("No name");
    await reloadAndRestore(page);
  }
});

test("removing a row is an edit, in an open panel or with its closed one", async ({
  page,
  form,
}) => {
  await form.open("RowsInPanels");
  await page.getByRole("tab", { name: "Second" }).click();
  for (const row of ["red", "green", "green"]) await button(page, row).click();
  await expect(page.getByRole("textbox", { name: "Tag" })).toHaveCount(1);
  await form.leave();

  await button(page, "Remove green").click();
  await expectUnsaved(page);
  await button(page, "Save").click();
  expect(byName(await form.reply(1, true))).toEqual({ title: ["Saved"], "tags.0": ["red"] });
  await expect(status(page).last()).toHaveText("Saved");
  await button(page, "Remove red").click();
  await expectUnsaved(page);
});

test("what is typed in a modal dialog and cancelled is no part of the form", async ({
  page,
  form,
}) => {
  await form.open("InDialog");
  await show(page, "Second");
  await field(page, "Notes").fill("Cancelled");
  await page.keyboard.press("Escape");
  await form.leave();
  await button(page, "Save").click();
  expect(byName(await form.reply(1, true))).toEqual({ title: ["Saved"] });
});

test("a required field in a hidden tab says why it stops the save", async ({
  page,
  form,
  errors,
}) => {
  await form.open("RequiredInHiddenTab");
  await button(page, "Save").click();
  await expect(failure(page)).toContainText(/Notes: Please fill.*Remark: Please fill/);
  expect(await form.saves()).toEqual([]);
  // The browser tells only its console.
  for (const error of errors.splice(0)) expect(error).toContain("is not focusable");
});

test("rows whose panels have one title each keep their own text", async ({ page, form }) => {
  await form.open("AlikeRows");
  await button(page, "Details").first().click();
  await field(page, "Tag").fill("pink");
  await reloadAndRestore(page);
  await button(page, "Details").last().click();
  await field(page, "Tag").fill("teal");
  await button(page, "Save").click();
  const sent = byName(await form.reply(1, true));
  expect(sent).toEqual({ title: ["Saved"], "tags.0": ["pink"], "tags.1": ["teal"] });
});
