// Each test checks that the one before it has left nothing, and then leaves something itself.
import { once } from "node:events";
import { createServer } from "node:http";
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

let replyLate = async () => {};

test("a test leaves a save whose reply comes late, with a cookie", async ({ page }) => {
  const server = createServer().listen(0, "localhost");
  await once(server, "listening");
  await page.goto("/icon.svg");
  const url = `http://localhost:${server.address().port}`;
  const init = { method: "POST", mode: "no-cors", credentials: "include", keepalive: true };
  const arrival = once(server, "request");
  await page.evaluate(([url, init]) => void fetch(url, init), [url, init]);
  const [, response] = await arrival;
  replyLate = async () => {
    // The browser closes the connection once it has dealt with the reply, or has given up on it.
    response.writeHead(200, { "set-cookie": "late=1", connection: "close" }).end();
    await once(server.close(), "close");
  };
});

test("the next does not get that cookie", async ({ page, context }) => {
  await replyLate();
  await page.goto("/icon.svg");
  expect(await context.cookies()).toEqual([]);
});
