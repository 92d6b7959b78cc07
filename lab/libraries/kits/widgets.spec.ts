import { button, expect, field, status } from "../../forms/form-page";
import { byName, expectUnsaved, reloadAndRestore, testOfKit, unplaced } from "./kit-page";

const combobox = (name) => (page) => page.getByRole("combobox", { name });
const selectButton = (name) => (page) => page.getByRole("button", { name });
const labelled = (name) => (page) => field(page, name);
const segment = (name) => (page) => page.getByRole("spinbutton", { name });

/** Whatever list or calendar is open goes, and the widget loses the focus. */
async function moveOn(page) {
  await page.mouse.click(900, 5);
  // A list that is fading still takes clicks. The options that Ant Design shows have no role.
  await expect(page.locator(":is([role=option], .ant-select-item-option):visible")).toHaveCount(0);
}

const look = (find) => (page) => find(page).click({ force: true });

/** By key, as a slow click ends on the list that it has opened, and some kits take that as a choice. */
async function openList(page, find) {
  await find(page).press("ArrowDown");
  await expect(page.getByRole("option").first()).toBeAttached();
}

const lookAtList =
  (find, filter = "") =>
  async (page) => {
    await openList(page, find);
    await page.keyboard.type(filter);
    for (const _ of filter) await page.keyboard.press("Backspace");
  };

const pick =
  (find, item, option = (page) => page.getByRole("option", { name: item })) =>
  async (page) => {
    await openList(page, find);
    await option(page).click();
  };

const type =
  (find, text, key = "Tab") =>
  async (page) => {
    await find(page).fill(text);
    await page.keyboard.press(key);
  };

const typeSegment = (find, text) => async (page) => {
  await find(page).click();
  await page.keyboard.type(text);
};

// A widget: how to look at it and edit it, and the value that a Restore must then give it.
const select = (find, option) => ({
  look: lookAtList(find),
  edit: pick(find, "cherry", option),
  value: "cherry",
});
const multiple = (find, option) => ({
  look: lookAtList(find),
  edit: pick(find, "banana", option),
  value: ["apple", "banana"],
});
const tags = (find, value) => ({ look: look(find), edit: type(find, "blue", "Enter"), value });
const number = (find) => ({ look: look(find), edit: type(find, "12"), value: 12 });
/** The saved time is noon in Los Angeles. */
const date = (find, edit) => ({ look: look(find), edit, value: new Date("2027-01-12T20:00Z") });
const antOption = (title) => (page) =>
  page.locator(`.ant-select-item-option[title=${title}]:visible`);

const kits = {
  mantine: {
    fruit: select(combobox("Fruit")),
    basket: { ...multiple(combobox("Basket")), look: lookAtList(combobox("Basket"), "ch") },
    tags: tags(combobox("Tags"), ["red", "green", "blue"]),
    count: number(labelled("Count")),
    day: date(labelled("Day"), type(labelled("Day"), "January 12, 2027")),
  },
  mui: {
    fruit: select(combobox("Fruit")),
    basket: multiple(combobox("Basket")),
    count: number(labelled("Count")),
    day: date(segment("Day"), typeSegment(segment("Day"), "12")),
  },
  "base-ui": {
    fruit: select(combobox("Fruit")),
    basket: multiple(combobox("Basket")),
    tags: {
      look: lookAtList(combobox("Tags"), "bl"),
      edit: pick(combobox("Tags"), "blue"),
      value: ["red", "green", "blue"],
    },
    count: number(labelled("Count")),
  },
  "react-aria": {
    fruit: select(selectButton("Fruit")),
    basket: multiple(selectButton("Basket")),
    count: number(labelled("Count")),
    day: date(segment("day, Day"), typeSegment(segment("day, Day"), "12")),
  },
  "react-select": {
    fruit: { ...select(combobox("Fruit")), look: lookAtList(combobox("Fruit"), "ch") },
    basket: multiple(combobox("Basket")),
    tags: tags(combobox("Tags"), ["red", "green", "blue"]),
    labels: tags(combobox("Labels"), ["blue"]),
  },
  antd: {
    fruit: {
      ...select(combobox("Fruit"), antOption("cherry")),
      look: lookAtList(combobox("Fruit"), "ch"),
    },
    basket: multiple(combobox("Basket"), antOption("banana")),
    count: number(labelled("Count")),
    day: date(labelled("Day"), type(labelled("Day"), "2027-01-12")),
  },
};

const sent = async (page) =>
  byName(await page.evaluate(() => [...new FormData(document.querySelector("form"))]));
const rendered = (page) => page.evaluate("rendered");

for (const [kit, widgets] of Object.entries(kits)) {
  const test = testOfKit(kit);

  test(`${kit}: a look does not ask, an edit does, and Restore brings back the edit alone`, async ({
    page,
    form,
  }) => {
    await form.open("Widgets");
    const saved = await sent(page);

    await test.step("a look at each widget", async () => {
      for (const widget of Object.values(widgets)) {
        await widget.look(page);
        await moveOn(page);
      }
      await form.leave();
      expect(await form.drafts()).toEqual([]);
    });

    await test.step("an edit of the title leaves every widget its very value", async () => {
      await field(page, "Title").fill("Edited");
      await reloadAndRestore(page);
      await expect.poll(() => sent(page)).toEqual({ ...saved, title: ["Edited"] });
      expect(await rendered(page)).toEqual({ title: "Edited" });
      await form.leave("Leave");
    });

    for (const [name, { edit, value }] of Object.entries(widgets)) {
      await test.step(`an edit of ${name}`, async () => {
        await edit(page);
        await moveOn(page);
        await expectUnsaved(page);
        const edited = await sent(page);
        expect(edited[name]).not.toEqual(saved[name]);
        await reloadAndRestore(page);
        await expect.poll(() => rendered(page)).toEqual({ [name]: value });
        await expect.poll(() => sent(page)).toEqual({ ...saved, [name]: edited[name] });
        await expect(unplaced(page)).toBeHidden();
        await form.leave("Leave");
        await expect.poll(() => sent(page)).toEqual(saved);
      });
    }

    await test.step("Discard after a save goes back to what was saved, with its types", async () => {
      for (const { edit } of Object.values(widgets)) {
        await edit(page);
        await moveOn(page);
      }
      await button(page, "Save").click();
      const stored = byName(await form.reply(1));
      await expect(status(page).last()).toHaveText("Saved");
      await field(page, "Title").fill("A slip");
      await button(page, "Discard").click();
      const values = Object.entries(widgets).map(([name, { value }]) => [name, value]);
      await expect.poll(() => rendered(page)).toEqual(Object.fromEntries(values));
      await expect.poll(() => sent(page)).toEqual(stored);
      await form.leave();
    });
  });

  if (!widgets.count) continue;
  test(`${kit}: a cleared number comes back empty`, async ({ page, form }) => {
    await form.open("Widgets");
    await type(labelled("Count"), "")(page);
    await reloadAndRestore(page);
    await expect(field(page, "Count")).toHaveValue("");
    await form.expectToAsk();
    await expect(unplaced(page)).toBeHidden();
  });
}
