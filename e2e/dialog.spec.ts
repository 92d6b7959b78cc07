// Both dialogs and the bar under hard conditions. lab/engines has them over menus and modals.
import { readdirSync, readFileSync } from "node:fs";
import {
  answer,
  browserGo,
  goOffline,
  holdReplies,
  hydrated,
  leaveDialog,
} from "./support/browser";
import { expect, errorFreeTest as test } from "./support/test";

const field = (page) => page.getByLabel("Type something");
const link = (page) => page.getByRole("link", { name: "Try the editor" });
const editor = (page) => page.getByRole("textbox", { name: "Title" });
const isBarCode = (code) => code.includes("trickleSpeed");

const choice = (page, name) => leaveDialog(page).getByRole("button", { name, exact: true });

const tags = { native: "DIALOG", Radix: "DIV" };
const expectDialog = (page, kind) =>
  expect(leaveDialog(page)).toHaveJSProperty("tagName", tags[kind]);

/** The built files that hold Radix's alert dialog. */
function radixChunks() {
  const folder = ".next/static";
  const chunks = readdirSync(folder, { recursive: true }).filter(
    (file) =>
      file.endsWith(".js") &&
      readFileSync(`${folder}/${file}`, "utf8").includes("AlertDialogContent"),
  );
  expect(chunks).not.toEqual([]);
  return new RegExp(chunks.map((file) => file.split(/[\\/]/).at(-1)).join("|"));
}

test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    window.settled = new Set();
    for (const type of ["load", "error"]) {
      document.addEventListener(type, ({ target }) => settled.add(target), true);
    }
  }),
);

/** Waits until Radix's chunk, and every other script, have run or failed. */
const radixSettled = (page) =>
  page.waitForFunction((chunks) => {
    // A script that has failed may have been taken out of the document.
    const waiting = [...document.querySelectorAll("script[src]:not([nomodule])")].filter(
      (script) => !settled.has(script),
    );
    return waiting.length === 0 && [...settled].some(({ src }) => chunks.test(src));
  }, radixChunks());

/** Opens a page in a tab that asks with that dialog: the native one if Radix cannot be fetched. */
async function open(page, path, kind) {
  if (kind === "native") await page.route(radixChunks(), (route) => route.abort());
  await page.goto(path);
  await radixSettled(page);
}

async function openUnsaved(page) {
  await page.goto("/");
  await (await hydrated(field(page))).fill("unsaved");
}

test("the bar shows under a policy that requires Trusted Types", async ({ page }) => {
  await page.route("/", async (route) => {
    const headers = { "content-security-policy": "require-trusted-types-for 'script'" };
    const body = await (await route.fetch()).text();
    await route.fulfill({ contentType: "text/html", headers, body });
  });
  // Next needs this much to load its chunks. No string passes for HTML.
  await page.addInitScript(() =>
    trustedTypes.createPolicy("default", { createScriptURL: (url) => url }),
  );
  const release = await holdReplies(page, "/articles/1/edit");
  await page.goto("/");
  await (await hydrated(link(page))).click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  release();
  await expect(page.getByRole("progressbar")).toBeHidden();
  await expect(page.evaluate("document.body.innerHTML = '<p>'")).rejects.toThrow("TrustedHTML");
});

