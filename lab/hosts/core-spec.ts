// The core behaviour, for any host and any browser. The `tab` fixture drives the browser with
// `goto(url)`, `run(expression)`, `click(selector)`, `type(selector, text)` and `back()`.
import { expect } from "@playwright/test";

const readPage = `(() => {
  const shown = (selector) => [...document.querySelectorAll(selector)].find((node) => node.offsetParent);
  return {
    address: location.href.replace(/\\/(?=[?#]|$)/, ""),
    page: shown("h1")?.textContent,
    ready: document.body?.dataset.ready,
    text: shown("#text")?.value,
    asking: Boolean(document.querySelector("#stay")),
    loaded: performance.getEntriesByType("navigation")[0]?.type,
    entries: history.length,
    top: Math.round(scrollY),
    log: (sessionStorage.log ?? "").trim(),
  };
})()`;

/** Counts in `presses` each Back to the list that has been cancelled, or has moved the address. */
const countPresses = `{
  window.presses = 0;
  const count = (isPress) => void (presses += isPress);
  const atList = () => location.pathname.includes("/list");
  if (window.navigation?.traverseTo) {
    navigation.addEventListener("navigate", (event) => count(event.defaultPrevented));
    // Not popstate: in Chromium, the guard hides that even from a capturing listener.
    navigation.addEventListener("currententrychange", (event) =>
      count(event.navigationType === "traverse" && atList()));
  } else addEventListener("popstate", () => count(atList()), true);
}`;

export function steps(tab, host) {
  const read = () => tab.run(readPage).catch((error) => ({ error: error.message }));
  const sees = ({ at, ...rest }) =>
    expect
      .poll(read, { intervals: [20, 50, 100] })
      .toMatchObject(at ? { address: host.url + at, page: at.match(/\w+/)[0], ...rest } : rest);

  async function type() {
    await tab.type("#text", "Unsaved");
    await sees({ ready: "guarded" });
    await tab.run("delete sessionStorage.log");
  }
  async function openForm() {
    await tab.goto(`${host.url}/list?page=2`);
    await sees({ at: "/list?page=2", ready: "clean" });
    await tab.click("#open");
    await sees({ at: "/form", log: "start complete" });
  }
  async function answer(id) {
    await sees({ asking: true, page: "form", text: "Unsaved" });
    await tab.click(id);
  }
  const stayed = (rest = {}) => sees({ at: "/form", asking: false, text: "Unsaved", ...rest });
  return { read, sees, type, openForm, answer, stayed };
}

