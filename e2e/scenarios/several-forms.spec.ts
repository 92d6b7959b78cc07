import {
  answer,
  browserGo,
  control,
  expect,
  field,
  leaveDialog,
  press,
  test,
  text,
  tick,
  type,
  withAndWithoutNavigationApi,
} from "./demo";

const href = "/scenarios/several-forms";
const help = `${href}/help`;

test.beforeEach(({ page }) => page.goto(href));

test("two unsaved forms ask once, and Leave discards both", async ({ page }) => {
  await expect(text(page, "All saved")).toBeVisible();
  await type(page, "Profile");
  await type(page, "Billing");
  await expect(text(page, "Unsaved changes")).toBeVisible();
  await press(page, "Open the help page");
  await answer(page, "Leave");
  await expect(page).toHaveURL(help);
  await expect(text(page, "All saved")).toBeVisible();
  await press(page, "Open the forms");
  await expect(field(page, "Profile")).toHaveValue("");
  await expect(field(page, "Billing")).toHaveValue("");
});

test("hiding an unsaved form asks, and that or a save leaves the other's guard on", async ({
  page,
}) => {
  await type(page, "Profile");
  async function hide() {
    await tick(page, "Show the billing form");
    await answer(page, "Stay");
    await expect(field(page, "Billing")).toHaveValue("round 1");
    await tick(page, "Show the billing form");
    await answer(page, "Leave");
    await expect(field(page, "Billing")).toBeHidden();
    await expect(field(page, "Profile")).toHaveValue("unsaved");
  }
  for (const [round, end] of [() => press(page, "Save Billing"), hide].entries()) {
    await type(page, "Billing", `round ${round}`);
    await end();
    await press(page, "Open the help page");
    await answer(page, "Stay");
  }
  await press(page, "Save Profile");
  await expect(text(page, "All saved")).toBeVisible();
  await press(page, "Open the help page");
  await expect(page).toHaveURL(help);
});

test("a form that is saved under its open question leaves nothing stuck", async ({ page }) => {
  await type(page, "Billing");
  await press(page, "Open the help page");
  await expect(leaveDialog(page)).toBeVisible();
  // The dialog keeps the pointer out, so this stands for the app's own doing.
  await control(page, "Save Billing").dispatchEvent("click");
  await expect(page).toHaveURL(help);
  await expect(leaveDialog(page)).toBeHidden();
  await press(page, "Open the forms");
  await expect(page).toHaveURL(href);
});

test("signing out: Stay keeps the user in, and Leave does not ask twice", async ({ page }) => {
  await type(page, "Profile");
  // This guard is still on after Leave, so only the approval can keep it from asking again.
  await tick(page, "Always-on guard in the layout");
  await press(page, "Sign out");
  await answer(page, "Stay");
  await expect(text(page, "You are signed in.")).toBeVisible();
  await expect(field(page, "Profile")).toHaveValue("unsaved");

  await press(page, "Sign out");
  await answer(page, "Leave");
  await expect(page).toHaveURL(help);
  await expect(text(page, "You are signed out.")).toBeVisible();
  await press(page, "Open the forms");
  await answer(page, "Leave");
  await expect(field(page, "Profile")).toHaveValue("");
});

test("signing out with nothing unsaved does not ask", async ({ page }) => {
  await press(page, "Sign out");
  await expect(page).toHaveURL(help);
});

withAndWithoutNavigationApi(() => {
  test("an always-on guard in the layout asks every time", async ({ page }) => {
    await tick(page, "Always-on guard in the layout");
    const moves = [
      [() => press(page, "Open the help page"), help],
      [() => press(page, "Open the forms"), href],
      [() => browserGo(page, -1), help],
      [() => browserGo(page, 1), href],
    ];
    for (const [move, to] of moves) {
      await move();
      await expect(leaveDialog(page)).toContainText("The layout asks every time.");
      await answer(page, "Leave");
      await expect(page).toHaveURL(to);
      await expect(text(page, to === help ? "This is the help page." : "Profile")).toBeVisible();
    }
  });

  test("Back asks after a sign-out whose push led to the same page", async ({ page }) => {
    await press(page, "Open the help page");
    await expect(text(page, "This is the help page.")).toBeVisible();
    await tick(page, "Always-on guard in the layout");
    await press(page, "Sign out");
    await answer(page, "Leave");
    await expect(text(page, "You are signed out.")).toBeVisible();
    await browserGo(page, -1);
    await answer(page, "Stay");
    await expect(page).toHaveURL(help);
  });

  test("after Leave for a link that is a download, the text and its guard stay", async ({
    page,
  }) => {
    await type(page, "Profile");
    await press(page, "Export");
    await Promise.all([page.waitForEvent("download"), answer(page, "Leave")]);
    await expect(field(page, "Profile")).toHaveValue("unsaved");
    await press(page, "Open the help page");
    await answer(page, "Stay");
  });
});
