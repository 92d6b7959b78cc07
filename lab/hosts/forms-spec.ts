// <GuardedForm> with real navigations and Server Actions, for any host and any browser.
import { expect } from "@playwright/test";
import { holdReplies } from "../../e2e/support/browser";

const readPage = `(() => {
  const shown = (selector) => [...document.querySelectorAll(selector)].find((node) => node.offsetParent);
  return {
    page: shown("h1")?.textContent,
    query: location.search,
    ready: Object.keys(shown("#text") ?? {}).some((key) => key.startsWith("__reactProps")) && Boolean(document.body.dataset.ready),
    text: shown("#text")?.value,
    stars: shown("#stars")?.textContent,
    status: shown("form")?.querySelector("[role=status]")?.textContent,
    failure: shown("form [role=alert]")?.textContent,
    focus: document.activeElement?.id,
    offer: Boolean(shown("[aria-label=Draft]")),
    asking: Boolean(document.querySelector("#stay")),
    // A quiet copy is no draft.
    drafts: Object.keys(localStorage).filter((key) => key.startsWith("guarded-draft:") && !JSON.parse(localStorage[key]).before).length,
    savedBy: sessionStorage.savedBy,
  };
})()`;

export const save = "[data-save-bar]";
export const restore = "[aria-label=Draft] button:last-child";

export function writer(tab, host) {
  const read = () => tab.run(readPage).catch((error) => ({ error: error.message }));
  const sees = (state) => expect.poll(read, { intervals: [20, 50, 100] }).toMatchObject(state);
  return {
    ...tab,
    sees,
    async open(page) {
      // The engines keep one profile for all their tests.
      await tab.goto(`${host.url}/login`);
      await sees({ page: "login" });
      await tab.run('localStorage.clear(), (document.cookie = "detour=; path=/; max-age=0")');
      await tab.goto(`${host.url}/${page}`);
      await sees({ page, ready: true });
    },
    /** Replaces the text by typing. */
    async write(text) {
      await tab.click("#text");
      await tab.run('document.querySelector("#text").select(), document.execCommand("delete")');
      await tab.type("#text", text);
      await sees({ text });
    },
    async answer(id) {
      await sees({ asking: true });
      await tab.click(id);
      await sees({ asking: false });
    },
    /** Changes the next Server Action's request. */
    spoilNextSave: (change) =>
      tab.run(`{
        const real = fetch;
        window.fetch = (input, init) => {
          if (init?.method !== "POST") return real(input, init);
          window.fetch = real;
          return real(input, { ...init, ${change} });
        };
      }; 0`),
  };
}

