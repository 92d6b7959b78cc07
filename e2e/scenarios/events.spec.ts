import {
  answer,
  browserGo,
  control,
  expect,
  expectError,
  expectLog,
  field,
  holdReplies,
  leaveDialog,
  listItems,
  logLines,
  pick,
  press,
  production,
  stopTime,
  test,
  text,
  tick,
  type,
  withAndWithoutNavigationApi,
} from "./demo";

const first = "/scenarios/events";
const ready = `${first}/ready`;
const title = "Navigation events";

const bar = (page) => page.locator("#nprogress .bar");
const pair = (navigation, end = "complete") => [`start ${navigation}`, `${end} ${navigation}`];
const expectEvents = (page, ...lines) => expectLog(page, title, lines.flat());
/** Longer than the bar's delay, and than its fading out. */
const aWhile = 2000;

/** Starts a navigation whose reply is held, and waits for the bar. Returns what lets it arrive. */
async function startSlowly(page, name, pathname) {
  const release = await holdReplies(page, pathname);
  await press(page, name);
  await expect(bar(page)).toBeAttached();
  return release;
}

test.beforeEach(async ({ page }) => {
  await page.goto(first);
  await expect(listItems(page, "This tab’s history")).toHaveText([first]);
});

withAndWithoutNavigationApi(() => {
  test("a link, Back, Forward and router.push each give one start and one end", async ({
    page,
  }) => {
    const moves = [
      [() => press(page, "Ready"), `push ${ready}`],
      [() => browserGo(page, -1), `traverse ${first}`],
      [() => browserGo(page, 1), `traverse ${ready}`],
      [() => press(page, "First page"), `push ${first}`],
      [() => press(page, "router.push"), `push ${ready}`],
    ];
    const expected = [];
    for (const [move, navigation] of moves) {
      await move();
      expected.push(pair(navigation));
      await expectEvents(page, ...expected);
    }
    await expect(listItems(page, "This tab’s history")).toHaveText([first, ready, first, ready]);
  });

  test("so do router.replace, a form, and a Server Action's redirect, also to the same URL", async ({
    page,
  }) => {
    const moves = [
      ["router.replace", `replace ${ready}`],
      ["next/form", `push ${ready}?from=form`],
      ["Server Action to the first", `push ${first}`],
      ["Server Action to the first", `push ${first}`],
      ["Server Action", `push ${ready}`],
    ];
    const expected = [];
    for (const [name, navigation] of moves) {
      await press(page, name);
      expected.push(pair(navigation));
      await expectEvents(page, ...expected);
    }
    await expect(text(page, "The ready page has arrived.")).toBeVisible();
    await expect(bar(page)).not.toBeAttached();
  });

  test("a superseded navigation is cancelled, by a link and by Back", async ({ page }) => {
    const slow = `${first}/slow`;
    await startSlowly(page, "Slow", slow);
    await press(page, "Ready");
    const once = [...pair(`push ${slow}`, "cancel"), ...pair(`push ${ready}`)];
    await expectEvents(page, once);
    await expect(bar(page)).not.toBeAttached();

    await startSlowly(page, "Slow", slow);
    await browserGo(page, -1);
    await expectEvents(page, once, pair(`push ${slow}`, "cancel"), pair(`traverse ${first}`));
    await expect(bar(page)).not.toBeAttached();
  });

  test("the bar ends on a redirect, also back to the same URL", async ({ page }) => {
    for (const [name, path, end] of [
      ["Redirecting to the first", "bounce", first],
      ["Redirecting", "redirect", ready],
    ]) {
      (await startSlowly(page, name, `${first}/${path}`))();
      await expect
        .poll(async () => (await logLines(page, title)).at(-1))
        .toMatch(new RegExp(`^complete \\w+ ${end}$`));
      await expect(page).toHaveURL(end);
      await expect(bar(page)).not.toBeAttached();
    }
    const kinds = (await logLines(page, title)).map((line) => line.split(" ")[0]);
    // In development, a redirect may supersede the navigation before it.
    const ends = test.info().project.name === "development" ? "complete|cancel" : "complete";
    expect(kinds.join(" ")).toMatch(new RegExp(`^(start (${ends}) ?)+$`));
  });

  test(
    "the bar ends on a missing page and on an error page",
    production,
    async ({ page, errors }) => {
      (await startSlowly(page, "Missing", `${first}/missing`))();
      await expect(text(page, "There is no such page.")).toBeVisible();
      await expect(bar(page)).not.toBeAttached();
      (await startSlowly(page, "Failing", `${first}/failing`))();
      await expect(text(page, "The page failed.")).toBeVisible();
      await expect(bar(page)).not.toBeAttached();
      await expectEvents(page, pair(`push ${first}/missing`), pair(`push ${first}/failing`));
      await expectError(errors, /React error #441|Server Components render/);
    },
  );

  for (const [failure, name, path, reply] of [
    ["a lost connection", "Ready", ready, (route) => route.abort("internetdisconnected")],
    ["a 404", "No such route", `${first}/no-such-route`, (route) => route.continue()],
  ]) {
    test(`${failure} is an error, and ends the bar`, production, async ({ page, errors }) => {
      // Next falls back to loading the document. A 204 keeps this one on screen, to be read.
      const request = new Promise((held) =>
        page.route(
          (url) => url.pathname === path,
          (route) =>
            route.request().isNavigationRequest() ? route.fulfill({ status: 204 }) : held(route),
        ),
      );
      await press(page, name);
      await expect(bar(page)).toBeAttached();
      await reply(await request);
      await expectEvents(page, pair(`push ${path}`, "error"));
      await expect(bar(page)).not.toBeAttached();
      await expectError(errors, /Failed to (fetch RSC|load resource)/);
    });
  }

  test("the bar waits for Leave, and never runs after Stay", async ({ page }) => {
    await press(page, "Ready");
    await expectEvents(page, pair(`push ${ready}`));
    await type(page, "Note");
    await holdReplies(page, `${first}/slow`);
    await page.clock.install();
    for (const move of [() => browserGo(page, -1), () => press(page, "Slow")]) {
      await move();
      await expect(leaveDialog(page)).toBeVisible();
      await page.clock.runFor(aWhile);
      await expect(bar(page)).not.toBeAttached();
      await answer(page, "Stay");
      await page.clock.runFor(aWhile);
      await expect(bar(page)).not.toBeAttached();
    }
    await press(page, "Slow");
    await answer(page, "Leave");
    await expect(bar(page)).toBeAttached();
    await expectEvents(page, pair(`push ${ready}`), `start push ${first}/slow`);
  });

  test("the same URL, a hash, a new tab, a cancelled click and a shallow update start nothing", async ({
    page,
  }) => {
    await stopTime(page);
    for (const name of [
      "First page",
      "Hash link",
      "New tab",
      "Cancelled click",
      "Shallow update",
    ]) {
      await press(page, name);
      await page.clock.runFor(200);
      expect(await bar(page).count(), name).toBe(0);
    }
    await expect(page).toHaveURL(`${first}?shallow=1`);
    await press(page, "Ready");
    await expectEvents(page, pair(`push ${ready}`));
  });

  test("a navigation that ends within the delay shows no bar", async ({ page }) => {
    const release = await holdReplies(page, ready);
    await stopTime(page);
    await press(page, "Ready");
    await expectEvents(page, `start push ${ready}`);
    await page.clock.runFor(149);
    release();
    await expectEvents(page, pair(`push ${ready}`));
    for (const step of [0, 1, 100, aWhile]) {
      await page.clock.runFor(step);
      expect(await bar(page).count()).toBe(0);
    }
  });
});

test("the slow page keeps the bar and the full-page spinner up until it is there", async ({
  page,
}) => {
  const spinner = page.getByLabel("Loading the page");
  await tick(page, "Full-page spinner");
  const release = await startSlowly(page, "Slow", `${first}/slow`);
  await expect(spinner).toBeVisible();
  release();
  await expect(spinner).toBeHidden();
  expect(await text(page, "The slow page has arrived.").count()).toBe(1);
  await expect(bar(page)).not.toBeAttached();
});

test("the bar is a named progressbar that follows the theme and reduced motion", async ({
  page,
}) => {
  await tick(page, "Busy");
  await expect(page.getByRole("progressbar", { name: "Loading" })).toHaveCSS("height", "3px");
  await expect(page.locator("#nprogress .spinner")).not.toBeAttached();
  await expect(bar(page)).toHaveCSS("background-color", "rgb(29, 78, 216)");
  await expect(bar(page)).not.toHaveCSS("transform", "none");
  await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
  await expect(bar(page)).toHaveCSS("background-color", "rgb(138, 180, 255)");
  await expect(bar(page)).toHaveCSS("transform", "none");
  await expect(bar(page)).toHaveCSS("transition-duration", "0s");
});

test("the bar takes a colour, a height, a delay and a spinner, and the usual one returns", async ({
  page,
}) => {
  await tick(page, "Custom bar");
  await stopTime(page);
  await tick(page, "Busy");
  await page.clock.runFor(599);
  expect(await bar(page).count()).toBe(0);
  await page.clock.runFor(1);
  await expect(bar(page)).toHaveCSS("background-color", "rgb(219, 39, 119)");
  await expect(bar(page)).toHaveCSS("height", "6px");
  await expect(page.locator("#nprogress .spinner")).toBeAttached();

  await tick(page, "Busy");
  await page.clock.runFor(aWhile);
  await tick(page, "Custom bar");
  await tick(page, "Busy");
  await page.clock.runFor(150);
  await expect(bar(page)).toHaveCSS("height", "3px");
});

test("overlapping work keeps the bar up until the last of it ends", async ({ page }) => {
  await stopTime(page);
  await tick(page, "Busy");
  await press(page, "Work for two seconds");
  await tick(page, "Busy");
  await press(page, "Ready");
  await expectEvents(page, pair(`push ${ready}`));
  await page.clock.runFor(1900);
  await expect(bar(page)).toBeAttached();
  await page.clock.runFor(aWhile);
  await expect(bar(page)).not.toBeAttached();
});

test(
  "a listener that throws harms neither the navigation nor later listeners",
  production,
  async ({ page, errors }) => {
    await tick(page, "A listener that throws");
    await tick(page, "Full-page spinner");
    const release = await startSlowly(page, "Ready", ready);
    await expect(page.getByLabel("Loading the page")).toBeVisible();
    release();
    await expectEvents(page, pair(`push ${ready}`));
    await expectError(errors, /This listener fails on purpose/);
  },
);

test("another form's redirect asks about the layout's note, and Stay keeps it", async ({
  page,
}) => {
  await type(page, "Note");
  await press(page, "Server Action");
  await answer(page, "Stay");
  await expect(field(page, "Note")).toHaveValue("unsaved");
  await expect(page).toHaveURL(first);
  await press(page, "Server Action");
  await answer(page, "Leave");
  await expect(text(page, "The ready page has arrived.")).toBeVisible();
});

test("a page and its redirect share one bar", production, async ({ page }) => {
  await holdReplies(page, ready);
  const release = await startSlowly(page, "Redirecting", `${first}/redirect`);
  const shown = await bar(page).elementHandle();
  await stopTime(page);
  release();
  await expectEvents(page, pair(`push ${first}/redirect`), `start replace ${ready}`);
  await page.clock.runFor(aWhile);
  expect(await shown.evaluate((element) => element.isConnected)).toBe(true);
});

test("the error of a route that does not exist is in the log after Back", async ({
  page,
  errors,
}) => {
  await press(page, "No such route");
  await expect(page.getByRole("heading", { name: "Page not found" })).toBeVisible();
  await page.goBack();
  const lines = pair(`push ${first}/no-such-route`, "error");
  await expect(listItems(page, title)).toHaveText(lines.reverse());
  await expectError(errors, /404/);
});

test("on a phone the latest events are in sight, beside buttons of 44 px", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await control(page, "Ready").evaluate((link) => link.scrollIntoView());
  await press(page, "Ready");
  const latest = page.locator("[data-latest-events]");
  await expect(latest).toContainText("complete push …/events/ready");
  await expect(latest).toBeInViewport({ ratio: 1 });
  await expect(control(page, "Ready")).toBeInViewport();
  await expect(control(page, "Ready")).toHaveCSS("height", "44px");
});

test("after Leave for another page of its layout, the note keeps its text and its guard", async ({
  page,
}) => {
  await type(page, "Note");
  await press(page, "Ready");
  await answer(page, "Leave");
  await expect(text(page, "The ready page has arrived.")).toBeVisible();
  await expect(field(page, "Note")).toHaveValue("unsaved");

  await pick(page, "/scenarios/discard");
  await answer(page, "Leave");
  await expect(page).toHaveURL("/scenarios/discard");
  await browserGo(page, -1);
  await expect(field(page, "Note")).toHaveValue("");
});

test("Stay ends the question about a page's redirect, which goes on once the note is saved", async ({
  page,
}) => {
  await page.clock.install();
  const release = await holdReplies(page, ready);
  await press(page, "Redirecting");
  await expectEvents(page, pair(`push ${first}/redirect`), `start replace ${ready}`);
  await type(page, "Note");
  release();
  await answer(page, "Stay");

  await page.clock.runFor(aWhile);
  await expect(leaveDialog(page)).toBeHidden();
  await expect(page).toHaveURL(`${first}/redirect`);
  await press(page, "Save Note");
  await expect(text(page, /^Saved$/)).toBeVisible();
  await expect(text(page, "The ready page has arrived.")).toBeVisible();
});
