// The dialog and the bar under hard conditions. e2e/engines has them over Radix, in three browsers.
import { answer, browserGo, holdReplies, hydrated, leaveDialog } from "./support/browser";
import { expect, errorFreeTest as test } from "./support/test";

const field = (page) => page.getByLabel("Type something");
const link = (page) => page.getByRole("link", { name: "Try the editor" });
const editor = (page) => page.getByRole("textbox", { name: "Title" });
const isBarCode = (code) => code.includes("trickleSpeed");

async function openUnsaved(page) {
  await page.goto("/");
  await (await hydrated(field(page))).fill("unsaved");
}

test("under a Content Security Policy with nonces, the dialog, its scroll lock and the bar work", async ({
  page,
}) => {
  // The home page is prerendered, so the nonces are added here. e2e/engines has Next's own.
  await page.route("/", async (route) => {
    const response = await route.fetch();
    const policy =
      "default-src 'self'; script-src 'nonce-a1' 'strict-dynamic'; style-src 'self' 'nonce-a1'";
    await route.fulfill({
      contentType: "text/html",
      headers: { "content-security-policy": policy },
      body: (await response.text()).replace(/<(script|link)\b/g, '<$1 nonce="a1"'),
    });
  });
  await page.addInitScript(() => {
    window.violations = [];
    addEventListener("securitypolicyviolation", (event) =>
      violations.push(event.violatedDirective),
    );
  });
  await holdReplies(page, "/articles/1/edit");
  await page.setViewportSize({ width: 800, height: 400 });
  await openUnsaved(page);

  await link(page).click();
  await expect(leaveDialog(page)).toHaveAccessibleName("Leave without saving?");
  await expect(leaveDialog(page)).toHaveAccessibleDescription(/changes that are not saved/);
  await expect(page.locator("body")).toHaveCSS("overflow", "hidden");
  await answer(page, "Leave");
  await expect(page.locator("body")).toHaveCSS("overflow", "visible");
  await expect(page.getByRole("progressbar")).toHaveCSS("height", "3px");
  expect(await page.evaluate("violations")).toEqual([]);

  // The policy is in force: this is how a script would lock the scroll.
  await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement("style"), { textContent: "p{}" }));
  });
  await expect.poll(() => page.evaluate("violations")).toEqual(["style-src-elem"]);
});

test("the question appears when no more code can be loaded", async ({ page, context }) => {
  await page.goto("/");
  await hydrated(field(page));
  await context.setOffline(true);
  await field(page).fill("unsaved");
  await link(page).click();
  await answer(page, "Stay");
  await expect(field(page)).toHaveValue("unsaved");
});

test("the bar's code comes after the page's own, and Leave arrives if it is missing", async ({
  page,
  request,
}) => {
  const missing = [];
  await page.route("**/*.js", async (route) => {
    const response = await route.fetch();
    if (!isBarCode(await response.text())) return route.fulfill({ response });
    missing.push(new URL(route.request().url()).pathname);
    await route.fulfill({ status: 404 });
  });
  const release = await holdReplies(page, "/articles/1/edit");
  await openUnsaved(page);
  await expect.poll(() => missing).not.toEqual([]);
  expect(await (await request.get("/")).text()).not.toContain(missing[0]);

  await page.clock.install();
  await link(page).click();
  await answer(page, "Leave");
  await page.clock.runFor(1000);
  release();
  await expect(editor(page)).toBeVisible();
  await page.unrouteAll({ behavior: "ignoreErrors" });
});

test("after Stay, typing goes on where it stopped", async ({ page }) => {
  await page.goto("/articles");
  await (await hydrated(page.getByRole("link", { name: "Guarded" }))).click();
  await field(page).pressSequentially("one");
  await browserGo(page, -1);
  await leaveDialog(page).getByRole("heading").click();
  await answer(page, "Stay");
  await page.keyboard.type(" two");
  await expect(field(page)).toHaveValue("one two");
});
