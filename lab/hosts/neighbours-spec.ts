// The guard beside toolbars, nuqs, locales, tabs and other scripts, for the hosts that have a server.
import { expect } from "@playwright/test";
import { withAndWithoutNavigationApi } from "../../e2e/support/test";
import { laterWrappers } from "./beside-spec";
import { steps } from "./core-spec";
import { restore, save, writer } from "./forms-spec";

export function neighboursSpec(test, { name, exported = false, dev = false }) {
  if (exported) return;

  /** Each case starts on a clean `at`, and may cause no uncaught error and no prompt. */
  function check(title, at, body) {
    test(title, async ({ tab, host, page, prompts }) => {
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      const user = { ...tab, ...steps(tab, host), form: writer(tab, host), page, host };
      user.answer = user.form.answer;
      // Interception is on from the start, so that `hold` cannot miss a request that follows at once.
      await page.route("**/never", (route) => route.abort());
      await page.goto(host.url + at);
      await user.form.sees({ ready: true });
      await body(user);
      expect([errors, prompts.seen]).toEqual([[], []]);
    });
  }

  if (name === "next-16") hiddenTabCases(check);
  if (dev) return;
  ownerCases(check);
  withAndWithoutNavigationApi(() => nuqsCases(check));
  searchCases(check);
  paramsCases(check, name);
  newRecordCases(check);
  pageCases(test, check);
  if (name === "next-16") {
    topLoaderCases(check);
    localeCases(check, "/in/de");
  }
  if (name === "next-16-intl") {
    localeCases(check, "/translated");
    deploymentCases(check);
  }
}

/** Holds the next request that passes `test`. `sent` resolves once it has left, to what lets it go. */
async function hold(page, test) {
  let onSent = null;
  const sent = new Promise((resolve) => {
    onSent = resolve;
  });
  await page.route("**/*", (route) => {
    if (!onSent || !test(route.request())) return route.fallback();
    onSent(() => route.continue());
    onSent = null;
  });
  return { sent };
}
const isAction = (request) => request.method() === "POST";
const isPage = (pattern) => (request) =>
  pattern.test(request.url()) && !request.headers()["next-router-prefetch"];

function ownerCases(check) {
  const signedOut = {
    page: "toolbar",
    text: "To expire",
    failure: expect.stringContaining("signed out"),
    asking: false,
    drafts: 1,
  };

  check(
    "an expired save that awaits an upload stays, with clicks meanwhile",
    "/toolbar",
    async (user) => {
      await user.run("upload = new Promise((resolve) => { window.release = resolve; }); 0");
      await user.form.write("To expire");
      await user.click(save);
      await user.click("h1");
      // The upload ends right after a click, before any timer that the click has set.
      await user.run(
        "window.timer = setTimeout; window.due = []; setTimeout = (...call) => due.push(call); 0",
      );
      await user.click("#bold");
      await user.run(
        "setTimeout = timer; release(); for (const call of due) setTimeout(...call); 0",
      );
      await user.form.sees(signedOut);
    },
  );

  check("so does one that is queued behind another action", "/toolbar", async (user) => {
    const poll = await hold(user.page, isAction);
    await user.run("void poll()");
    const release = await poll.sent;
    await user.form.write("To expire");
    await user.click(save);
    await user.click("h1");
    await release();
    await user.form.sees(signedOut);
  });

  check("so does one under a later wrapper of fetch", "/toolbar", async (user) => {
    await user.run(laterWrappers["a Request"]);
    await user.form.write("To expire");
    await user.click(save);
    await user.form.sees(signedOut);
  });

  check(
    "a background action's redirect asks after a toolbar's click, as a helper's does",
    "/toolbar",
    async (user) => {
      await user.type();
      await user.click("#bold");
      await user.run("void expire()");
      await user.answer("#stay");
      await user.click("#suggest");
      await user.answer("#stay");
      await user.sees({ at: "/toolbar", text: "Unsaved", log: "ask ask" });
    },
  );

  check("Stay during a slow save lets its redirect be followed", "/toolbar", async (user) => {
    const saving = await hold(user.page, isAction);
    await user.form.write("To redirect");
    await user.click(save);
    const release = await saving.sent;
    await user.click("#link");
    await user.answer("#stay");
    await release();
    await user.form.sees({ page: "away", drafts: 0 });
  });
}

