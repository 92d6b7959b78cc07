// A new browser context starts a renderer, which compiles React and Next again. So a worker's tests
// share a context, in which a blank tab keeps the renderer alive. Each test gets a tab of its own,
// with no cookies and empty storage. Only the HTTP cache stays.

async function open(browser, baseURL) {
  const context = await browser.newContext();
  const blank = await context.newPage();
  await blank.route("**", (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await blank.goto(baseURL);
  await blank.unrouteAll();
  await blank.evaluate("window.realDate = Date");
  return { context, blank };
}

/** Says whether nothing is left of the last test. */
async function reset({ context, blank }, origins) {
  await Promise.all(context.pages().map((tab) => tab === blank || tab.close()));
  await Promise.all([
    context.unrouteAll({ behavior: "ignoreErrors" }),
    context.setOffline(false),
    context.clearPermissions(),
    context.clearCookies(),
  ]);
  return blank.evaluate((visited) => {
    localStorage.clear();
    // Another origin's storage is out of reach, and a fake clock cannot be taken out.
    return visited.every((other) => other === origin) && Date === window.realDate;
  }, origins);
}

export const warmContextFixtures = {
  launchOptions: [
    ({ launchOptions: { args = [], ...options } }, use) =>
      use({ ...options, args: [...args, "--process-per-site"] }),
    { scope: "worker" },
  ],
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from it
  spareContexts: [({}, use) => use(new Map()), { scope: "worker" }],

  /** A test that sets another option of its context must add it here. */
  async context({ browser, spareContexts, baseURL, viewport, timezoneId, javaScriptEnabled }, use) {
    const options = JSON.stringify([baseURL, viewport, timezoneId, javaScriptEnabled]);
    const warm = spareContexts.get(options) ?? (await open(browser, baseURL));
    spareContexts.delete(options);

    const origins = [];
    const note = (frame) => /^http/.test(frame.url()) && origins.push(new URL(frame.url()).origin);
    await use(warm.context.on("framenavigated", note));
    warm.context.off("framenavigated", note);

    // The test may have crashed the renderer.
    if (await reset(warm, origins).catch(() => false)) spareContexts.set(options, warm);
    else await warm.context.close();
  },
};
