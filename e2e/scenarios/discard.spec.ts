import {
  answer,
  browserGo,
  expect,
  expectElsewhere,
  field,
  pick,
  press,
  test,
  text,
  type,
} from "./demo";

const href = "/scenarios/discard";

test("after Leave, coming back shows the saved value and no old error", async ({ page }) => {
  await page.goto(href);
  await type(page, "Door code", "2468");
  await press(page, "Save");
  await expect(text(page, /^Saved$/)).toBeVisible();

  for (const comeBack of [() => browserGo(page, -1), () => pick(page, href)]) {
    await type(page, "Door code", "24x");
    await press(page, "Save");
    await expect(text(page, "A door code is four digits.")).toBeVisible();
    await press(page, "Go elsewhere");
    await answer(page, "Leave");
    await expectElsewhere(page);
    // Next has kept the page.
    await expect(page.getByLabel("Door code")).toBeAttached();

    await comeBack();
    await expect(field(page, "Door code")).toHaveValue("2468");
    await expect(text(page, "A door code is four digits.")).toBeHidden();
  }
});

test("a save shows as saved, also on a later visit", async ({ page }) => {
  for (const code of ["2468", "1357"]) {
    await page.goto(href);
    await type(page, "Door code", code);
    await expect(text(page, "Unsaved")).toBeVisible();
    await press(page, "Save");
    await expect(text(page, /^Saved$/)).toBeVisible();
  }
});
