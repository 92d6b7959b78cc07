// The guard beside the rest of an app, for any host.
import { expect } from "@playwright/test";
import { browserGo, hydrated } from "../../e2e/support/browser";
import { withAndWithoutNavigationApi } from "../../e2e/support/test";
import { steps } from "./core-spec";

const links = { away: "prefetched", live: "partly prefetched", late: "not prefetched" };

/** What a script that wraps `fetch` after the guard passes on. */
export const laterWrappers = {
  "a Request": "{ const before = fetch; fetch = (...call) => before(new Request(...call)); } 0",
  "a string": "{ const before = fetch; fetch = (url, init) => before(String(url), init); } 0",
};
/** The cases that depend most on reading the router's requests. */
const requestCases = /another form's redirect|many Stays .* not prefetched/;

export function besideSpec(test, { exported = false, dev = false } = {}) {
  /** Each case starts on `at` with text typed, and may cause no uncaught error and no prompt. */
  function check(title, body, at = "/beside") {
    checkWith(undefined, title, body, at);
    if (exported || dev || !requestCases.test(title)) return;
    for (const [kind, wrapper] of Object.entries(laterWrappers)) {
      checkWith(wrapper, `${title}, under a wrapper of fetch that passes ${kind}`, body, at);
    }
  }

  function checkWith(wrapper, title, body, at) {
    test(title, async ({ tab, host, page, prompts }) => {
      const user = { ...tab, ...steps(tab, host), page, host, posts: [], requests: [] };
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("request", (request) => {
        const name = new URL(request.url()).pathname.match(/(\w+)(\/|\.txt)?$/)?.[1];
        const { rsc, "next-router-prefetch": isPrefetch } = request.headers();
        if (request.method() === "POST" && request.headers()["next-action"]) user.posts.push(name);
        else if (request.isNavigationRequest() || (rsc && !isPrefetch)) user.requests.push(name);
      });

      if (at === "/form") await user.openForm();
      else await page.goto(host.url + at, { waitUntil: "networkidle" });
      await user.sees({ at, ready: "clean" });
      if (wrapper) await user.run(wrapper);
      await user.type();
      user.requests.length = 0;
      user.stayed = (rest) => user.sees({ at, asking: false, text: "Unsaved", ...rest });
      user.answer = async (id) => {
        await user.sees({ at, asking: true, text: "Unsaved" });
        await tab.click(id);
      };
      await body(user);
      expect([errors, prompts.seen]).toEqual([[], []]);
    });
  }

  if (!exported) actionCases(check);
  transitionCases(check);
  refreshCases(check);
  stayingCases(check);
  partCases(check);
  withAndWithoutNavigationApi(() => historyCases(test, check));
}

function actionCases(check) {
  for (const [id, kind] of Object.entries(links)) {
    for (const asker of ["confirm", "own dialog"]) {
      check(`a ${asker} that awaits an action saves, then reaches a ${kind} page`, async (user) => {
        await user.page.getByLabel("Asker").selectOption(asker);
        await user.click(`#${id}`);
        if (asker === "own dialog") await user.click("#approve");
        await user.sees({ at: `/${id}`, log: "start complete" });
        expect(await user.run("sessionStorage.saved")).toBe("Saved Unsaved");
        expect(user.posts).toEqual(["beside"]);
      });
    }

    check(
      `an action under the question shows its result, and Leave reaches a ${kind} page`,
      async (user) => {
        await user.click(`#${id}`);
        await user.sees({ asking: true });
        await user.run("saveNow()");
        await expect(user.page.locator("output")).toHaveText("Saved Unsaved");
        expect(user.posts).toEqual(["beside"]);
        expect(user.requests).not.toContain(id);
        await user.answer("#leave");
        await user.sees({ at: `/${id}`, log: "ask start complete" });
      },
    );
  }

  check(
    "another form's redirect asks; Stay leaves nothing pending, and Leave follows it",
    async (user) => {
      await user.click("#sign-out");
      await user.answer("#stay");
      await user.stayed({ log: "ask" });
      await expect(user.page.locator("#sign-out")).toBeEnabled();
      await user.click("#save");
      await expect(user.page.locator("output")).toHaveText("Saved Unsaved");

      await user.click("#sign-out");
      await user.answer("#leave");
      await user.sees({ at: "/away", log: "ask ask start complete" });
    },
  );

  check(
    "Save and leave goes where the user was going, not where the save redirects",
    async (user) => {
      await user.click("#sign-out");
      await user.answer("#save-leave");
      await user.sees({ at: "/away", log: "ask start complete" });
      expect(user.posts).toEqual(["beside", "beside"]);
    },
  );

  check(
    "a redirect to this page, or one that the guard declines, keeps the text; its own goes",
    async (user) => {
      for (const id of ["#to-here", "#expired"]) {
        const reply = user.page.waitForResponse(
          (response) => response.request().method() === "POST",
        );
        await user.click(id);
        await reply;
        await expect(user.page.locator(id)).toBeEnabled();
        await user.stayed({ log: "" });
      }
      await user.click("#own-redirect");
      await user.sees({ at: "/away", log: "start complete" });
    },
  );

  check("a redirect that a link has overtaken keeps the text", async (user) => {
    const held = new Promise((hold) => user.page.route(/beside\/?$/, hold, { times: 1 }));
    await user.click("#sign-out");
    const route = await held;
    await user.click("#away");
    await user.answer("#stay");
    await route.continue();
    await expect(user.page.locator("#sign-out")).toBeEnabled();
    await user.stayed({ log: "ask" });
  });

  check("a redirect that overtakes a push arrives", async (user) => {
    await user.click("#push-and-redirect");
    await user.sees({ at: "/away" });
  });

  check(
    "a save settles on a page that the browser has kept over Next's page load",
    async (user) => {
      // A 204 keeps the document, as the back/forward cache would.
      const loaded = new Promise((done) =>
        user.page.route(/late/, async (route) => {
          const isLoad = route.request().isNavigationRequest();
          await route.fulfill({ status: isLoad ? 204 : 502 });
          if (isLoad) done();
        }),
      );
      await user.click("#in-transition");
      await loaded;
      await user.run(`for (const type of ["pagehide", "pageshow"])
      dispatchEvent(new PageTransitionEvent(type, { persisted: true }))`);
      await user.type();
      await user.click("#save");
      await expect(user.page.locator("output")).toHaveText("Saved Unsaved");
    },
  );
}

