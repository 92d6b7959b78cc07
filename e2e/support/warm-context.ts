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
    // A save outlives its tab, and its reply could set a cookie during the next test.
    const saves = new Set();
    const listeners = Object.entries({
      framenavigated: note,
      request: (request) => request.method() === "POST" && saves.add(request),
      response: (response) => saves.delete(response.request()),
      requestfailed: (request) => saves.delete(request),
    });
    for (const [event, listener] of listeners) warm.context.on(event, listener);
    await use(warm.context);
    for (const [event, listener] of listeners) warm.context.off(event, listener);

    // The test may have crashed the renderer.
    const isClean = saves.size === 0 && (await reset(warm, origins).catch(() => false));
    if (isClean) spareContexts.set(options, warm);
    else await warm.context.close();
  },
};
