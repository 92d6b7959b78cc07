// One tab on one build of the app, and the things that are measured in it.
import { gzipSync } from "node:zlib";
import { countRenders } from "../support/renders.mjs";

/** An init script, so its listener is the first to hear a click. */
function stopwatch() {
  let clickedAt;
  addEventListener("click", () => (clickedAt = performance.now()), true);
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  window.timeUntil = (selector) => {
    window.timed = new Promise((resolve) => {
      new MutationObserver((_, observer) => {
        const now = performance.now();
        const found = document.querySelector(selector);
        if (!found) return;
        observer.disconnect();
        const result = { ms: now - clickedAt, matched: found.id || found.role };
        painted().then(() => resolve(result));
      }).observe(document.body, { childList: true, subtree: true });
    });
  };
}

export async function openTab(browser, url, { guards = 1, renders = false } = {}) {
  const page = await browser.newPage();
  const scripts = [];
  page.on("response", (reply) => reply.url().endsWith(".js") && scripts.push(reply.body()));
  await page.addInitScript(`sessionStorage.guards = ${guards}; (${stopwatch})()`);
  if (renders) await page.addInitScript(countRenders);
  await page.goto(`${url}/form`, { waitUntil: "networkidle" });
  const formReady = () => page.waitForSelector(`[data-guards="${guards}"]`);
  await formReady();
  const bytes = (await Promise.all(scripts)).reduce((sum, code) => sum + gzipSync(code).length, 0);
  page.removeAllListeners("response");

  const links = {};
  for (const name of ["form", "list", "live"]) {
    links[name] = await page.getByRole("link", { name }).boundingBox();
  }

  /** Milliseconds from a real click on a link until the page or a dialog is in the DOM. */
  async function click(name) {
    await page.evaluate(`timeUntil("#${name}, [role=alertdialog]")`);
    await page.mouse.click(links[name].x + 5, links[name].y + 5);
    return page.evaluate("timed");
  }

  const type = () => page.getByLabel("Text").press("a");

  return {
    bytes,
    type,
    close: () => page.close(),
    async toPage(name) {
      const { ms, matched } = await click(name);
      if (matched !== name) throw new Error(`${url} asked about a clean form.`);
      await click("form");
      await formReady();
      return ms;
    },
    /** Undefined if the link left the unsaved form without asking. */
    async toDialog() {
      const { ms, matched } = await click("list");
      if (matched !== "alertdialog") return;
      await page.evaluate(() => {
        for (const stay of document.querySelectorAll("[role=alertdialog] button:first-of-type")) {
          stay.click();
        }
      });
      await page.waitForFunction(() => !document.querySelector("[role=alertdialog]"));
      return ms;
    },
    async rendersOfKeystroke() {
      await page.evaluate("takeRenders()");
      await type();
      const { inside, outside } = await page.evaluate(
        "new Promise(requestIdleCallback).then(takeRenders)",
      );
      if (!inside) throw new Error("No render was counted, not even the form's own.");
      return outside;
    },
  };
}