export function formsSpec(test, { exported = false, name = "next-16" } = {}) {
  function check(title, body, page = "note") {
    test(title, async ({ tab, host }) => {
      const user = writer(tab, host);
      await user.open(page);
      await body(user);
    });
  }

  for (const page of ["note", "journal"]) {
    check(
      `the ${page} and its widget come back after a reload, and go with Leave`,
      async (user) => {
        const saved = page === "note" ? "Note" : "";
        await user.click("#stars");
        await user.sees({ status: "Unsaved changes" });
        await user.write("To refuse");
        await user.run("setTimeout(() => location.reload()), 0");
        // Firefox refills the native field itself.
        await user.sees({ offer: true, stars: "1" });
        await user.click(restore);
        await user.sees({ text: "To refuse", stars: "2", status: "Unsaved changes", offer: false });

        await user.click("#link");
        await user.answer("#leave");
        await user.sees({ page: "list", drafts: 0 });
        await user.back();
        await user.sees({ page, text: saved, stars: "1", status: "", offer: false });
      },
      page,
    );
  }

  check(
    "a refused save and one that throws keep the text, and the next one saves it",
    async (user) => {
      await user.write("To refuse");
      await user.click(save);
      await user.sees({ text: "To refuse", status: "Not saved", focus: "text", drafts: 1 });
      await user.write("To throw");
      await user.click(save);
      await user.sees({ text: "To throw", failure: expect.stringContaining("did not accept") });
      await user.write("To revalidate");
      await user.click(save);
      await user.sees({ text: "To revalidate", status: "Saved", drafts: 0 });
      await user.click("#link");
      await user.sees({ page: "list" });
    },
  );

  check("Save and leave goes where the user asked, even if the action redirects", async (user) => {
    await user.write("To redirect");
    await user.click("#link");
    await user.answer("#save-leave");
    await user.sees({ page: "list", drafts: 0 });
  });

  check(
    "with autosave, leaving saves and does not ask",
    async (user) => {
      await user.write("To revalidate");
      await user.click("#link");
      await user.sees({ page: "list", savedBy: "leave", drafts: 0 });
    },
    "journal",
  );

  if (exported) return;

  check("the action's redirect asks nothing, and leaves no draft", async (user) => {
    await user.click("#stars");
    await user.write("To redirect");
    await user.click(save);
    await user.sees({ page: "away", query: "?stars=2", drafts: 0 });
    await user.back();
    await user.sees({ page: "note", text: "Note", offer: false });
  });

  const signedOut = { page: "note", failure: expect.stringContaining("signed out"), drafts: 1 };

  check("a redirect to the sign-in page keeps the page and the text", async (user) => {
    await user.write("To expire");
    await user.click(save);
    await user.sees({ ...signedOut, text: "To expire" });
    await user.click("#link");
    await user.answer("#stay");
  });

  if (name !== "next-16-intl") {
    check("so does a proxy's, and the text is saved after signing in", async (user) => {
      await user.write("Kept");
      await user.run('document.cookie = "detour=login; path=/"');
      await user.click(save);
      await user.sees({ ...signedOut, text: "Kept" });
      await user.run('document.cookie = "detour=; path=/; max-age=0"');
      await user.click(save);
      await user.sees({ status: "Saved", text: "Kept", drafts: 0 });
    });

    check("a proxy's redirect to any other page is not taken for a save", async (user) => {
      // Next 16 runs the action at the new address, and Next 15 does not.
      await user.write("To refuse");
      await user.click("#link");
      await user.sees({ asking: true });
      await user.run('document.cookie = "detour=away; path=/"');
      await user.click("#save-leave");
      await user.sees({ page: "note", asking: true, status: "Not saved", drafts: 1 });
      await user.answer("#stay");
    });
  }

  check("an action that the server no longer knows is put into plain words", async (user) => {
    await user.write("Kept");
    const words = name === "next-15.3" ? "did not accept the request" : "has been updated";
    await user.spoilNextSave(
      'headers: { ...Object.fromEntries(new Headers(init.headers)), "next-action": "7f".padEnd(42, "0") }',
    );
    await user.click(save);
    await user.sees({
      text: "Kept",
      failure: expect.stringContaining(words),
      drafts: 1,
    });
  });
}

/** The bundler's runtime, without which nothing hydrates. */
const runtime = /\/(turbopack|webpack)[^/]*\.js/;

function hasOtherScripts(runtime) {
  const hasLoaded = ({ src, noModule }) =>
    !src || noModule || runtime.test(src) || performance.getEntriesByName(src).length > 0;
  return document.readyState !== "loading" && [...document.scripts].every(hasLoaded);
}

/**
 * Holds hydration until the result is called, and all other scripts are there. Next 15's React
 * sometimes fails to hydrate if one arrives midway, as docs/limits.md says.
 */
async function holdHydration(page) {
  const release = await holdReplies(page, runtime);
  return async () => {
    await page.waitForFunction(hasOtherScripts, runtime);
    expect(await page.evaluate(readPage)).toMatchObject({ ready: false });
    release();
  };
}

/** The cases that need Playwright's hold on the page's scripts. */
export function formsWithoutScriptsSpec(test, { exported = false } = {}) {
  test("text typed before hydration is kept, and counts as an edit", async ({
    page,
    tab,
    host,
  }) => {
    const user = writer(tab, host);
    const release = await holdHydration(page);
    await page.goto(`${host.url}/note`, { waitUntil: "commit" });
    await page.getByLabel("Text").fill("Early");
    await release();
    await user.sees({ text: "Early", status: "Unsaved changes", drafts: 1 });
    await user.write("Note");
    await user.sees({ status: "", drafts: 0 });
  });

  if (exported) {
    test("Save pressed before hydration saves afterwards, and a refusal keeps the text", async ({
      page,
      tab,
      host,
    }) => {
      const release = await holdHydration(page);
      await page.goto(`${host.url}/note`, { waitUntil: "commit" });
      await page.getByLabel("Text").fill("To refuse");
      await page.waitForFunction(() => document.readyState !== "loading");
      await page.click(save);
      await release();
      await writer(tab, host).sees({ text: "To refuse", status: "Not saved" });
    });
    return;
  }

  test("without JavaScript the form still posts", async ({ browser, host }) => {
    const page = await browser.newPage({ javaScriptEnabled: false });
    await page.goto(`${host.url}/note`);
    await page.getByLabel("Text").fill("To redirect");
    await page.click(save);
    await expect(page).toHaveURL(/away\/?\?stars=1/);
    await page.close();
  });
}
