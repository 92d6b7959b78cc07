import {
  answer,
  browserGo,
  expect,
  expectElsewhere,
  expectError,
  field,
  leaveDialog,
  press,
  test,
  text,
  type,
} from "./demo";

test.beforeEach(({ page }) => page.goto("/scenarios/hook-form"));

test("a changed field asks, also after a refused save, and Leave resets it", async ({ page }) => {
  await type(page, "Team", "");
  await press(page, "Go elsewhere");
  await answer(page, "Stay");
  await press(page, "Save");
  await expect(text(page, "Name the team.")).toBeVisible();
  await press(page, "Go elsewhere");
  await answer(page, "Leave");
  await expectElsewhere(page);
  await browserGo(page, -1);
  await expect(field(page, "Team")).toHaveValue("Night desk");
  await expect(text(page, "Name the team.")).toBeHidden();
});

test("a field that is changed back, or saved, does not ask", async ({ page }) => {
  await type(page, "City", "Porto");
  await expect(text(page, "Unsaved")).toBeVisible();
  await type(page, "City", "Lisbon");
  await press(page, "Go elsewhere");
  await expectElsewhere(page);

  await browserGo(page, -1);
  await type(page, "City", "Porto");
  await press(page, "Save");
  await expect(text(page, /^Saved$/)).toBeVisible();
  await press(page, "Go elsewhere");
  await expectElsewhere(page);
  await browserGo(page, -1);
  await expect(field(page, "City")).toHaveValue("Porto");
});

test("a lost connection is not called a refused validation", async ({ page, context, errors }) => {
  // "Save and leave" is offered once the form has seen a result.
  await type(page, "City", "Faro");
  await press(page, "Save");
  await expect(text(page, /^Saved$/)).toBeVisible();
  await type(page, "City", "Porto");
  await context.setOffline(true);
  await press(page, "Save");
  const facts = page.getByRole("region", { name: "Why it asks" });
  await expect(facts).toContainText("You are offline.");
  await press(page, "Go elsewhere");
  await leaveDialog(page).getByRole("button", { name: "Save and leave" }).click();
  await expect(leaveDialog(page).getByRole("alert")).toContainText("You are offline.");
  await expectError(errors, /ERR_INTERNET_DISCONNECTED/);
});