function transitionCases(check) {
  for (const place of ["action", "transition"]) {
    check(`marking as saved and pushing in one ${place} does not ask`, async (user) => {
      await user.click(`#in-${place}`);
      await user.sees({ at: "/late", log: "start complete" });
    });
  }

  for (const id of ["late", "live"]) {
    check(`many Stays and a Leave make one request for a ${links[id]} page`, async (user) => {
      for (let stays = 0; stays < 5; stays++) {
        await user.click(`#${id}`);
        await user.answer("#stay");
        await user.stayed();
      }
      expect(user.requests).toEqual([]);
      await user.click(`#${id}`);
      await user.answer("#leave");
      await user.sees({ at: `/${id}` });
      // Whatever was parked has been released by the time of the next page.
      await user.back();
      await user.sees({ at: "/beside", ready: "clean" });
      await user.click("#away");
      await user.sees({ at: "/away" });
      // An export's pages are all prefetched whole, unless the link says no.
      const count = user.host.exported && id === "live" ? 0 : 1;
      expect(user.requests.filter((name) => name === id)).toHaveLength(count);

      // Nor do they block Next's queue. `next dev` prefetches nothing.
      if (user.host.dev) return;
      const prefetched = user.page.waitForRequest(/login/);
      await user.run(`next.router.prefetch("${user.host.url}/login")`);
      await prefetched;
    });
  }

  check("a push inside a view transition asks without waiting for it to time out", async (user) => {
    await user.click("#animated");
    await expect.poll(() => user.run("sessionStorage.animation")).toBe("ran");
    await user.answer("#leave");
    await user.sees({ at: "/late" });
  });

  check(
    "a push asks, and keeps the page, after a script has nulled history.state",
    async (user) => {
      await user.run(
        `History.prototype.replaceState.call(history, null, ""); next.router.push("/away")`,
      );
      await user.answer("#stay");
      await user.run("saveNow()");
      await expect(user.page.locator("output")).toHaveText("Saved Unsaved");
      await user.stayed();
    },
  );

  check("a shallow update cancels a slow navigation, and discards nothing", async (user) => {
    const request = new Promise((hold) => user.page.route(/late.*_rsc/, hold));
    await user.click("#late");
    await user.answer("#leave");
    await request;
    await user.click("#shallow");
    await user.stayed({ at: "/beside?view=compact", log: "ask start cancel" });
  });
}