function nuqsCases(check) {
  const showsRecord = (page, record) =>
    expect(page.locator("#shown:visible, output:visible")).toHaveText([record, record]);

  for (const type of ["replace", "push"]) {
    check(
      `nuqs's ${type} with shallow: false asks before it replaces the form`,
      "/record",
      async (user) => {
        const requests = [];
        user.page.on("request", (request) => isPage(/record=2/)(request) && requests.push(request));
        const { entries } = await user.read();
        await user.type();
        await user.click(`#${type}`);
        await user.answer("#stay");
        await user.sees({ at: "/record", text: "Unsaved", log: "ask" });
        await showsRecord(user.page, "1");
        expect(requests).toEqual([]);

        await user.click(`#${type}`);
        await user.answer("#leave");
        const added = type === "push" ? 1 : 0;
        const log = "ask ask start complete";
        await user.sees({ at: "/record?record=2", text: "", entries: entries + added, log });
        await showsRecord(user.page, "2");
        if (!added) return;
        await user.back();
        await user.sees({ at: "/record" });
        await showsRecord(user.page, "1");
      },
    );
  }

  check(
    "text typed while nuqs's page loads asks, and Stay puts the address back",
    "/record",
    async (user) => {
      const loading = await hold(user.page, isPage(/record=2/));
      await user.click("#push");
      const release = await loading.sent;
      await user.sees({ at: "/record?record=2" });
      await user.page.fill("#text", "Unsaved");
      await release();
      await user.answer("#stay");
      await user.sees({ at: "/record", text: "Unsaved", log: "start ask cancel" });
      await showsRecord(user.page, "1");
    },
  );
}

function searchCases(check) {
  check("a delayed replace leaves the question to the link", "/form", async (user) => {
    await user.type();
    for (const choice of ["#stay", "#leave"]) {
      await user.click("#link");
      await user.sees({ asking: true });
      await user.run('next.router.replace("?q=x")');
      await user.sees({ at: "/form", text: "Unsaved" });
      await user.answer(choice);
    }
    await user.sees({ at: "/away", log: "ask ask start complete" });
  });

  check(
    "a search that the guard allows waits for Stay, and gives way to Leave",
    "/record",
    async (user) => {
      await user.type();
      await user.click("#link");
      await user.sees({ asking: true });
      await user.run('search("x").then(() => {})');
      await user.sees({ at: "/record", asking: true });
      await user.answer("#stay");
      await user.sees({ at: "/record?q=x", text: "Unsaved", log: "ask start complete" });

      await user.click("#link");
      await user.sees({ asking: true });
      await user.run('next.router.replace("?q=y")');
      await user.answer("#leave");
      await user.sees({ at: "/away", log: "ask start complete ask start complete" });
    },
  );
}

function paramsCases(check, name) {
  const renewsParams = name !== "next-15.3";

  async function askAfterTyping(user) {
    await expect(user.page.locator("output")).toHaveText("1");
    await user.type();
    await user.click("#link");
    await user.sees({ asking: true });
  }

  const dependency = renewsParams ? "by-id" : "by-params";
  check(
    `an effect that depends on useParams() ${dependency} does not run again`,
    `/loaded/${dependency}`,
    async (user) => {
      await askAfterTyping(user);
      await user.answer("#stay");
      await user.click("#link");
      await user.answer("#stay");
      await user.sees({ text: "Unsaved" });
      await expect(user.page.locator("output")).toHaveText("1");
    },
  );

  if (!renewsParams) return;
  check(
    "an effect that depends on useParams() and wipes the form answers nothing",
    "/loaded/by-params",
    async (user) => {
      await askAfterTyping(user);
      await user.form.sees({ text: "", offer: true });
      await user.answer("#stay");
      await user.click(restore);
      await user.sees({ at: "/loaded/by-params", text: "Unsaved", log: "ask" });

      await user.click("#link");
      await user.form.sees({ text: "", offer: true });
      await user.answer("#leave");
      await user.sees({ at: "/away" });
    },
  );
}

function newRecordCases(check) {
  /** The first save writes the address. During the second, the user types what the third refuses. */
  async function typeOverSaves(user, at) {
    await user.run(`sessionStorage.address = "${user.host.url}${at}"`);
    await user.page.fill("#text", "First");
    await user.sees({ at });
    const second = await hold(user.page, isAction);
    await user.page.fill("#text", "To revalidate");
    const release = await second.sent;
    await user.page.fill("#text", "To refuse");
    await release();
  }

  check(
    "a new record's id in the query keeps the form over a save that revalidates",
    "/fresh",
    async (user) => {
      await typeOverSaves(user, "/fresh?id=7");
      await user.form.sees({ text: "To refuse", status: "Not saved", focus: "text" });
    },
  );

  check("with its id in the path, what was typed meanwhile is offered", "/fresh", async (user) => {
    await typeOverSaves(user, "/fresh/7");
    await user.form.sees({ text: "", offer: true });
    await user.sees({ ready: "clean" });
    await user.page.locator(restore).filter({ visible: true }).click();
    await user.form.sees({ text: "To refuse" });
  });
}

