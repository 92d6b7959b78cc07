import {
  answer,
  browserGo,
  devtools,
  hydrated,
  leaveDialog,
  quietly,
  tabHistory,
} from "../support/browser";
import { expect, withAndWithoutNavigationApi } from "../support/test";
import {
  arrive,
  away,
  control,
  expectQuestion,
  expectUnchanged,
  heading,
  here,
  note,
  snapshot,
  test,
  text,
  type,
} from "./ways-out";

async function push(page, url) {
  await quietly(page, `next.router.push("${url}")`);
  await expect(page).toHaveURL(url);
}

/** History: away?step=1, 2, 3, 4, then the form, then away?step=6. */
async function inTheMiddle(page) {
  await page.goto(`${away}?step=1`);
  await (await hydrated(heading(page, "Away"))).click();
  for (const step of [2, 3, 4]) await push(page, `${away}?step=${step}`);
  await push(page, here);
  await push(page, `${away}?step=6`);
  await browserGo(page, -1);
  await expect(heading(page, "Every way out")).toBeVisible();
}

async function expectAtStep(page, step) {
  await expect(page).toHaveURL(`${away}?step=${step}`);
  await expect(page.getByText(`{"step":"${step}"}`)).toBeVisible();
}

const back = (page) => browserGo(page, -1);

/** Each way to go, with the step that it reaches from the form, which is the fifth. */
const traversals = [
  { name: "Back", go: back, step: 4 },
  { name: "Forward", go: (page) => browserGo(page, 1), step: 6 },
  { name: "a jump of three", go: (page) => browserGo(page, -3), step: 2 },
  { name: "router.back", go: (page) => quietly(page, "next.router.back()"), step: 4 },
  { name: "router.forward", go: (page) => quietly(page, "next.router.forward()"), step: 6 },
];

const setUps = {
  "after a reload": (page) => page.reload(),
  "after a shallow update": (page) => control(page, "Shallow update").click(),
  async "after nuqs has set the query"(page) {
    await (await hydrated(control(page, "Shallow update by nuqs"))).click();
    await page.waitForURL(/wide/);
  },
  "with a null history.state": (page) =>
    quietly(page, "History.prototype.replaceState.call(history, null, '')"),
};