function refreshCases(check) {
  const isRefresh = (url) => /beside/.test(url.pathname) && url.searchParams.has("_rsc");

  async function fromAnotherBuild(route) {
    const { host } = new URL(route.request().url());
    const response = await route.fetch({
      url: route
        .request()
        .url()
        .replace(/plain\.test/, "127.0.0.1"),
      headers: { ...route.request().headers(), host },
    });
    const body = (await response.text()).replaceAll(/("b\\?":\\?")./g, "$1~");
    const headers = response.headers();
    if (headers["x-nextjs-deployment-id"]) headers["x-nextjs-deployment-id"] = "second-deployment";
    await route.fulfill({ response, headers, body });
  }

  const failures = {
    "finds no network": (route) => route.abort("internetdisconnected"),
    "gets a 502": (route) => route.fulfill({ status: 502 }),
    "meets a new deployment": fromAnotherBuild,
  };
  for (const [failure, reply] of Object.entries(failures)) {
    check(`a refresh that ${failure} keeps the page, and the next save settles`, async (user) => {
      const failed = new Promise((done) =>
        user.page.route(isRefresh, (route) => reply(route).then(done)),
      );
      await user.click("#refresh");
      await failed;
      await user.click("#save");
      await expect(user.page.locator("output")).toHaveText("Saved Unsaved");
      await expect(user.page.locator("#save")).toBeEnabled();
      await user.stayed({ log: "" });
    });
  }

  check("a save that revalidates after a new deployment settles, with no reload", async (user) => {
    await user.page.route((url) => /beside/.test(url.pathname), fromAnotherBuild);
    await user.click("#save-revalidate");
    await expect(user.page.locator("output")).toHaveText("Saved Unsaved");
    await expect(user.page.locator("#save-revalidate")).toBeEnabled();
    await user.stayed({ log: "" });
  });

  check("a refresh that can succeed is made, and keeps the text", async (user) => {
    const refreshed = user.page.waitForResponse((response) =>
      /refetch/.test(response.request().headers()["next-router-state-tree"]),
    );
    await user.click("#refresh");
    await refreshed;
    await user.stayed({ log: "" });
  });
}

function stayingCases(check) {
  const replaced = ["keyed", "renamed", "replaced-element", "replaced-field"];
  const notes = ["bare", "with-element", "named", ...replaced, "text"];
  const discarded = async (user) =>
    (await user.run("sessionStorage.discarded ?? ''")).match(/\S+/g)?.sort();

  for (const [link, at, kept] of [
    ["#second", "/stays/second", ["bare", "with-element", "named"]],
    ["#query", "/stays?record=2", ["named"]],
  ]) {
    check(
      `Leave for ${at} discards the forms that go, and no others`,
      async (user) => {
        const note = (id) => user.page.locator(`#${id}`);
        for (const id of notes) await (await hydrated(note(id))).fill("Unsaved");
        await user.click(link);
        await user.answer("#leave");
        await user.sees({ at, ready: "guarded" });
        const gone = notes.filter((id) => !kept.includes(id));
        await expect.poll(() => discarded(user)).toEqual(gone.sort());

        await user.back();
        await user.click("#leave");
        await user.sees({ at: "/stays" });
        for (const id of notes)
          await expect(note(id)).toHaveValue(kept.includes(id) ? "Unsaved" : "");
      },
      "/stays",
    );
  }
}

function partCases(check) {
  check(
    "after Stay, a page that redirects asks no more, and its layout's form saves",
    async (user) => {
      await user.click("#expiring");
      await user.click("#stay");
      await user.click("#save");
      await expect(user.page.locator("output")).toHaveText("Saved Unsaved");
      await user.stayed({ at: undefined, log: "start complete ask" });
      await user.page.fill("#text", "");
      await user.sees({ at: "/away" });
    },
    "/steps",
  );

  check(
    "a page's redirect under a layout's guard asks once, and comes to rest",
    async (user) => {
      await user.run(
        `writes = 0; { const write = history.replaceState; history.replaceState = (...call) => { writes++; write.apply(history, call); }; } 0`,
      );
      await user.click("#expiring");
      await user.sees({ asking: true, text: "Unsaved" });
      // A loop would write to the history between any two frames.
      const isAtRest = `(async () => {
        const before = writes;
        for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
        return writes === before;
      })()`;
      await expect.poll(() => user.run(isAtRest)).toBe(true);
      expect(await user.run("writes")).toBeLessThan(20);
      await user.click("#leave");
      await user.sees({ at: "/away", log: "start complete ask start complete" });
    },
    "/steps",
  );

  check(
    "a page's redirect that tries again just after Leave does not ask anew",
    async (user) => {
      await user.run(
        `tries = []; { const { replace } = next.router; next.router.replace = (...call) => { tries.push(call); replace(...call); }; } 0`,
      );
      await user.click("#expiring");
      await expect.poll(() => user.run("tries.length")).toBeGreaterThan(3);
      await user.sees({ asking: true, text: "Unsaved" });
      await user.run(`document.querySelector("#leave").click(); next.router.replace(...tries[0])`);
      await user.sees({ at: "/away", log: "start complete ask start complete" });
    },
    "/steps",
  );

  check(
    "closing a drawer asks and discards only the drawer's guards",
    async (user) => {
      const { page } = user;
      await user.click("#close");
      await expect(page.locator("#close")).toHaveText("Closed 1 times");
      await page.locator("#drawer-text").fill("In the drawer");
      await user.click("#close");
      await user.answer("#stay");
      await expect(page.locator("#drawer-text")).toHaveValue("In the drawer");

      await user.click("#close");
      await user.answer("#leave");
      await expect(page.locator("#close")).toHaveText("Closed 2 times");
      await expect(page.locator("#drawer-text")).toHaveValue("");
      await user.stayed({ log: "ask ask" });
      // Its Leave was not for the page.
      await user.run("next.router.push('/away')");
      await user.sees({ at: "/parts", asking: true });
    },
    "/parts",
  );
}

function historyCases(test, check) {
  check(
    "an anchor in SVG, in a shadow root, or that stops its click gets our dialog",
    async (user) => {
      const href = `${user.host.url}/away`;
      await user.page.evaluate((href) => {
        const box = document.body.appendChild(document.createElement("div"));
        box.innerHTML = `<svg height="20"><a href="${href}"><text y="15">In SVG</text></a></svg>
          <a href="${href}" onclick="event.stopPropagation()">Stops</a>
          <a href="${href}" onclick="event.stopImmediatePropagation()">Stops at once</a>
          <a href="${href}" onclick="event.stopPropagation(); return false">Cancels</a><p></p>`;
        box.querySelector("p").attachShadow({
          mode: "open",
        }).innerHTML = `<a href="${href}"><b>In a shadow root</b></a>`;
      }, href);
      const click = (text) =>
        user.page.getByText(text, { exact: true }).click({ noWaitAfter: true });

      await click("Cancels");
      await user.stayed({ log: "" });
      for (const text of ["In a shadow root", "Stops", "Stops at once", "In SVG"]) {
        await click(text);
        await user.answer("#stay");
        await user.stayed();
      }
      await click("In SVG");
      await user.answer("#leave");
      await user.sees({ at: "/away", log: "ask ask ask ask ask" });
    },
    "/form",
  );

  async function navigateAFrameTwice({ page, host }) {
    await page.evaluate(async (src) => {
      const frame = Object.assign(document.createElement("iframe"), { src });
      const loaded = () =>
        new Promise((resolve) => frame.addEventListener("load", resolve, { once: true }));
      document.body.append(frame);
      await loaded();
      // A navigation from within its `load` event would replace the frame's entry.
      await new Promise(requestAnimationFrame);
      for (const step of [1, 2]) frame.contentWindow.history.pushState(null, "", `#${step}`);
    }, `${host.url}/frame.html`);
  }

  check(
    "after an iframe has added entries, the way back asks once and takes one click",
    async (user) => {
      await user.page.route(/frame\.html/, (route) => route.fulfill({ contentType: "text/html" }));
      const { entries } = await user.read();
      await navigateAFrameTwice(user);
      await user.sees({ entries: entries + 2 });

      await browserGo(user.page, -3);
      await user.answer("#stay");
      await user.stayed({ log: "ask" });

      await navigateAFrameTwice(user);
      await user.click("#return");
      await user.answer("#leave");
      await user.sees({ at: "/list?page=2", log: "ask ask start complete" });
    },
    "/form",
  );

  test("an inner container's scroll returns with its entry, and a new one starts at the top", async ({
    page,
    host,
    tab,
  }) => {
    const pane = page.locator("#pane");
    const sees = async (name, top) => {
      await expect(page.locator("h1:visible")).toHaveText(name);
      await expect.poll(() => pane.evaluate((node) => node.scrollTop)).toBe(top);
    };
    async function scroll(top) {
      await expect
        .poll(() => pane.evaluate((node) => node.scrollHeight))
        .toBeGreaterThan(top + 200);
      await pane.evaluate((node, top) => node.scrollTo(0, top), top);
    }

    await page.goto(`${host.url}/scroller/first`);
    await scroll(1500);
    await tab.click("#second");
    await sees("second", 0);
    await scroll(300);
    await browserGo(page, -1);
    await sees("first", 1500);
    await browserGo(page, 1);
    await sees("second", 300);
    await scroll(400);
    await page.reload();
    await sees("second", 400);
    await expect(page.locator("#return")).toContainText("/scroller/first");
    await tab.click("#return");
    await sees("first", 1500);
    await tab.click("#second");
    await sees("second", 0);
  });
}
