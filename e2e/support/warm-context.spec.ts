// Each test checks that the one before it has left nothing, and then leaves something itself.
import { expect, test } from "./test";

test.describe.configure({ mode: "default" });

const traces = {
  "storage, a cookie, a route, a tab and no connection": async ({ page, context }) => {
    await page.evaluate("localStorage.left = sessionStorage.left = document.cookie = 'left=1'");
    await context.route("**/icon.svg", (route) => route.abort());
    await context.newPage();
    await context.setOffline(true);
  },
  "a fake clock": ({ page }) => page.clock.setFixedTime(0),
  nothing() {},
};

for (const [name, leave] of Object.entries(traces)) {
  test(`a test starts afresh, and leaves ${name}`, async ({ page, context }) => {
    await page.goto("/icon.svg");
    const found = "[localStorage.length, sessionStorage.length, document.cookie, Date.now() > 0]";
    expect(await page.evaluate(found)).toEqual([0, 0, "", true]);
    // The other is the blank tab.
    expect(context.pages()).toHaveLength(2);
    await leave({ page, context });
  });
}
