// One tab on one build of the app, and the things that are measured in it.
import { gzipSync } from "node:zlib";
import { countRenders } from "../../e2e/support/renders.mjs";

/** An init script. It clicks from within the page, as the driver's own work would disturb it. */
function stopwatch() {
  const dialog = "[role=alertdialog]";
  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

  /** Milliseconds from a click on a link until its page or a dialog is in the DOM. */
  function click(name) {
    const link = document.querySelector(`a[href="/${name}"]`);
    return new Promise((resolve) => {
      new MutationObserver((_, observer) => {
        const ms = performance.now() - start;
        const found = document.querySelector(`#${name}, ${dialog}`);
        if (!found) return;
        observer.disconnect();
        resolve({ ms, asked: found.id !== name });
      }).observe(document.body, { childList: true, subtree: true });
      const start = performance.now();
      link.click();
    });
  }

  async function clickAtRest(name) {
    await frame();
    await frame();
    return click(name);
  }

  window.toAndFro = async (navigations) => {
    for (let made = 0; made < navigations; made++) {
      await click(made % 2 ? "form" : "list");
      await frame();
    }
  };

  window.toPage = async (name) => {
    const { ms, asked } = await clickAtRest(name);
    if (asked) throw new Error("A clean form asked.");
    await frame();
    await click("form");
    await frame();
    return ms;
  };

  /** Undefined if the link left the unsaved form without asking. */
  window.toDialog = async () => {
    const { ms, asked } = await clickAtRest("list");
    if (!asked) return;
    await frame();
    document.querySelector(`${dialog} button`).click();
    do await frame();
    while (document.querySelector(dialog));
    return ms;
  };
}

export async function openTab(browser, url, { guards = 1, renders = false } = {}) {
  const page = await browser.newPage();
  const scripts = [];
  page.on("response", (reply) => reply.url().endsWith(".js") && scripts.push(reply.body()));
  await page.addInitScript(`sessionStorage.guards = ${guards}; (${stopwatch})()`);
  if (renders) await page.addInitScript(countRenders);
  await page.goto(`${url}/form`, { waitUntil: "networkidle" });
  await page.waitForSelector(`[data-guards="${guards}"]`);
  const bytes = (await Promise.all(scripts)).reduce((sum, code) => sum + gzipSync(code).length, 0);
  page.removeAllListeners("response");

  const type = () => page.getByLabel("Text").press("a");

  return {
    bytes,
    type,
    close: () => page.close(),
    toPage: (name) => page.evaluate(`toPage("${name}")`),
    toDialog: () => page.evaluate("toDialog()"),
    navigate: (times) => page.evaluate(`toAndFro(${times})`),
    /** Bytes of JavaScript heap that survive a garbage collection. */
    async heap() {
      const session = await page.context().newCDPSession(page);
      await session.send("HeapProfiler.collectGarbage");
      const { usedSize } = await session.send("Runtime.getHeapUsage");
      await session.detach();
      return usedSize;
    },
    async rendersOfKeystroke() {
      await page.evaluate("takeRenders()");
      await type();
      const { inside, outside } = await page.evaluate(
        "new Promise((idle) => requestIdleCallback(idle)).then(takeRenders)",
      );
      if (!inside) throw new Error("No render was counted, not even the form's own.");
      return outside;
    },
  };
}
