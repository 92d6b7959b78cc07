import { button, expect, failure, field, offer, status, testOf } from "../form-page";

const test = testOf("lab/forms/widgets/forms");
const press = (name) => (page) => button(page, name).click();

// Each widget: how to edit it and take that back, and what it shows when saved and when edited.
const text = {
  edit: (page) => field(page, "Text").fill("Edited"),
  undo: (page) => field(page, "Text").fill("Saved"),
  read: (page) => field(page, "Text").inputValue(),
  shows: ["Saved", "Edited"],
  sends: "Edited",
};
const libraryText = {
  ...text,
  read: async (page) => `${await text.read(page)} ${await field(page, "Library").textContent()}`,
  shows: ["Saved Saved", "Edited Edited"],
};
const richText = {
  ...text,
  read: (page) => field(page, "Text").textContent(),
  sends: "<p>Edited</p>",
};
const toggle = {
  edit: (page) => field(page, "On").click(),
  undo: (page) => field(page, "On").click(),
  read: (page) => field(page, "On").isChecked(),
  shows: [false, true],
  sends: "on",
};
const choose = (name) => async (page) => {
  await field(page, "Course").click();
  await page.getByRole("option", { name }).click();
};
const select = {
  edit: choose("Dessert"),
  undo: choose("Main"),
  read: (page) => field(page, "Course").locator("span").first().textContent(),
  shows: ["Main", "Dessert"],
  sends: "Dessert",
};
const readRows = (page) =>
  page
    .getByRole("textbox", { name: /^Ingredient/ })
    .evaluateAll((rows) => rows.map(({ value }) => value).join());
const addRow = (value) => async (page) => {
  await button(page, "Add an ingredient").click();
  await page
    .getByRole("textbox", { name: /^Ingredient/ })
    .last()
    .fill(value);
};
const addedRow = {
  edit: addRow("c"),
  undo: press("Remove ingredient 3"),
  read: readRows,
  shows: ["a,b", "a,b,c"],
  sends: "c",
};

const widgets = {
  "an input": ["Input", text],
  "a textarea": ["Textarea", text],
  "a checkbox": ["Checkbox", toggle],
  "radio buttons": [
    "Radios",
    {
      edit: (page) => field(page, "Dessert").check(),
      undo: (page) => field(page, "Main").check(),
      read: (page) => field(page, "Dessert").isChecked(),
      shows: [false, true],
      sends: "Dessert",
    },
  ],
  "a multiple select": [
    "MultipleSelect",
    {
      edit: (page) => field(page, "List").selectOption(["b"]),
      undo: (page) => field(page, "List").selectOption(["a", "b"]),
      read: async (page) => (await page.locator("option:checked").allTextContents()).join(),
      shows: ["a,b", "b"],
      sends: "b",
    },
  ],
  "a controlled input": ["Controlled", text],
  "an input whose state is above the form": ["ControlledFromAbove", text],
  "a picker with a hidden input": [
    "DatePicker",
    {
      edit: press("Later"),
      undo: press("Earlier"),
      read: (page) => field(page, "Day").textContent(),
      shows: ["3", "4"],
      sends: "4",
    },
  ],
  "Radix Select": ["RadixSelect", select],
  "Radix Switch": ["RadixSwitch", toggle],
  "Radix Slider": [
    "RadixSlider",
    {
      edit: (page) => field(page, "Volume").press("ArrowRight"),
      undo: (page) => field(page, "Volume").press("ArrowLeft"),
      read: (page) => field(page, "Volume").getAttribute("aria-valuenow"),
      shows: ["3", "4"],
      sends: "4",
    },
  ],
  Tiptap: ["Tiptap", richText],
  "an added row": ["List", addedRow],
  "a removed row": [
    "List",
    {
      edit: press("Remove ingredient 2"),
      undo: addRow("b"),
      read: readRows,
      shows: ["a,b", "a"],
      sends: "a",
    },
  ],
  "reordered rows": [
    "List",
    {
      edit: press("Move ingredient 2 up"),
      undo: press("Move ingredient 2 up"),
      read: readRows,
      shows: ["a,b", "b,a"],
      sends: "b",
    },
  ],
  "a field outside the form": ["Outside", text],
  "Tiptap as a plain node": ["PlainTiptap", richText],
  "Radix Select as a plain node": ["PlainSelect", select],
  "Radix Switch as a plain node": ["PlainSwitch", toggle],
  "rows as a plain node": ["PlainList", addedRow],
  "Radix Select deep in a plain node": ["NestedRadix", select],
  "Radix Switch deep in a plain node": ["NestedRadix", toggle],
  "react-hook-form": ["HookForm", text],
  "react-hook-form's rows": ["HookForm", addedRow],
  "react-hook-form above the form": ["HookFormFromAbove", libraryText],
  Conform: ["Conform", libraryText],
  "TanStack Form": ["TanStack", libraryText],
};

test("the changed fields call a switch on or off", async ({ page, form }) => {
  await form.open("RadixSwitch");
  await toggle.edit(page);
  await page.reload();
  await button(page, "Changed fields (1)").click();
  await expect(page.getByRole("definition")).toHaveText(["BeforeOff", "AfterOn"]);
});

for (const [title, [name, { edit, undo, read, shows, sends }]] of Object.entries(widgets)) {
  test(`${title}: edit, take back, Restore, a failed save, Leave and a save`, async ({
    page,
    form,
  }) => {
    const [saved, edited] = shows;
    const expectShown = (value) => expect.poll(() => read(page)).toBe(value);
    await form.open(name);
    await expectShown(saved);
    await form.leave();

    await edit(page);
    await expect(status(page)).toHaveText("Unsaved changes");
    await form.expectToAsk();
    await undo(page);
    await expect(status(page)).toBeEmpty();
    await form.leave();
    expect(await form.drafts()).toEqual([]);

    await edit(page);
    await page.reload();
    await expectShown(saved);
    await button(offer(page), "Restore").click();
    await expectShown(edited);

    await button(page, "Save").click();
    expect((await form.reply(1, { error: "Name in use" })).flat()).toContain(sends);
    await expect(failure(page)).toHaveText("Not saved. Name in use");
    expect(await form.drafts()).toHaveLength(1);
    await expect(page.getByText("could not be put back")).toBeHidden();
    expect(await read(page)).toBe(edited);

    await form.leave("Leave");
    await expectShown(saved);
    await expect(failure(page)).toBeHidden();
    expect(await form.drafts()).toEqual([]);
    await form.leave();

    await edit(page);
    await button(page, "Save").click();
    await form.reply(2);
    await expect(status(page)).toHaveText("Saved");
    await form.leave();
    expect(await read(page)).toBe(edited);
    await undo(page);
    await button(page, "Discard").click();
    await expectShown(edited);
    expect(await form.drafts()).toEqual([]);
  });
}
