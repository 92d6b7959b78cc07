import {
  answer,
  arrive,
  browserGo,
  control,
  elsewhere,
  expect,
  expectElsewhere,
  expectError,
  expectLog,
  field,
  leaveDialog,
  pick,
  press,
  production,
  tabHistory,
  test,
  text,
  type,
  withAndWithoutNavigationApi,
} from "./demo";

const href = "/scenarios/ways-to-ask";

const dialogs = [
  ["Shared dialog", "Leave without saving?", "Stay", "Leave"],
  ["Prompt element", "This message comes from a Prompt element.", "Stay", "Leave"],
  ["Modal of your own", "“unsaved” is not saved.", "Keep writing", "Throw away"],
];

for (const [label, words, stay, leave] of dialogs) {
  test(`${label}: staying keeps the text, and the next try asks again`, async ({ page }) => {
    await page.goto(href);
    await type(page, label);
    await press(page, "Go elsewhere");
    await expect(leaveDialog(page)).toContainText(words);
    await answer(page, stay);
    await expect(page).toHaveURL(href);
    await expect(field(page, label)).toHaveValue("unsaved");

    await press(page, "Go elsewhere");
    await answer(page, leave);
    await expectElsewhere(page);
    await page.getByRole("button", { name: "Go back" }).click();
    await expect(page).toHaveURL(href);
    await expect(leaveDialog(page)).toBeHidden();
    await expect(field(page, label)).toHaveValue("");
  });
}

test("guards with their own confirm ask in turn, and the first refusal ends it", async ({
  page,
  prompts,
}) => {
  await page.goto(href);
  for (const label of ["window.confirm", "Modal of your own", "Inline banner"])
    await type(page, label);

  await press(page, "Go elsewhere");
  await expect.poll(() => prompts.messages).toEqual([`Leave for ${elsewhere}?`]);
  await expect(leaveDialog(page)).toBeHidden();

  prompts.accept = true;
  await press(page, "Go elsewhere");
  await answer(page, "Keep writing");
  await expect(control(page, "Leave")).toBeHidden();
  // The first guard agreed, but the user stayed: its text is not discarded.
  await expect(field(page, "window.confirm")).toHaveValue("unsaved");

  await press(page, "Go elsewhere");
  await answer(page, "Throw away");
  await press(page, "Leave");
  await expectElsewhere(page);
  expect(prompts.seen).toEqual(["confirm", "confirm", "confirm"]);

  await browserGo(page, -1);
  for (const label of ["window.confirm", "Modal of your own", "Inline banner"]) {
    await expect(field(page, label)).toHaveValue("");
  }
});

test("the banner leaves the page usable, and saving under it lets the navigation go", async ({
  page,
}) => {
  await page.goto(href);
  await type(page, "Inline banner");
  await press(page, "Go elsewhere");
  await expect(control(page, "Stay")).toBeFocused();
  await press(page, "Stay");
  await expect(text(page, "This is not saved yet.")).toBeHidden();
  await expect(control(page, "Go elsewhere")).toBeFocused();

  await press(page, "Go elsewhere");
  await expect(control(page, "Stay")).toBeVisible();
  await type(page, "Inline banner", "more");
  await press(page, "Save Inline banner");
  await expectElsewhere(page);
  await browserGo(page, -1);
  await expect(field(page, "Inline banner")).toHaveValue("more");
  await expect(control(page, "Stay")).toBeHidden();
});

test("emptying the field under the banner is no Leave", async ({ page }) => {
  await page.goto(href);
  await type(page, "Inline banner", "a");
  await press(page, "Go elsewhere");
  await expect(control(page, "Stay")).toBeVisible();
  await field(page, "Inline banner").press("End");
  await page.keyboard.press("Backspace");
  await expect(control(page, "Stay")).toBeHidden();
  await expect(field(page, "Inline banner")).toBeFocused();
  // A navigation that had gone on would stand first in the log.
  await pick(page, "/scenarios/navigate");
  await expectLog(page, "Navigation events", [
    "start push /scenarios/navigate",
    "complete push /scenarios/navigate",
  ]);
});

test("the unload prompt alone asks on reload and lets a link through", async ({
  page,
  prompts,
}) => {
  await page.goto(href);
  await field(page, "Unload prompt alone").click();
  await type(page, "Unload prompt alone");
  await page.evaluate(() => void setTimeout(() => location.reload()));
  await expect.poll(() => prompts.seen).toEqual(["beforeunload"]);
  await expect(field(page, "Unload prompt alone")).toHaveValue("unsaved");
  await press(page, "Go elsewhere");
  await expectElsewhere(page);
  expect(prompts.seen).toHaveLength(1);
});

test(
  "a confirm that throws or rejects means Stay, and is reported",
  production,
  async ({ page, errors }) => {
    await page.goto(href);
    for (const label of ["A confirm that throws", "A confirm that rejects"]) {
      await type(page, label);
      await press(page, "Go elsewhere");
      await expectError(errors, /This confirm fails on purpose/);
      await expect(page).toHaveURL(href);
      await expect(field(page, label)).toHaveValue("unsaved");
      await press(page, `Save ${label}`);
    }
    await press(page, "Go elsewhere");
    await expectElsewhere(page);
  },
);

withAndWithoutNavigationApi(() => {
  test("a confirm that agrees at once keeps address and page together", async ({ page }) => {
    const label = "A confirm that agrees";
    await arrive(page, href);
    const ways = [
      [() => browserGo(page, -1), 1],
      [() => press(page, "Go elsewhere"), -1],
      [() => browserGo(page, 1), -1],
    ];
    for (const [leave, wayBack] of ways) {
      await type(page, label);
      await leave();
      await expectElsewhere(page);
      await browserGo(page, wayBack);
      await expect(field(page, label)).toHaveValue("");
      await expect(page).toHaveURL(href);
    }
    expect((await tabHistory(page)).paths.slice(1)).toEqual([elsewhere, href, elsewhere]);
  });
});
