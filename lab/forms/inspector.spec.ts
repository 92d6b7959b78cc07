import { answer, app, button, expect, field, leaveDialog, testOf } from "./form-page";

const test = testOf("lab/forms/inspector");
const toggle = (page) => page.getByRole("button", { name: /^Guards/ });
const panel = (page) => page.getByRole("region", { name: "Guard inspector" });

test.beforeEach(async ({ page, form }) => {
  await form.open("Silent");
  await field(page, "Title").fill("Soup");
  await field(page, "Title").press("Enter");
});

test("use of the inspector, by mouse or keyboard, leaves a later reset a sign of the save", async ({
  page,
}) => {
  await toggle(page).click();
  await expect(field(page, "Title")).toBeFocused();
  await expect(panel(page)).toContainText("unknown");

  await toggle(page).focus();
  await page.keyboard.press("Tab");
  await expect(panel(page)).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(panel(page)).toBeHidden();
  await expect(toggle(page)).toBeFocused();
  await page.keyboard.press("Enter");

  await app(page, () => document.forms[0].reset());
  await expect(panel(page)).toContainText("likelyThe app emptied or reset the fields");
});

test("it says when a press in the page has made later signs worthless", async ({ page }) => {
  await toggle(page).click();
  await button(page, "Help").click();
  await expect(panel(page)).toContainText("The user has pressed something since");
});

test("it opens while the question is up, and answers nothing", async ({ page }) => {
  await button(page, "Go").click();
  await expect(leaveDialog(page)).toBeVisible();
  await toggle(page).click();
  await expect(panel(page)).toContainText("Asking now");
  await answer(page, "Stay");
  await expect(panel(page)).toContainText("Asked last");
});
