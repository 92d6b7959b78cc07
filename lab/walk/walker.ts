import { expect } from "@playwright/test";
import { devtools, quietly } from "../../e2e/support/browser";
import { installProbe } from "./probe";

/** Errors that only say that the document changed under a command. */
const betweenDocuments = /context|navigated|Not attached|probe is not defined|No entry/;

/** Opens the listing in a fresh tab history, and returns the things a user can do from there. */
export async function openWalker(page, origin, errors) {
  await page.addInitScript(installProbe);
  page.on("pageerror", (error) => errors.push(error.message));

  await page.goto(`${origin}/articles`);
  const rows = page.getByRole("link", { name: /^Edit / });
  await rows.first().waitFor();
  const editors = (await rows.evaluateAll((links) => links.map((link) => link.pathname))).slice(
    0,
    3,
  );
  // The walk never changes a body, so a body tells which article an editor shows.
  const ids = {};
  for (const editor of editors) {
    await page.goto(origin + editor);
    ids[await page.getByRole("textbox", { name: "Body" }).inputValue()] = editor.split("/")[2];
  }
  expect(Object.keys(ids)).toHaveLength(3);
  await page.goto(`${origin}/articles`);
  await page.evaluate((ids) => sessionStorage.setItem("ids", JSON.stringify(ids)), ids);
  const session = await devtools(page);
  await session.send("Page.resetNavigationHistory");
  await page.reload();

  const views = editors.map((editor) => editor.replace("/edit", ""));
  const paths = [...editors, ...editors, ...views, "/articles", "/articles?page=2"];
  const tolerate = (error) => {
    if (!betweenDocuments.test(error.message)) throw error;
  };
  const run = (expression) => quietly(page, expression).catch(tolerate);

  async function go(delta) {
    // Next itself misses a traversal before hydration, unless there is a Navigation API.
    if (letGo || !(await run("Boolean(probe.router())"))) return;
    const history = await session.send("Page.getNavigationHistory").catch(tolerate);
    const entryId = history?.entries[history.currentIndex + delta]?.id;
    if (entryId) await session.send("Page.navigateToHistoryEntry", { entryId }).catch(tolerate);
  }

  // No title repeats one that an earlier walk saved, which would leave the form clean.
  const leg = Date.now();
  let titles = 0;
  let prompts = 0;
  let letGo = false;
  page.on("dialog", (prompt) => {
    const accept = ++prompts % 2 === 0;
    letGo ||= accept;
    (accept ? prompt.accept() : prompt.dismiss()).catch(() => {});
  });

  const answer = (name) => () => run(`probe.press("[role=alertdialog]", "${name}")`);
  const actions = {
    async type() {
      if (!(await run("probe.focusTitle()"))) return;
      // A real key, as browsers let a page cancel or prompt only after an interaction.
      await page.keyboard.press("Insert");
      // Not DevTools' insertText: sent as a new document takes over, it leaves that deaf to all input.
      await run(`document.execCommand("insertText", false, "Title ${leg}-${++titles}")`);
    },
    link: (n) => run(`probe.follow(${JSON.stringify(paths)}, ${n})`),
    push: (n) => run(`probe.router()?.push("${paths[n % paths.length]}")`),
    replace: (n) => run(`probe.router()?.replace("${paths[n % paths.length]}")`),
    back: () => go(-1),
    forward: () => go(1),
    jump: (n) => go([-4, -3, -2, 2, 3][n % 5]),
    routerBack: () => run("probe.router()?.back()"),
    hashAnchor: () => run("document.querySelector('a[href=\"#content\"]')?.click()"),
    hashLink: (n) => run(`probe.router()?.push("#part-${n}", { scroll: false })`),
    reload: () => run("location.reload()"),
    save: () => run('probe.asking() || probe.press("form", "Save")'),
    // As a timer of the page would, whether or not a question is open.
    saveUnasked: () => run('probe.press("form", "Save")'),
    failedRefresh: () => run("probe.failRefresh()"),
    stay: answer("Stay"),
    leave: answer("Leave"),
    saveAndLeave: answer("Save and leave"),
  };

  async function problems() {
    // Clicking through the browser's prompt is a Leave too.
    const forget = letGo ? "delete sessionStorage.atRisk;" : "";
    const found = await run(`${forget} probe.problems()`);
    if (found && forget) letGo = false;
    return found ?? ["loading"];
  }

  const until = (read) => expect.poll(read, { intervals: [10, 20, 40], timeout: 20_000 });
  return {
    situation: () => run("probe.situation()"),
    settle: () => until(problems).toEqual([]),
    /** A step is one action or a fast run of them, with the server's replies held if it is slow. */
    async take({ moves, slow, bar }) {
      if (slow) await run("probe.slowDown()");
      for (const [name, n] of moves) await actions[name](n);
      if (bar) await until(() => run("probe.barOrIdle()")).toBe(true);
      if (slow) await run("probe.catchUp()");
    },
  };
}
