import { expect } from "@playwright/test";

/** Waits until React has taken over an element, so that its handlers run. */
export async function hydrated(locator) {
  await expect
    .poll(() =>
      locator.evaluate((node) => Object.keys(node).some((key) => /^__reactProps/.test(key))),
    )
    .toBe(true);
  return locator;
}

const sessions = new WeakMap();

/** One DevTools session for each page. */
export function devtools(page) {
  if (!sessions.has(page)) sessions.set(page, page.context().newCDPSession(page));
  return sessions.get(page);
}

/** The tab's real history: its paths, and the position in it. */
export async function tabHistory(page) {
  const { entries, currentIndex } = await (await devtools(page)).send("Page.getNavigationHistory");
  return {
    index: currentIndex,
    paths: entries.map(({ url }) => url.replace(/^http:\/\/[^/]+/, "")),
  };
}

/** The browser's own Back (-1) and Forward (1) buttons, or a jump from their menu. */
export async function browserGo(page, delta) {
  const session = await devtools(page);
  const { entries, currentIndex } = await session.send("Page.getNavigationHistory");
  await session.send("Page.navigateToHistoryEntry", { entryId: entries[currentIndex + delta].id });
}

/** Evaluates an expression with no user gesture, which `page.evaluate` would count as. */
export async function quietly(page, expression) {
  const { result, exceptionDetails } = await (await devtools(page)).send("Runtime.evaluate", {
    expression,
    returnByValue: true,
    awaitPromise: true,
  });
  if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
  return result.value;
}

/** With no cache either, so the page has only the code that it has loaded itself. */
export async function goOffline(page) {
  await page.context().setOffline(true);
  await (await devtools(page)).send("Network.clearBrowserCache");
}

/** The page is no wider than its window, and no link or button is so narrow that it splits a word. */
export async function expectToFit(page) {
  const { width, split } = await page.evaluate(() => {
    const texts = [...document.querySelectorAll("a, button")].flatMap(({ childNodes }) =>
      [...childNodes].filter((node) => node instanceof Text),
    );
    const isSplit = (text, { index, 0: word }) => {
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + word.length);
      return range.getClientRects().length > 1;
    };
    return {
      width: document.documentElement.scrollWidth,
      split: texts.flatMap((text) =>
        [...text.data.matchAll(/\b\w{2,12}\b/g)].filter((word) => isSplit(text, word)).flat(),
      ),
    };
  });
  expect(width).toBeLessThanOrEqual(page.viewportSize().width);
  expect(split, "words that are split").toEqual([]);
}

export const leaveDialog = (page) => page.getByRole("alertdialog");

/** Presses a button of the leave dialog and waits for the dialog to close. */
export async function answer(page, name) {
  await leaveDialog(page).getByRole("button", { name, exact: true }).click();
  await expect(leaveDialog(page)).toBeHidden();
}

/** Holds the requests for a path, or for the paths that match. Returns what lets them through. */
export async function holdReplies(page, path) {
  let release = () => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(
    ({ pathname }) => (path instanceof RegExp ? path.test(pathname) : pathname === path),
    (route) => released.then(() => route.continue()),
  );
  return release;
}