for (const kind of Object.keys(tags)) {
  test.describe(`the ${kind} dialog`, () => {
    test("under a Content Security Policy with nonces, the dialog, its scroll lock and the bar work", async ({
      page,
    }) => {
      // The home page is prerendered, so the nonces are added here. lab/engines has Next's own.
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
      await open(page, "/", kind);
      await field(page).fill("unsaved");

      await link(page).click();
      await expectDialog(page, kind);
      await expect(leaveDialog(page)).toHaveAccessibleName("Leave without saving?");
      await expect(leaveDialog(page)).toHaveAccessibleDescription(/changes that are not saved/);
      await expect(page.locator("body")).toHaveCSS("overflow", "hidden");
      await answer(page, "Leave");
      await expect(page.locator("body")).toHaveCSS("overflow", "visible");
      await expect(page.getByRole("progressbar")).toHaveCSS("height", "3px");
      expect(await page.evaluate("violations")).toEqual([]);

      // The policy is in force: this is how a script would lock the scroll.
      await page.evaluate(() => {
        document.head.append(
          Object.assign(document.createElement("style"), { textContent: "p{}" }),
        );
      });
      await expect.poll(() => page.evaluate("violations")).toEqual(["style-src-elem"]);
    });

    test("after Stay, typing goes on where it stopped", async ({ page }) => {
      await open(page, "/articles", kind);
      await (await hydrated(page.getByRole("link", { name: "Guarded" }))).click();
      await field(page).pressSequentially("one");
      await browserGo(page, -1);
      await expectDialog(page, kind);
      await leaveDialog(page).getByRole("heading").click();
      await answer(page, "Stay");
      await page.keyboard.type(" two");
      await expect(field(page)).toHaveValue("one two");

      await test.step("the focus stays in the question, also after a click beside it", async () => {
        await link(page).click();
        await expect(choice(page, "Stay")).toBeFocused();
        await page.keyboard.press("Tab");
        await expect(choice(page, "Leave")).toBeFocused();
        await page.mouse.click(5, 5);
        await page.keyboard.type("x");
        await page.keyboard.press("Escape");
        await expect(leaveDialog(page)).toBeHidden();
        await expect(link(page)).toBeFocused();
        await expect(field(page)).toHaveValue("one two");
      });

      await test.step("the page takes clicks after a menu that closed under the question", async () => {
        // What a menu does whose copy of Radix is not the dialog's.
        await page.evaluate('document.body.style.pointerEvents = "none"');
        await browserGo(page, -1);
        await expect(choice(page, "Stay")).toBeFocused();
        await page.evaluate('document.body.style.pointerEvents = ""');
        await answer(page, "Stay");
        await expect(page.locator("body")).toHaveCSS("pointer-events", "auto");
      });

      await test.step("the backdrop covers the scrollbar's gutter, and the page keeps still", async () => {
        const { width } = page.viewportSize();
        const pixelAt = (x) => page.screenshot({ clip: { x, y: 300, width: 1, height: 1 } });
        const before = await page.locator("body").boundingBox();
        expect(before.width).toBeLessThan(width);
        await link(page).click();
        await expect(leaveDialog(page)).toBeVisible();
        expect(await pixelAt(width - 2)).toEqual(await pixelAt(1));
        expect(await page.locator("body").boundingBox()).toEqual(before);
      });
    });
  });
}

test("Radix comes after the page's own code, and an open question keeps its dialog", async ({
  page,
  request,
}) => {
  const chunks = radixChunks();
  for (const path of ["/", "/articles/1", "/articles/1/edit"]) {
    expect(await (await request.get(path)).text()).not.toMatch(chunks);
  }
  const held = new Promise((resolve) => page.route(chunks, resolve));
  await openUnsaved(page);
  const route = await held;
  await link(page).click();
  await expectDialog(page, "native");
  await route.continue();
  await radixSettled(page);
  await expectDialog(page, "native");
  await answer(page, "Stay");

  await test.step("above a <dialog> of the page's, the native one asks", async () => {
    await page.evaluate('document.body.appendChild(document.createElement("dialog")).showModal()');
    await link(page).dispatchEvent("click");
    await expectDialog(page, "native");
    await answer(page, "Stay");
    await page.evaluate('document.querySelector("dialog").remove()');
  });

  await test.step("the next question is Radix's, and so is Delete's", async () => {
    await link(page).click();
    await expectDialog(page, "Radix");
    await answer(page, "Leave");
    await expect(editor(page)).toBeVisible();
    await page.unroute(chunks);
    await open(page, "/articles/1", "Radix");
    await page.getByRole("button", { name: "Delete" }).click();
    await expectDialog(page, "Radix");
  });
});

test("the question appears when no more code can be loaded", async ({ page }) => {
  await page.goto("/");
  await hydrated(field(page));
  await goOffline(page);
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
