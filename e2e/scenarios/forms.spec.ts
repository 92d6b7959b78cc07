import {
  answer,
  browserGo,
  control,
  demo,
  expect,
  expectElsewhere,
  expectLog,
  field,
  listItems,
  press,
  test,
  text,
  tick,
  type,
} from "./demo";

const status = (page) => demo(page).locator("p[role=status]");
const ingredients = (page) => demo(page).getByRole("textbox", { name: /^Ingredient/ });

test("a form of widgets comes back whole after a reload, and survives a refusal", async ({
  page,
  prompts,
}) => {
  prompts.accept = true;
  await page.goto("/scenarios/widgets");
  await field(page, "Method").fill("Boil.");
  await field(page, "Course").click();
  await page.getByRole("option", { name: "Starter" }).click();
  await field(page, "Share with the team").click();
  await press(page, "Add an ingredient");
  await ingredients(page).last().fill("Salt");
  await type(page, "Name", "Soup");
  await page.reload();
  await press(page, "Restore");

  async function expectEdits() {
    await expect(field(page, "Method")).toHaveText("Boil.");
    await expect(field(page, "Course")).toContainText("Starter");
    await expect(field(page, "Share with the team")).toBeChecked();
    await expect(ingredients(page).nth(2)).toHaveValue("Salt");
  }
  await expectEdits();
  await press(page, "Save");
  await expect(field(page, "Name")).toHaveAccessibleDescription(/already a recipe/);
  await expect(field(page, "Name")).toBeFocused();
  await expectEdits();

  await type(page, "Name", "Leek soup");
  await press(page, "Go elsewhere");
  await answer(page, "Save and leave");
  await expectElsewhere(page);
  await browserGo(page, -1);
  await expectEdits();

  await field(page, "Method").fill("Thrown away");
  await press(page, "Go elsewhere");
  await answer(page, "Leave");
  await expectElsewhere(page);
  await browserGo(page, -1);
  await expectEdits();
  await press(page, "Go elsewhere");
  await expectElsewhere(page);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  await page.goto("/scenarios/widgets");
  await expectEdits();
});

test("part of a word in bold is one changed field", async ({ page, prompts }) => {
  prompts.accept = true;
  await page.goto("/scenarios/widgets");
  await field(page, "Method").click();
  await page.keyboard.press("End");
  await page.keyboard.type(" Un");
  await page.keyboard.press("ControlOrMeta+b");
  await page.keyboard.type("salted");
  await expect(field(page, "Method").locator("strong")).toHaveText("salted");
  await page.reload();
  await expect(control(page, "Changed fields (1)")).toBeVisible();
});

test("on a phone, Undo is in view after Discard", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 500 });
  await page.goto("/scenarios/widgets");
  await type(page, "Name", "Soup");
  await press(page, "Discard");
  await expect(control(page, "Undo")).toBeInViewport({ ratio: 1 });
  await press(page, "Undo");
  await expect(field(page, "Name")).toHaveValue("Soup");
});

test("the focus stays in the list of rows as they are added, moved and removed", async ({
  page,
}) => {
  await page.goto("/scenarios/widgets");
  await press(page, "Add an ingredient");
  await expect(ingredients(page).nth(2)).toBeFocused();
  await press(page, "Move ingredient 3 up");
  await expect(control(page, "Move ingredient 2 up")).toBeFocused();
  await page.keyboard.press("Enter");
  await page.keyboard.press("Enter");
  await expect(control(page, "Move ingredient 1 up")).toBeFocused();
  await expect(ingredients(page).nth(1)).toHaveValue("3 leeks");
  await press(page, "Remove ingredient 2");
  await expect(control(page, "Remove ingredient 2")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(control(page, "Add an ingredient")).toBeFocused();
  await expect(ingredients(page)).toHaveCount(1);
});

test("autosave saves after a pause and on the way out, and asks if the server fails", async ({
  page,
}) => {
  await page.goto("/scenarios/autosave");
  await type(page, "Entry", "Rain");
  await expectLog(page, "Saves", ["autosave: 4 characters"]);
  await test.step("the saved record comes back without disturbing the typing", async () => {
    await page.keyboard.type("\nSun");
    await expect(listItems(page, "Saves")).toHaveCount(2);
    await expect(listItems(page, "Saves").first()).toHaveText("autosave: 8 characters");
    await page.keyboard.type("ny");
    await expect(field(page, "Entry")).toHaveValue("Rain\nSunny");
  });
  await tick(page, "Failing");
  await type(page, "Entry", "Rain again");
  await press(page, "Go elsewhere");
  await answer(page, "Stay");
  await expect(text(page, "The server is failing")).toBeVisible();
  await tick(page, "Slow");
  await press(page, "Go elsewhere");
  await expect(status(page)).toHaveText("Saving…");
  await expectElsewhere(page);
});

test("an expired sign-in keeps the page, and the text is saved after signing in", async ({
  page,
  context,
}) => {
  await page.goto("/scenarios/expired-sign-in");
  const reply = demo(page).getByRole("textbox", { name: "Reply" });
  await reply.fill("A long reply");
  await press(page, "Let my sign-in expire");
  await expect(text(page, "Your sign-in has expired.")).toBeVisible();
  await press(page, "Save");
  await expect(text(page, "You have been signed out")).toBeVisible();

  const opened = context.waitForEvent("page");
  await press(page, "Sign in, in a new tab");
  const tab = await opened;
  await tab.getByRole("button", { name: "Sign in" }).click();
  await expect(tab.getByText("Signed in.")).toBeVisible();
  // Playwright keeps every tab focused, so it sends no such event itself.
  await page.evaluate(() => dispatchEvent(new Event("focus")));
  await expect(demo(page).locator("output")).toHaveText("You are signed in.");
  await press(page, "Save");
  await expect(status(page)).toHaveText("Saved");
  await expect(reply).toHaveValue("A long reply");
});
