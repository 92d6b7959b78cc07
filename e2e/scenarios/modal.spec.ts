import { radixListens, watchRadix } from "../support/radix";
import {
  answer,
  arrive,
  browserGo,
  control,
  expect,
  field,
  leaveDialog,
  press,
  tabHistory,
  test,
  text,
  type,
  withAndWithoutNavigationApi,
} from "./demo";

const href = "/scenarios/modal";
const editor = (page) => page.locator("[role=dialog]:visible");

const closings = {
  "the button": (page) => press(page, "Close"),
  Escape: (page) => page.keyboard.press("Escape"),
  "a click outside": (page) => page.mouse.click(5, 5),
  Back: (page) => browserGo(page, -1),
  "the link": (page) => press(page, "Close by link"),
};

test.beforeEach(({ page }) => watchRadix(page));

withAndWithoutNavigationApi(() => {
  test("closing the editor asks, by button, Escape, a click outside, Back or link", async ({
    page,
  }) => {
    await page.goto(href);
    await press(page, "Open the editor");
    for (const [name, close] of Object.entries(closings)) {
      await test.step(name, async () => {
        await type(page, "Note");
        await radixListens(page);
        await close(page);
        await answer(page, "Stay");
        await expect(page).toHaveURL(`${href}/edit`);
        await expect(editor(page).getByRole("textbox")).toHaveValue("unsaved");

        await radixListens(page);
        await close(page);
        await answer(page, "Leave");
        await expect(page).toHaveURL(href);
        await expect(editor(page)).toBeHidden();
        await expect(control(page, "Open the editor")).toBeFocused();
        await press(page, "Open the editor");
        await expect(field(page, "Note")).toHaveValue("");
      });
    }
  });
});

test("Escape in the question closes the question alone, and a saved editor closes unasked", async ({
  page,
}) => {
  await page.goto(href);
  await press(page, "Open the editor");
  await type(page, "Note");
  await page.keyboard.press("Escape");
  await expect(leaveDialog(page).getByRole("button", { name: "Stay" })).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(leaveDialog(page)).toBeHidden();
  await expect(field(page, "Note")).toBeFocused();
  await press(page, "Save");
  await expect(text(page, /^Saved$/)).toBeVisible();
  await radixListens(page);
  await page.keyboard.press("Escape");
  await expect(page).toHaveURL(href);
});

test("Escape in the very moment that the question opens means Stay", async ({ page }) => {
  await page.goto(href);
  await press(page, "Open the editor");
  await type(page, "Note");
  await page.evaluate(() =>
    addEventListener(
      "focusin",
      ({ target }) => {
        if (target.textContent !== "Stay") return;
        const key = { key: "Escape", bubbles: true, cancelable: true };
        window.escaped = target.dispatchEvent(new KeyboardEvent("keydown", key));
      },
      true,
    ),
  );
  await press(page, "Close");
  await page.waitForFunction(() => "escaped" in window);
  await expect(leaveDialog(page)).toBeHidden();
  await expect(page.getByRole("button", { name: "Close", exact: true })).toBeFocused();
});

test("loaded directly, the editor is a guarded page", async ({ page }) => {
  await page.goto(`${href}/edit`);
  await expect(text(page, "a page of its own")).toBeVisible();
  await type(page, "Note");
  await press(page, "Close by link");
  await answer(page, "Leave");
  await expect(page).toHaveURL(href);
});

withAndWithoutNavigationApi(() => {
  test("closing twice at once goes one step back, by button, a click outside or Escape", async ({
    page,
  }) => {
    await arrive(page, href);
    const { index } = await tabHistory(page);
    for (const closeTwice of [
      () => control(page, "Close").dblclick(),
      () => page.mouse.dblclick(5, 5),
      () => Promise.all([closings.Escape(page), closings.Escape(page)]),
    ]) {
      await press(page, "Open the editor");
      await expect(editor(page)).toBeVisible();
      await radixListens(page);
      await closeTwice();
      await expect(editor(page)).toBeHidden();
      await expect(control(page, "Open the editor")).toBeFocused();
      expect((await tabHistory(page)).index).toBe(index);
    }
  });
});
