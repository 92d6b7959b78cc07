import { button, expect, field, offer, status } from "../../forms/form-page";
import { byName, expectUnsaved, reloadAndRestore, testOfKit, unplaced } from "./kit-page";

const stored = async (form) => JSON.stringify(await form.drafts());
const edited = async (form) => (await form.drafts()).flatMap((draft) => draft.edited);

const test = testOfKit("editors");

for (const name of ["CodeMirror", "Lexical"]) {
  async function lookThenType(page, form) {
    await field(page, "Text").click();
    await page.keyboard.press("ArrowLeft");
    await form.leave();
    await field(page, "Text").click();
    await page.keyboard.type("One");
    await page.keyboard.press("Enter");
    await page.keyboard.type("Two");
    await expectUnsaved(page);
  }

  test(`${name} with no input: a click does not ask, typing does, and the text is kept for copying`, async ({
    page,
    form,
  }) => {
    await form.open(name);
    await lookThenType(page, form);
    await form.expectToAsk();
    await reloadAndRestore(page);
    await expect(unplaced(page)).toHaveValue("One\nTwo");

    await field(page, "Text").click();
    await page.keyboard.type("x");
    await expectUnsaved(page);
    await page.keyboard.press("Backspace");
    await expect(status(page).last()).toBeEmpty();
  });

  test(`${name} and its hidden input are one field, which Restore puts back`, async ({
    page,
    form,
  }) => {
    await form.open(`Named${name}`);
    await lookThenType(page, form);
    expect(await edited(form)).toEqual([name === "Lexical" ? "rich" : "code"]);
    await reloadAndRestore(page);
    await expect(field(page, "Text")).toHaveText("OneTwo");
    await form.drafts();
    await expect(unplaced(page)).toBeHidden();
    await form.leave("Leave");
    await expect(field(page, "Text")).toHaveText("");
  });
}

test("CodeMirror with no input: the lines that are out of view are kept too", async ({
  page,
  form,
}) => {
  const text = Array.from({ length: 400 }, (_, line) => `Line ${line}`).join("\n");
  await form.open("CodeMirror");
  await field(page, "Text").click();
  await page.keyboard.insertText(text);
  await expect(field(page, "State")).toContainText("Line 399");
  await reloadAndRestore(page);
  await expect(unplaced(page)).toHaveValue(text);
});

test("an editor whose hidden input is excluded asks, and is not stored", async ({ page, form }) => {
  await form.open("NamedCodeMirror", { exclude: ["code"] });
  await field(page, "Text").click();
  await page.keyboard.type("hunter2");
  await form.expectToAsk();
  expect(await stored(form)).not.toContain("hunter");
});

for (const name of ["Dropzone", "NamedDropzone"]) {
  test(`${name}: a dropped file is unsaved at once, and the offer names it`, async ({
    page,
    form,
  }) => {
    await form.open(name);
    async function drop() {
      const dataTransfer = await page.evaluateHandle(() => {
        const transfer = new DataTransfer();
        transfer.items.add(new File(["plan"], "plan.txt", { type: "text/plain" }));
        return transfer;
      });
      await page.getByText("Drop here").dispatchEvent("drop", { dataTransfer });
      await expect(field(page, "State")).toHaveText("plan.txt");
      await expectUnsaved(page);
    }
    await drop();
    await button(page, "Discard").click();
    await form.leave();
    await drop();
    await page.reload();
    await expect(offer(page)).toContainText("choose plan.txt again");
  });
}

testOfKit("antd")(
  "antd: an Input with no name is guarded and restored, a search is not, and a password is never stored",
  async ({ page, form }) => {
    await form.open("Unnamed");
    await field(page, "Find").fill("apples");
    await form.leave();
    await field(page, "Password").fill("hunter2");
    await form.expectToAsk();
    await page.locator(".ant-input-password-icon").click();
    await field(page, "Password").pressSequentially("3");
    await field(page, "Remark").fill("Typed");
    expect(await stored(form)).not.toMatch(/hunter|apples/);
    await reloadAndRestore(page);
    await expect(field(page, "State")).toHaveText("Typed");
    await field(page, "Remark").fill("");
    await form.leave();
  },
);

testOfKit("mui")(
  "mui: a multiline field with no name is restored, and an Autocomplete's filter is no edit",
  async ({ page, form }) => {
    await form.open("Unnamed");
    await field(page, "Find").fill("ch");
    await page.keyboard.press("Escape");
    await form.leave();
    await field(page, "Remark").fill("Typed");
    expect(await edited(form)).toEqual(["unnamed:Remark"]);
    await reloadAndRestore(page);
    await expect(field(page, "Remark")).toHaveValue("Typed");
  },
);

testOfKit("mui")("mui: a Select with no name is guarded and restored", async ({ page, form }) => {
  const select = page.getByRole("combobox", { name: "Fruit" });
  await form.open("Unnamed");
  await select.press("ArrowDown");
  await page.getByRole("option", { name: "cherry" }).click();
  await form.expectToAsk();
  await reloadAndRestore(page);
  await expect(select).toHaveText("cherry");
  await form.leave("Leave");
  await expect(select).toHaveText("apple");
});

testOfKit("react-select")(
  "react-select: being disabled during a save is no edit",
  async ({ page, form }) => {
    await form.open("Widgets");
    await page.evaluate("setProps({ onSaved: ({ done }) => { window.done = done } })");
    await field(page, "Title").fill("Edited");
    await button(page, "Save").click();
    await expect(page.locator("[name=fruit]")).toHaveCount(0);
    expect(await edited(form)).toEqual(["title"]);
    await form.reply(1, true);
    await expect(page.locator("[name=fruit]")).toHaveCount(1);
    expect(await page.evaluate("done")).toBe(true);
    await form.leave();
  },
);

testOfKit("react-select")(
  "react-select: a list's only item comes back whole, though it has a comma",
  async ({ page, form }) => {
    await form.open("Widgets");
    await page.getByRole("combobox", { name: "Labels" }).fill("1,000");
    await page.keyboard.press("Enter");
    await reloadAndRestore(page);
    await expect.poll(() => page.evaluate("rendered")).toEqual({ labels: ["1,000"] });
    await expect(unplaced(page)).toBeHidden();
    await field(page, "Title").fill("Edited");
    await button(page, "Save").click();
    expect(byName(await form.reply(1, true)).labels).toEqual(["1,000"]);
  },
);

testOfKit("mantine")(
  "mantine: as plain nodes, untouched widgets keep their defaults, and edited ones come back",
  async ({ page, form }) => {
    await form.open("Plain");
    await page.getByRole("combobox", { name: "Tags" }).fill("blue");
    await page.keyboard.press("Enter");
    await reloadAndRestore(page);
    await expect(page.locator(".mantine-Pill-label")).toHaveText(["red", "green", "blue"]);
    await expect(field(page, "Day")).toHaveValue("January 10, 2027");
  },
);
