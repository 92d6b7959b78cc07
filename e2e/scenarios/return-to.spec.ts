import {
  control,
  demo,
  expect,
  press,
  tabHistory,
  test,
  text,
  withAndWithoutNavigationApi,
} from "./demo";

const href = "/scenarios/return-to";

withAndWithoutNavigationApi(() => {
  test("the way back keeps the filter and adds no entry, over several steps and a reload", async ({
    page,
  }) => {
    await page.goto(href);
    await press(page, "Vegetables");
    await expect(control(page, "Fig")).toBeHidden();
    await press(page, "Leek");
    for (const photo of [2, 3]) {
      await press(page, "Next photo");
      await expect(text(page, `Leek, photo ${photo}`)).toBeVisible();
    }
    await page.reload();
    const { paths } = await tabHistory(page);
    await expect(control(page, "Back to the list")).toHaveAttribute(
      "href",
      `${href}?kind=vegetables`,
    );
    await press(page, "Back to the list");
    await expect(control(page, "Turnip")).toBeVisible();
    await expect(control(page, "Fig")).toBeHidden();
    await expect(demo(page).locator("[aria-current=true]:visible")).toHaveText("Vegetables");
    await expect(control(page, "Leek")).toBeFocused();
    expect(await tabHistory(page)).toEqual({ paths, index: 1 });
  });

  test("from a deep link, it leads to the plain list", async ({ page }) => {
    await page.goto(`${href}/item?name=Fig`);
    await press(page, "Back to the list");
    await expect(page).toHaveURL(href);
  });
});
