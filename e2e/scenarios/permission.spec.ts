import {
  browserGo,
  expect,
  leaveDialog,
  press,
  test,
  text,
  tick,
  withAndWithoutNavigationApi,
} from "./demo";

const href = "/scenarios/permission";

async function expectRefusal(page) {
  await expect(text(page, "Only admins may open that page.")).toBeVisible();
  await expect(page).toHaveURL(href);
  await expect(text(page, "open to everyone")).toBeVisible();
  await expect(leaveDialog(page)).toBeHidden();
}

withAndWithoutNavigationApi(() => {
  test("the admin page is refused with no dialog, by link and by Forward", async ({ page }) => {
    await page.goto(href);
    await press(page, "Admin page");
    await expectRefusal(page);

    await tick(page, "I am an admin");
    await press(page, "Admin page");
    await expect(text(page, "This is the admin page.")).toBeVisible();
    await browserGo(page, -1);
    await expect(text(page, "open to everyone")).toBeVisible();
    await tick(page, "I am an admin");
    await expect(text(page, "Only admins")).toBeHidden();
    await browserGo(page, 1);
    await expectRefusal(page);
  });
});

test("the address lets anyone in unasked, and the page says that the server must check", async ({
  page,
  prompts,
}) => {
  await page.goto(href);
  await press(page, "Public page");
  await page.goto(`${href}/admin`);
  await expect(text(page, "must check on the server")).toBeVisible();
  expect(prompts.seen).toEqual([]);
});
