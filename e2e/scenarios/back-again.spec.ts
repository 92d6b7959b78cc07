import {
  answer,
  arrive,
  browserGo,
  expect,
  expectElsewhere,
  field,
  leaveDialog,
  press,
  stopTime,
  test,
  text,
  type,
  withAndWithoutNavigationApi,
} from "./demo";

const href = "/scenarios/back-again";
const warning = (page) => text(page, "Press Back again to leave");

async function pressBackAndBeWarned(page) {
  await expect(warning(page)).toBeHidden();
  await browserGo(page, -1);
  await expect(warning(page)).toBeVisible();
  await expect(page).toHaveURL(href);
  await expect(leaveDialog(page)).toBeHidden();
}

withAndWithoutNavigationApi(() => {
  test("the first Back warns, and only a second in time, with no typing between, leaves", async ({
    page,
  }) => {
    await arrive(page, href);
    await type(page, "Note");
    await press(page, "Go elsewhere");
    await answer(page, "Stay");

    await stopTime(page);
    await pressBackAndBeWarned(page);
    await page.clock.runFor(3000);
    await pressBackAndBeWarned(page);
    await type(page, "Note", "more");
    await pressBackAndBeWarned(page);
    await page.clock.runFor(2000);
    await browserGo(page, -1);
    await expect
      .poll(async () => {
        await page.clock.runFor(1);
        return page.locator("h1:visible").textContent();
      })
      .toBe("Elsewhere");
    await expectElsewhere(page);
    await browserGo(page, 1);
    await expect(field(page, "Note")).toHaveValue("");
  });
});