function pageCases(test, check) {
  withAndWithoutNavigationApi(() => {
    check("a click on a link in editable text asks nothing", "/form", async (user) => {
      await user.type();
      await user.run(`document.body.insertAdjacentHTML("beforeend", \`<p contenteditable>
        <a id="edited" href="${user.host.url}/list"><b>Edited</b></a>
        <a id="fixed" href="${user.host.url}/away" contenteditable="false">Fixed</a></p>\`)`);
      await user.click("#edited");
      await user.sees({ asking: false, log: "" });
      await user.click("#fixed");
      await user.answer("#leave");
      await user.sees({ at: "/away", log: "ask" });
    });
  });

  test('an element with the id "navigation" does not pass for that API', async ({
    page,
    tab,
    host,
  }) => {
    await page.addInitScript(() => {
      delete window.navigation;
    });
    const user = steps(tab, host);
    await tab.goto(`${host.url}/list`);
    await user.sees({ ready: "clean" });
    expect(await tab.run("navigation.localName")).toBe("nav");
    await tab.click("#open");
    await user.sees({ at: "/form" });
    await user.type();
    await tab.back();
    await user.answer("#stay");
    await user.stayed({ log: "ask" });
  });
}

function hiddenTabCases(check) {
  check(
    "a form that the app has hidden still asks, and Leave discards it",
    "/tabs",
    async (user) => {
      await user.type();
      await user.click("#switch");
      await expect(user.page.locator("#text")).toBeHidden();
      await user.click("#link");
      await user.answer("#stay");
      await user.click("#link");
      await user.answer("#leave");
      await user.form.sees({ page: "list", drafts: 0 });
      await user.back();
      await user.sees({ at: "/tabs", ready: "clean" });
      await user.click("#switch");
      await user.form.sees({ text: "", offer: false });
    },
  );

  check("Save and leave saves a hidden form", "/tabs", async (user) => {
    await user.type();
    await user.click("#switch");
    await user.click("#link");
    const saving = user.page.waitForRequest(isAction);
    await user.answer("#save-leave");
    expect((await saving).postData()).toContain("Unsaved");
    await user.form.sees({ page: "list", drafts: 0 });
  });

  for (const tab of ["shown", "hidden"]) {
    check(
      `a page that Next has hidden asks only once it is back, with its tab ${tab}`,
      "/tabs",
      async (user) => {
        await user.type();
        if (tab === "hidden") await user.click("#switch");
        await user.click("#skip");
        await user.sees({ at: "/list", ready: "clean" });
        await user.back();
        await user.sees({ at: "/tabs", ready: "guarded", log: "start complete start complete" });
        await user.click("#link");
        await user.answer("#stay");
      },
    );
  }
}

function topLoaderCases(check) {
  check(
    "nextjs-toploader's bar ends at the question, and runs after Leave",
    "/top-loader",
    async (user) => {
      const bar = user.page.locator("#nprogress");
      await user.type();
      await user.click("#late");
      await user.answer("#stay");
      await expect(bar).toHaveCount(0);

      const loading = await hold(user.page, isPage(/late/));
      await user.click("#late");
      await user.sees({ asking: true });
      await expect(bar).toHaveCount(0);
      await user.answer("#leave");
      const release = await loading.sent;
      await expect(bar).toHaveCount(1);
      await release();
      await user.sees({ at: "/late" });
      await expect(bar).toHaveCount(0);
    },
  );
}

/** `at` is the German page. The English one has "en" for its "de". */
function localeCases(check, at) {
  const address = ({ host }, locale) => (host.url + at).replace("/de", `/${locale}`);
  /** Next may keep the other locale's page hidden. */
  const shown = ({ page }, id) => page.locator(`${id}:visible`);

  check("a switch of locale completes, and Leave drops the draft", at, async (user) => {
    await shown(user, "#en").click();
    await user.sees({ address: address(user, "en"), log: "start complete" });
    for (const locale of ["de", "en"]) {
      await user.run("delete sessionStorage.log");
      await shown(user, "#text").fill("Unsaved");
      await user.form.sees({ drafts: 1 });
      await shown(user, `#${locale}`).click();
      await shown(user, "#leave").click();
      await user.sees({ address: address(user, locale), text: "", log: "ask start complete" });
      await user.form.sees({ drafts: 0, offer: false });
    }

    await shown(user, "#text").fill("Unsaved");
    await user.back();
    await shown(user, "#stay").click();
    await user.sees({ address: address(user, "en"), text: "Unsaved" });
  });

  check("text typed during a slow switch of locale asks", at, async (user) => {
    const loading = await hold(user.page, isPage(/\/en\b/));
    await user.click("#en");
    const release = await loading.sent;
    await user.page.fill("#text", "Unsaved");
    await release();
    await user.answer("#stay");
    await user.sees({ address: address(user, "de"), text: "Unsaved", log: "start ask cancel" });
  });
}

function deploymentCases(check) {
  check(
    "a refresh is made although no script's URL names the deployment",
    "/form",
    async (user) => {
      expect(await user.run("[...document.scripts].some(({ src }) => /dpl=/.test(src))")).toBe(
        false,
      );
      await user.type();
      const refreshed = user.page.waitForResponse((response) =>
        /refetch/.test(response.request().headers()["next-router-state-tree"]),
      );
      await user.run("next.router.refresh()");
      expect((await refreshed).headers()["x-nextjs-deployment-id"]).toBe("first-deployment");
      await user.sees({ at: "/form", text: "Unsaved", log: "" });
    },
  );
}
