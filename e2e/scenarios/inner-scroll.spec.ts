import {
  browserGo,
  control,
  expect,
  pick,
  press,
  test,
  text,
  withAndWithoutNavigationApi,
} from "./demo";

const href = "/scenarios/inner-scroll";
const pane = (page) => page.getByRole("region", { name: "Inbox" });
const top = (page) => pane(page).evaluate((node) => Math.round(node.scrollTop));

withAndWithoutNavigationApi(() => {
  test("the inbox is where it was, also after its layout has been left", async ({ page }) => {
    await page.goto(href);
    await control(page, "Message 40").scrollIntoViewIfNeeded();
    const left = await top(page);
    expect(left).toBeGreaterThan(1000);

    await press(page, "Message 40");
    await expect(text(page, "You are reading message 40")).toBeVisible();
    expect(await top(page)).toBe(0);
    await press(page, "Back to the inbox");
    await expect.poll(() => top(page)).toBe(left);
    await expect(control(page, "Message 40")).toBeFocused();

    await pick(page, "/scenarios/drawer");
    await expect(pane(page)).toBeHidden();
    await pick(page, href);
    await expect(pane(page)).toBeVisible();
    expect(await top(page)).toBe(0);
    await browserGo(page, -2);
    await expect.poll(() => top(page)).toBe(left);
  });
});
