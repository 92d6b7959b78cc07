import {
  answer,
  browserGo,
  expect,
  expectElsewhere,
  field,
  leaveDialog,
  press,
  test,
  type,
} from "./demo";

const href = "/scenarios/per-link";

test("a way out that never asks discards nothing, and the guard is on again after it", async ({
  page,
}) => {
  await page.goto(href);
  await type(page, "Note");
  for (const name of ["Never asks", "Pushes without guards"]) {
    await press(page, name);
    await expectElsewhere(page);
    await browserGo(page, -1);
    await expect(field(page, "Note")).toHaveValue("unsaved");
    await press(page, "Asks as usual");
    await answer(page, "Stay");
    await expect(page).toHaveURL(href);
  }
});

test("a link's own question replaces the dialog, and only when there is text to lose", async ({
  page,
  prompts,
}) => {
  await page.goto(href);
  await press(page, "Asks its own question");
  await expectElsewhere(page);
  expect(prompts.seen).toEqual([]);

  await browserGo(page, -1);
  await type(page, "Note");
  await press(page, "Asks its own question");
  await expect.poll(() => prompts.messages).toEqual(["Start over? Your note is discarded."]);
  await expect(leaveDialog(page)).toBeHidden();
  await press(page, "Asks as usual");
  await answer(page, "Stay");

  prompts.accept = true;
  await press(page, "Asks its own question");
  await expectElsewhere(page);
  await browserGo(page, -1);
  await expect(field(page, "Note")).toHaveValue("");
});
