import { createServer } from "node:http";
import {
  answer,
  browserGo,
  goOffline,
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

const withOptions = `${away}?tab=2#end`;

/** Asks, changes nothing on Stay, asks again, and on Leave ends where it would have unguarded. */
function leavesBy(name, { url, title = "Away", added = 1, keepsScroll = false }) {
  test(`${name}: Stay changes nothing, and Leave goes on`, async ({
    page,
    prompts,
    requests,
    asked,
  }) => {
    await arrive(page);
    await type(page);
    await quietly(page, "scrollTo(0, 200)");
    await control(page, name).focus();
    const before = await snapshot(page);
    requests.length = 0;

    await page.keyboard.press("Enter");
    await expectQuestion(page);
    expect(page.url()).toBe(before.page[0]);
    await answer(page, "Stay");
    const focus = (snap) => ({
      ...snap,
      page: snap.page.with(3, snap.page[3].replace(/\d+/g, "")),
    });
    await expect.poll(async () => focus(await snapshot(page))).toEqual(focus(before));

    await page.keyboard.press("Enter");
    await expectQuestion(page);
    expect(requests).toEqual([]);
    expect(await asked()).toBe(2);
    await answer(page, "Leave");
    await expect(page).toHaveURL(url);
    await expect(heading(page, title)).toBeVisible();
    expect((await tabHistory(page)).index).toBe(before.history.index + added);
    await expect.poll(() => quietly(page, "scrollY")).toBe(keepsScroll ? before.page[1] : 0);
    expect(prompts.seen).toEqual([]);
  });
}

leavesBy("Link", { url: away });
leavesBy("Link with options", { url: withOptions, added: 0, keepsScroll: true });
leavesBy("router.push", { url: away });
leavesBy("router.replace", { url: withOptions, added: 0, keepsScroll: true });
leavesBy("next/form", { url: `${away}?q=found` });
leavesBy("Query only", { url: `${here}?tab=2`, title: "Every way out", keepsScroll: true });
leavesBy("Link to a redirect", { url: `${away}?via=redirect` });

withAndWithoutNavigationApi((navigationApi) => {
  leavesBy("Plain anchor", { url: away });
  leavesBy("Link out of Next", { url: `${here}/outside`, title: "Outside" });
  leavesBy("Another site", { url: /ways-out\.localhost/, title: "Outside" });
  if (navigationApi) leavesBy("location.assign", { url: away });

  test("an anchor to another server asks, and keeps its noreferrer", async ({ page, prompts }) => {
    const server = createServer((request, response) => {
      response.setHeader("content-type", "text/html");
      response.end(`<h1>Referrer: ${request.headers.referer ? "sent" : "none"}</h1>`);
    });
    await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
    try {
      await page.goto(here);
      await type(page);
      const url = `http://127.0.0.1:${server.address().port}/`;
      await control(page, "Plain anchor").evaluate(
        (anchor, url) => anchor.setAttribute("href", url),
        url,
      );
      await control(page, "Plain anchor").click();
      await answer(page, "Leave");
      await expect(heading(page, "Referrer: none")).toBeVisible();
      expect(prompts.seen).toEqual([]);
    } finally {
      server.close();
      server.closeAllConnections();
    }
  });

  for (const name of navigationApi ? ["Reload"] : ["Reload", "location.assign"]) {
    test(`${name} gets the browser's prompt alone`, async ({ page, prompts, asked }) => {
      await page.goto(here);
      await type(page);
      await control(page, name).click({ noWaitAfter: true });
      await expect.poll(() => prompts.seen).toEqual(["beforeunload"]);
      expect(await quietly(page, "document.querySelector('textarea').value")).toBe(text);
      expect(await asked()).toBe(0);
    });
  }

  for (const name of ["Link to a file", "Anchor to a file"]) {
    test(`${name} turns out to be a download, and the guard stays on`, async ({
      page,
      prompts,
    }) => {
      await page.goto(here);
      await type(page);
      for (let round = 0; round < 2; round++) {
        await control(page, name).click();
        await Promise.all([page.waitForEvent("download"), answer(page, "Leave")]);
        await expect(note(page)).toHaveValue(text);
      }
      expect(prompts.seen).toEqual([]);
      await control(page, "Link").click();
      await answer(page, "Stay");
      await control(page, "Reload").click({ noWaitAfter: true });
      await expect.poll(() => prompts.seen).toEqual(["beforeunload"]);
    });
  }

  test("after a Link to a file, a Server Action saves", async ({ page }) => {
    await page.goto(here);
    const link = await hydrated(control(page, "Link to a file"));
    await Promise.all([page.waitForEvent("download"), link.click()]);
    await type(page);
    const posted = page.waitForRequest((request) => request.method() === "POST");
    await control(page, "Save").click();
    expect(new URL((await posted).url()).pathname).toBe(here);
    await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  });
});

test("closing the tab gets the browser's prompt", async ({ page, prompts }) => {
  await page.goto(here);
  await type(page);
  await page.close({ runBeforeUnload: true });
  await expect.poll(() => prompts.seen).toEqual(["beforeunload"]);
  await expect(note(page)).toHaveValue(text);
});

test("Leave runs a link's onClick once, and coming back shows the saved value", async ({
  page,
}) => {
  await page.goto(here);
  await type(page);
  await control(page, "Link").click();
  await answer(page, "Leave");
  await expect(page.getByText("The server saw")).toBeVisible();
  await page.goBack();
  await expect(control(page, "Link")).toHaveText("Link (1)");
  await expect(note(page)).toHaveValue("");
});

test("a link in a menu keeps its options after it has unmounted, and the page takes clicks", async ({
  page,
}) => {
  await page.goto(here);
  await type(page);
  const { index } = await tabHistory(page);
  const choose = async () => {
    await control(page, "Menu").click();
    await page.getByRole("menuitem").click();
  };
  await choose();
  await expect(leaveDialog(page).getByRole("button", { name: "Stay" })).toBeFocused();
  await answer(page, "Stay");
  await expect(control(page, "Menu")).toBeFocused();

  await choose();
  await answer(page, "Leave");
  await expect(page).toHaveURL(withOptions);
  expect((await tabHistory(page)).index).toBe(index);
  await page.getByRole("link", { name: "To the form" }).click();
  await expect(page).toHaveURL(here);
});

test("focus starts on Stay, and Escape means Stay", async ({ page }) => {
  await page.goto(here);
  await type(page);
  await control(page, "router.push").focus();
  const before = await snapshot(page);
  await page.keyboard.press("Enter");
  await expect(leaveDialog(page).getByRole("button", { name: "Stay" })).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(leaveDialog(page)).toBeHidden();
  await expectUnchanged(page, before);
});

for (const reply of ["a page", "a lost connection"]) {
  test(`text typed during a slow navigation asks when ${reply} comes`, async ({
    page,
    prompts,
  }) => {
    const held = new Promise((hold) => page.route(/slow\?_rsc/, hold, { times: 1 }));
    await page.goto(here);
    await (await hydrated(control(page, "Slow page"))).click();
    await type(page);
    await (reply === "a page" ? (await held).continue() : (await held).abort());
    await answer(page, "Stay");
    await expect(page).toHaveURL(here);
    await expect(note(page)).toHaveValue(text);
    await expect(page.getByRole("progressbar")).toBeHidden();

    await control(page, "Slow page").click();
    await answer(page, "Leave");
    await expect(heading(page, "Slow")).toBeVisible();
    expect(prompts.seen).toEqual([]);
  });
}

test("a slow page's question waits for a pause, and typing on loses no letter", async ({
  page,
}) => {
  const held = new Promise((hold) => page.route(/slow\?_rsc/, hold, { times: 1 }));
  await page.goto(here);
  await (await hydrated(control(page, "Slow page"))).click();
  await note(page).pressSequentially("please");
  await (await held).continue();
  await page.keyboard.type(" call");
  await expectQuestion(page);
  await page.keyboard.type("s me back");
  await expectQuestion(page);
  await expect(note(page)).toHaveValue("please calls me back");
  await answer(page, "Leave");
  await expect(heading(page, "Slow")).toBeVisible();
});

test("Leave arrives while Save and leave hangs, and a double-click on it is one answer", async ({
  page,
}) => {
  await page.goto(here);
  await type(page);
  const hanging = new Promise((hold) => page.route(here, hold, { times: 1 }));
  await control(page, "Link").click();
  await leaveDialog(page).getByRole("button", { name: "Save and leave" }).click();
  await hanging;
  await leaveDialog(page).getByRole("button", { name: "Leave", exact: true }).click();
  await expect(heading(page, "Away")).toBeVisible();

  await page.evaluate(() => {
    window.clicks = 0;
    document.addEventListener("click", () => window.clicks++);
  });
  for (const clickCount of [2, 1]) {
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
  }
  expect(await page.evaluate("clicks")).toBe(1);
});

test("the note survives a failed save, and is kept by Save and redirect", async ({ page }) => {
  await page.goto(here);
  await type(page);
  await page.route(here, (route) => route.abort(), { times: 1 });
  await control(page, "Save and redirect").click();
  await expect(page.getByText("The server could not be reached.")).toBeVisible();
  await expect(note(page)).toHaveValue(text);

  await control(page, "Save and redirect").click();
  await expect(heading(page, "Away")).toBeVisible();
  for (const comeBack of [() => browserGo(page, -1), () => page.reload()]) {
    await comeBack();
    await expect(note(page)).toBeVisible();
    await expect(note(page)).toHaveValue(text);
    await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  }
});

test("text typed during Save and redirect asks, and is still unsaved after Stay", async ({
  page,
}) => {
  await page.goto(here);
  await type(page);
  const saving = new Promise((hold) => page.route(here, hold, { times: 1 }));
  await control(page, "Save and redirect").click();
  const request = await saving;
  await note(page).fill(`${text}, and the rest`);
  await request.continue();
  await answer(page, "Stay");
  await expect(note(page)).toHaveValue(`${text}, and the rest`);

  // What that save stored is what counts as saved now.
  await note(page).fill(text);
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
});

test("a returning visitor's latest save is the one that comes back", async ({ page }) => {
  await page.goto(here);
  for (const words of ["First", "Second"]) {
    await type(page, words);
    await control(page, "Save").click();
    await expect(page.getByText("Saved", { exact: true })).toBeVisible();
    if (words === "First") await page.reload();
  }
  await type(page, "Third");
  await control(page, "Save and redirect").click();
  await page.getByRole("link", { name: "To the form" }).click();
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  await expect(note(page)).toHaveValue("Third");
});

for (const [name, interrupt, url] of [
  ["a push", `next.router.push("${away}?second")`, `${away}?second`],
  ["a page load", `location.assign("${away}?second")`, `${away}?second`],
  ["Back", "history.back()", `${away}?step=1`],
  ["a shallow update", `history.replaceState(null, "", "?view=compact")`, away],
  ["a hash link", `next.router.push("#content")`, away],
  ["a refresh", "next.router.refresh()", away],
]) {
  test(`${name} under the open question leaves one question and no stuck page`, async ({
    page,
    asked,
  }) => {
    await arrive(page);
    await type(page);
    for (const choice of ["Stay", "Leave"]) {
      await control(page, "router.push").click();
      await expectQuestion(page);
      await quietly(page, interrupt);
      if (name === "Back") await expect(page).toHaveURL(here);
      await expect(note(page)).toHaveValue(text);
      await answer(page, choice);
    }
    await expect(page).toHaveURL(url);
    await expect(page.getByText("The server saw").filter({ visible: true })).toBeVisible();
    expect(await asked()).toBe(2);
  });
}

withAndWithoutNavigationApi(() => {
  for (const [name, addEntry] of [
    ["a hash", `location.hash = "content"`],
    ["a shallow push", `history.pushState(null, "", "?view=compact")`],
  ]) {
    test(`Leave still gets there when ${name} has cut off the entry that Forward led to`, async ({
      page,
      prompts,
    }) => {
      await page.goto(here);
      await (await hydrated(control(page, "Link"))).click();
      await expect(heading(page, "Away")).toBeVisible();
      await page.goBack();
      await type(page);
      await quietly(page, "history.forward()");
      await expectQuestion(page);
      await quietly(page, addEntry);
      await answer(page, "Leave");
      await expect(page).toHaveURL(away);
      await expect(heading(page, "Away")).toBeVisible();
      await page.goBack();
      await expect(note(page)).toHaveValue("");
      expect(prompts.seen).toEqual([]);
    });
  }
});

test("offline, it asks, and Stay keeps the page", async ({ page, context, prompts }) => {
  await page.goto(here);
  await type(page);
  await goOffline(page);
  for (const name of ["Link", "Slow page"]) {
    await control(page, name).click();
    await answer(page, "Stay");
  }
  await expect(note(page)).toHaveValue(text);
  await context.setOffline(false);
  await control(page, "Link").click();
  await answer(page, "Leave");
  await expect(page.getByText("The server saw")).toBeVisible();
  expect(prompts.seen).toEqual([]);
});

test("a page that was declined still opens by Back, and by a redirect", async ({ page }) => {
  await arrive(page, away);
  for (const leave of ["Forced back", "Save and redirect"]) {
    await type(page, leave);
    await control(page, "Link").click();
    await answer(page, "Stay");
    await control(page, leave).click();
    await expect(page.getByText("The server saw")).toBeVisible();
    await page.getByRole("link", { name: "To the form" }).click();
  }
});

for (const [name, url, added] of [
  ["Link with options", withOptions, 0],
  ["router.push", away, 1],
  ["Plain anchor", away, 1],
  ["router.back", `${away}?step=1`, -1],
]) {
  test(`Save and leave by ${name} fails, stays, and then goes on`, async ({ page, prompts }) => {
    await arrive(page);
    await type(page);
    await control(page, name).click();
    await expectQuestion(page);
    const {
      history,
      page: [, scroll],
    } = await snapshot(page);

    await page.route(`**${here}`, (route) => route.abort(), { times: 1 });
    await leaveDialog(page).getByRole("button", { name: "Save and leave" }).click();
    await expect(leaveDialog(page).getByRole("alert")).toContainText("could not be reached");
    await expect(note(page)).toHaveValue(text);

    await answer(page, "Save and leave");
    await expect(page).toHaveURL(url);
    await expect(heading(page, "Away")).toBeVisible();
    expect((await tabHistory(page)).index).toBe(history.index + added);
    if (added === 0) expect(await quietly(page, "scrollY")).toBe(scroll);
    expect(prompts.seen).toEqual([]);
  });
}

test("after a failed Save and leave and Stay, a plain save goes nowhere", async ({ page }) => {
  await page.goto(here);
  await type(page);
  await control(page, "Link").click();
  await page.route(`**${here}`, (route) => route.abort(), { times: 1 });
  await leaveDialog(page).getByRole("button", { name: "Save and leave" }).click();
  await expect(leaveDialog(page).getByRole("alert")).toBeVisible();
  await answer(page, "Stay");
  await control(page, "Save").click();
  await expect(
    page.getByRole("region", { name: "Demo" }).getByText("Saved", { exact: true }),
  ).toBeVisible();
  await expect(page).toHaveURL(here);
});

for (const reply of ["a page", "an error"]) {
  test(`a refresh under the question hangs no later page, and the declined one stays away on ${reply}`, async ({
    page,
  }) => {
    await arrive(page);
    await type(page);
    await control(page, "Link").click();
    await expectQuestion(page);
    await quietly(page, "next.router.refresh()");
    await answer(page, "Stay");
    if (reply === "an error") await page.route(/away\?_rsc/, (route) => route.abort());
    await control(page, "Slow page").click();
    await answer(page, "Leave");
    await expect(heading(page, "Slow")).toBeVisible();
    await expect(page).toHaveURL(`${here}/slow`);
  });
}

test("a declined link to a route handler is never requested", async ({ page, requests }) => {
  await arrive(page);
  await type(page);
  await control(page, "Link to a redirect").click();
  await answer(page, "Stay");
  await control(page, "Slow page").click();
  await answer(page, "Leave");
  await expect(heading(page, "Slow")).toBeVisible();
  expect(requests).not.toContain(`${here}/redirect`);
});