export function coreSpec(test, { exported = false, restores = false } = {}) {
  /** Each case starts on the form, reached from the list, with text typed. */
  function check(title, body) {
    test(title, async ({ tab, host }) => {
      const user = { ...tab, ...steps(tab, host) };
      await user.openForm();
      await user.type();
      await body(user);
    });
  }

  const ways = [
    ["a link", "#link", "/away", 1],
    ["a link with options", "#options", "/away?tab=2#end", 0],
    ["a link that is not prefetched", "#late", "/late", 1],
    ["router.push", "#push", "/away", 1],
    ["next/form", "#search", "/away?q=1", 1],
    ["router.back", "#back", "/list?page=2", 0],
    ["useReturnTo", "#return", "/list?page=2", 0],
    ["the browser's Back", null, "/list?page=2", 0],
    ["a plain anchor", "#anchor", "/away", 1],
  ];
  for (const [name, id, at, added] of ways) {
    check(`${name} asks; Stay changes nothing, and Leave goes on`, async (user) => {
      const go = () => (id ? user.click(id) : user.back());
      const { entries } = await user.read();
      await go();
      await user.answer("#stay");
      await user.stayed({ entries, log: "ask" });
      await go();
      await user.answer("#leave");
      const log = id === "#anchor" ? "ask ask" : "ask ask start complete";
      await user.sees({ at, asking: false, entries: entries + added, log });
    });
  }

  for (const [name, id, top] of [
    ["a link with scroll={false}", "#in-place", 1000],
    ["router.push with scroll: false", "#push-in-place", 1000],
    ["a plain link", "#link", 0],
  ]) {
    check(`${name} keeps its scroll option over Leave`, async (user) => {
      await user.run(`document.body.style.minHeight = "5000px"; scrollTo(0, 1000)`);
      await user.run(`document.querySelector("${id}").click()`);
      await user.sees({ asking: true });
      await user.run(`document.querySelector("#leave").click()`);
      await user.sees({ page: "away", log: "ask start complete", top });
    });
  }

  check("Save and leave goes to the link's destination", async (user) => {
    const { entries } = await user.read();
    await user.click("#options");
    await user.answer("#save-leave");
    await user.sees({ at: "/away?tab=2#end", entries, log: "ask start complete" });
  });

  check("Leave discards, and the form guards again on return", async (user) => {
    await user.click("#link");
    await user.answer("#leave");
    await user.sees({ at: "/away" });
    await user.back();
    await user.sees({ at: "/form", text: "", ready: "clean" });
    await user.type();
    await user.back();
    await user.answer("#stay");
    await user.stayed();
  });

  check("the guard holds after a return from another document", async (user) => {
    await user.click("#anchor");
    await user.answer("#leave");
    await user.sees({ at: "/away", ready: "clean" });
    await user.back();
    await user.sees({
      at: "/form",
      ready: "clean",
      ...(restores && { text: "", log: "ask restored", loaded: "reload" }),
    });
    await user.run("document.querySelector('#text').value = ''");
    await user.type();
    await user.click("#link");
    await user.answer("#stay");
    await user.stayed({ log: "ask" });
    await user.click("#link");
    await user.answer("#leave");
    await user.sees({ at: "/away", log: "ask ask start complete" });
  });

  test("a clean page that the browser kept still guards", async ({ tab, host }) => {
    const user = steps(tab, host);
    await user.openForm();
    await tab.click("#anchor");
    await user.sees({ at: "/away", ready: "clean" });
    await tab.back();
    await user.sees({
      at: "/form",
      ready: "clean",
      ...(restores && { log: "start complete restored" }),
    });
    await user.type();
    await tab.click("#link");
    await user.answer("#leave");
    await user.sees({ at: "/away", log: "ask start complete" });
  });

  check(
    "a hash, the same URL and a shallow update do not ask, and Back over them does",
    async (user) => {
      // Next writes the address again when it has the page, which would undo a hash set before.
      await user.run("void (window.before = history.state)");
      await user.click("#same");
      await expect.poll(() => user.run("history.state !== before")).toBe(true);
      await user.click("#hash");
      await user.stayed({ at: "/form#text" });
      await user.click("#shallow");
      await user.stayed({ at: "/form?view=compact", log: "" });
      await user.run("history.go(-2)");
      await user.answer("#stay");
      await user.stayed({ at: "/form?view=compact", log: "ask" });
    },
  );

  const silent = { "save, then push": "#save-push", "a link that opts out": "#skip" };
  if (!exported) silent["the redirect of the form's action"] = "#submit";
  for (const [name, id] of Object.entries(silent)) {
    check(`${name} does not ask`, async (user) => {
      await user.click(id);
      await user.sees({ at: "/away", log: "start complete" });
    });
  }

  check("Back pressed again under the question asks once", async (user) => {
    await user.run(countPresses);
    for (let press = 1; press <= 3; press++) {
      await user.back();
      // The page looks the same before a press lands. Two at once would leave the document.
      await expect.poll(() => user.run("presses")).toBe(press);
      await user.sees({ at: "/form", asking: true });
    }
    await user.answer("#leave");
    await user.sees({ at: "/list?page=2", log: "ask start complete" });
  });

  check("a reload gets the browser's prompt, and Back still asks afterwards", async (user) => {
    await user.run("void setTimeout(() => location.reload())");
    await user.sees({ at: "/form", ready: "clean", log: "prompt" });
    await user.run("document.querySelector('#text').value = ''");
    await user.type();
    await user.back();
    await user.answer("#stay");
    await user.stayed({ log: "ask" });
  });

  check("text typed while the next page renders asks again", async (user) => {
    await user.click("#link");
    await user.sees({ asking: true });
    // After a slow component, React pauses for input. This form does not render for it.
    await user.run(`window.midRender = () => {
      delete window.midRender;
      for (const end = performance.now() + 50; performance.now() < end; );
      queueMicrotask(() => {
        const field = document.querySelector("#text");
        field.value += " still";
        field.dispatchEvent(new Event("input", { bubbles: true }));
      });
    }; 0`);
    await user.answer("#leave");
    await user.sees({ at: "/form", asking: true, text: "Unsaved still" });
  });

  test("text typed during a slow navigation asks", async ({ tab, host }) => {
    const user = steps(tab, host);
    await user.openForm();
    await tab.run(`{
      const send = fetch, held = new Promise((resolve) => { window.release = resolve; });
      window.fetch = (...request) => held.then(() => send(...request));
    } 0`);
    await tab.click("#late");
    await user.type();
    await tab.run("release()");
    await user.answer("#stay");
    await user.stayed({ log: "ask cancel" });
  });
}