withAndWithoutNavigationApi((navigationApi) => {
  async function stayThenLeave({ page, prompts, requests, asked }, { go, step }) {
    const askedBefore = await asked();
    await type(page);
    await quietly(
      page,
      "scrollTo(0, 150); moves = 0; addEventListener('popstate', (window.countMove ??= () => moves++), true)",
    );
    const before = await snapshot(page);
    requests.length = 0;

    await go(page);
    await expectQuestion(page);
    await expect(page).toHaveURL(before.page[0]);
    if (navigationApi) expect(await quietly(page, "moves")).toBe(0);
    await answer(page, "Stay");
    await expectUnchanged(page, before);

    await go(page);
    await expectQuestion(page);
    expect(requests).toEqual([]);
    await answer(page, "Leave");
    await expectAtStep(page, step);
    expect(await tabHistory(page)).toEqual({
      ...before.history,
      index: before.history.index + step - 5,
    });
    expect(await asked()).toBe(askedBefore + 2);
    expect(prompts.seen).toEqual([]);
  }

  test("Back, Forward and a jump: Stay changes nothing, and Leave goes on", async ({
    page,
    prompts,
    requests,
    asked,
  }) => {
    await inTheMiddle(page);
    for (const traversal of traversals) {
      await test.step(traversal.name, async () => {
        await stayThenLeave({ page, prompts, requests, asked }, traversal);
        await browserGo(page, 5 - traversal.step);
        await expect(heading(page, "Every way out")).toBeVisible();
      });
    }
    expect(await asked()).toBe(2 * traversals.length);
  });

  for (const [when, setUp] of Object.entries(setUps)) {
    test(`Back ${when}: Stay changes nothing, and Leave goes on`, async ({
      page,
      prompts,
      requests,
      asked,
    }) => {
      await inTheMiddle(page);
      await setUp(page);
      await stayThenLeave({ page, prompts, requests, asked }, { go: back, step: 4 });
      expect(await asked()).toBe(2);
    });
  }

  for (const name of ["Hash link", "Hash anchor"]) {
    test(`Back over a ${name}'s entry asks only on leaving the page`, async ({ page, asked }) => {
      await arrive(page);
      await type(page);
      await control(page, name).click();
      await expect(page).toHaveURL(/#/);
      const hashed = page.url();
      await browserGo(page, -2);
      await answer(page, "Stay");
      await expect(page).toHaveURL(hashed);

      await browserGo(page, -1);
      await expect(page).toHaveURL(here);
      await browserGo(page, -1);
      await answer(page, "Leave");
      await expectAtStep(page, 1);
      expect(await asked()).toBe(2);

      await browserGo(page, 2);
      await expect(page).toHaveURL(hashed);
      await expect(heading(page, "Every way out")).toBeVisible();
    });
  }

  for (const choice of ["Stay", "Leave"]) {
    test(`Back three times fast asks once, and URL and page agree after ${choice}`, async ({
      page,
      asked,
    }) => {
      await inTheMiddle(page);
      await type(page);
      const before = await snapshot(page);
      await Promise.all([browserGo(page, -1), browserGo(page, -1), browserGo(page, -1)]);
      await expectQuestion(page);
      await browserGo(page, -1);
      await expect.poll(() => tabHistory(page)).toEqual(before.history);
      await answer(page, choice);
      await (choice === "Stay" ? expectUnchanged(page, before) : expectAtStep(page, 4));
      expect(await asked()).toBe(1);
    });
  }

  test("router.back to the tab's first entry asks again after Stay", async ({ page, context }) => {
    await page.goto(here);
    const opened = context.waitForEvent("page");
    await control(page, "New tab").click();
    const tab = await opened;
    await (await hydrated(tab.getByRole("link", { name: "To the form" }))).click();
    await type(tab);
    for (const choice of ["Stay", "Stay", "Leave"]) {
      await control(tab, "router.back").click();
      await answer(tab, choice);
    }
    await expect(tab).toHaveURL(away);
  });

  test("Back to another query of the same page asks", async ({ page }) => {
    await page.goto(here);
    await (await hydrated(control(page, "Query only"))).click();
    await expect(page).toHaveURL(`${here}?tab=2`);
    await type(page);
    await browserGo(page, -1);
    await answer(page, "Leave");
    await expect(page).toHaveURL(here);
    await expect(note(page)).toHaveValue("");
  });

  test("Leave by Back restores the earlier page's scroll position", async ({ page }) => {
    await page.goto(`${away}?step=1`);
    await (await hydrated(heading(page, "Away"))).click();
    await quietly(page, "scrollTo(0, 600)");
    await push(page, here);
    await type(page);
    await browserGo(page, -1);
    await answer(page, "Leave");
    await expectAtStep(page, 1);
    await expect.poll(() => quietly(page, "scrollY")).toBe(600);
  });

  test("text typed during a slow Back asks, with the address put back", async ({ page }) => {
    await page.goto(`${here}/slow`);
    await (await hydrated(page.getByRole("link", { name: "To the form" }))).click();
    await expect(page).toHaveURL(here);
    await page.reload();
    await hydrated(note(page));
    const before = await tabHistory(page);
    const held = new Promise((hold) => page.route(/slow\?_rsc/, hold, { times: 1 }));
    await browserGo(page, -1);
    const route = await held;
    // An entry made now would cut the form's own out of the history.
    await quietly(page, `document.querySelector('a[href="#content"]').click()`);
    await note(page).fill(text);
    await route.continue();
    await expect(leaveDialog(page)).toBeVisible();
    await expect(page).toHaveURL(here);
    await answer(page, "Stay");
    await expect.poll(() => tabHistory(page)).toEqual(before);
    await expect(note(page)).toBeVisible();
    await expect(note(page)).toHaveValue(text);
    await browserGo(page, -1);
    await answer(page, "Leave");
    await expect(page.getByRole("link", { name: "To the form" })).toBeVisible();
  });

  test("a script's Back in mid-word loses no letter, and no key answers", async ({ page }) => {
    await page.goto(`${here}/slow`);
    await (await hydrated(page.getByRole("link", { name: "To the form" }))).click();
    await (await hydrated(note(page))).click();
    await page.keyboard.type("O");
    await quietly(page, "history.back()");
    await page.keyboard.type("ne more word");
    await answer(page, "Stay");
    await expect(note(page)).toHaveValue("One more word");
  });

  test("a script that sets the hash during a slow Back leaves the form's entry in place", async ({
    page,
  }) => {
    await page.goto(`${here}/slow`);
    await (await hydrated(page.getByRole("link", { name: "To the form" }))).click();
    await expect(page).toHaveURL(here);
    await page.reload();
    await hydrated(note(page));
    const { paths, index } = await tabHistory(page);
    const held = new Promise((hold) => page.route(/slow\?_rsc/, hold, { times: 1 }));
    await browserGo(page, -1);
    const route = await held;
    await quietly(page, 'location.hash = "late"');
    await route.continue();

    await expect(heading(page, "Slow")).toBeVisible();
    await expect.poll(() => tabHistory(page)).toEqual({ paths, index: index - 1 });
    await browserGo(page, 1);
    await expect(heading(page, "Every way out")).toBeVisible();
  });

  test("Back to another document gets the browser's prompt", async ({ page, prompts }) => {
    await page.goto(`${here}/outside`);
    await page.goto(here);
    await type(page);
    await quietly(page, "history.back()");
    await expect.poll(() => prompts.seen).toEqual(["beforeunload"]);
    expect(await quietly(page, "document.querySelector('textarea').value")).toBe(text);
  });

  test("the guard holds with sessionStorage blocked", async ({ page }) => {
    await page.addInitScript(() => {
      for (const method of ["getItem", "setItem", "removeItem"]) {
        Storage.prototype[method] = () => {
          throw new DOMException("Blocked", "SecurityError");
        };
      }
    });
    await inTheMiddle(page);
    await page.reload();
    await type(page);
    await browserGo(page, -2);
    await answer(page, "Leave");
    await expectAtStep(page, 3);
  });

  test("a clean page has no beforeunload listener, an unsaved one has", async ({ page }) => {
    const session = await devtools(page);
    const listeners = async () => {
      const { result } = await session.send("Runtime.evaluate", { expression: "window" });
      const found = await session.send("DOMDebugger.getEventListeners", {
        objectId: result.objectId,
      });
      return found.listeners.filter((listener) => listener.type === "beforeunload").length;
    };
    await arrive(page);
    expect(await listeners()).toBe(0);
    await type(page);
    expect(await listeners()).toBe(1);
    await note(page).fill("");
    expect(await listeners()).toBe(0);
  });
});
