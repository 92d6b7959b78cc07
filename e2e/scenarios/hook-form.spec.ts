import { answer, browserGo, expect, expectElsewhere, field, press, test, text, type } from "./demo";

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
