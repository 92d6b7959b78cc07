// What <GuardedForm> costs, beside a bare <form>. docs/benchmark.md has the method.
import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { build } from "esbuild";
import { launchOptions } from "../../scripts/browser.mjs";
import { root } from "../apps.mjs";
import { measure } from "./sizes.mjs";
import { median } from "./statistics.mjs";

const keys = { warmUp: 10, counted: Number(process.env.KEYS ?? 60), interval: 100 };
const rounds = { drafts: 15, restores: 3 };
/** In milliseconds more for a key at 1,000 fields; in times for ten times the fields, for 200 forms and beside a file. */
const allowed = { more: 1, growth: 15, among: 1.5, attached: 1.5 };

const sizes = {
  "1,000 fields": "fields=1000&characters=100",
  "10,000 fields": "fields=10000&characters=100",
  "1,000,000 characters": "fields=1&characters=1000000",
};
const ways = { DOM: "mount();" };
// `remove-demos` may have uninstalled it.
if (existsSync(join(root, "node_modules/react-hook-form"))) {
  ways["react-hook-form"] = 'import { useForm } from "react-hook-form"; mount(useForm);';
}

async function bundle(start) {
  const contents = `import { mount } from "./lab/bench/forms-page"; ${start}`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    define: { "process.env.NODE_ENV": '"production"' },
    banner: { js: "var process = { env: {} };" },
    jsx: "automatic",
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}

const browser = await chromium.launch(launchOptions());

/** A page with the form, and what gives the processor time of its scripts since the last call. */
async function open(script, query) {
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  page.on("dialog", (prompt) => prompt.accept());
  await page.route("**/page.js", (route) => route.fulfill({ body: script }));
  await page.route("**/form?*", (route) =>
    route.fulfill({
      contentType: "text/html; charset=utf-8",
      body: '<main></main><script src="page.js"></script>',
    }),
  );
  await page.goto(`http://localhost/form?${query}`);
  await page.click("textarea");
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  let last = 0;
  async function lap() {
    const { metrics } = await devtools.send("Performance.getMetrics");
    const before = last;
    last = metrics.find(({ name }) => name === "ScriptDuration").value * 1000;
    return last - before;
  }
  return { page, lap };
}

/** The mean keystroke, with whatever runs before the next one. */
async function timeKeys({ page, lap }) {
  async function press(count) {
    for (let key = 0; key < count; key++) {
      await Promise.all([page.keyboard.press("x"), pause(keys.interval)]);
    }
    return (await lap()) / count;
  }
  await press(keys.warmUp);
  return press(keys.counted);
}

/** One draft, which the page writes at once when it is told that it is being hidden. */
async function timeDraft({ page, lap }) {
  const times = [];
  for (let round = 0; round < rounds.drafts; round++) {
    await page.keyboard.press("x");
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    await lap();
    await page.evaluate(
      () =>
        new Promise((resolve) => {
          setTimeout(() => resolve(document.dispatchEvent(new Event("visibilitychange"))));
        }),
    );
    times.push(await lap());
  }
  return median(times);
}

/** From the press on Restore until the draft has been written again. Fails if text is missing. */
async function timeRestore({ page, lap }) {
  await page.evaluate(() => {
    for (const input of document.querySelectorAll("input:nth-of-type(100n)")) {
      Reflect.set(HTMLInputElement.prototype, "value", "Edited text", input);
      input.dispatchEvent(new Event("input", { bubbles: true }));
    }
  });
  const texts = () =>
    page.evaluate(() =>
      Array.from(document.querySelectorAll("[name]"), ({ value }) => value).join(),
    );
  const typed = await texts();
  const times = [];
  for (let round = 0; round < rounds.restores; round++) {
    await page.reload();
    const restore = await page.waitForSelector("section[aria-label=Draft] button:last-of-type");
    await restore.evaluate((button) => button.focus());
    await pause(500);
    await lap();
    await page.keyboard.press("Enter");
    await pause(1500);
    times.push(await lap());
    if ((await texts()) !== typed) throw new Error("Restore did not bring back what was typed.");
  }
  return median(times);
}

async function countReads(script) {
  const { page } = await open(script, "fields=1&characters=100&guarded&others=199");
  await page.addInitScript(() => {
    const draft = { format: 1, savedAt: Date.now(), expiresAt: Date.now() + 1e6, values: {} };
    for (let id = 0; id < 1000; id++) {
      localStorage.setItem(`guarded-draft:[null,"old:${id}"]:1`, JSON.stringify(draft));
    }
    const { getItem } = Storage.prototype;
    globalThis.reads = 0;
    Storage.prototype.getItem = function (key) {
      globalThis.reads++;
      return getItem.call(this, key);
    };
  });
  await page.reload();
  await page.click("textarea");
  const reads = await page.evaluate(() => globalThis.reads);
  await page.close();
  return reads;
}

/** A key with `keepFiles`, once a file of this size is in the database. */
async function timeKeysBeside(script, bytes) {
  const tab = await open(script, "fields=1&characters=100&guarded&files");
  if (bytes > 0) {
    await tab.page.evaluate(() => {
      const { put } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.put = function (...given) {
        this.transaction.addEventListener("complete", () => (globalThis.isWritten = true));
        return put.apply(this, given);
      };
    });
    const file = { name: "film.mp4", mimeType: "video/mp4", buffer: randomBytes(bytes) };
    await tab.page.setInputFiles("[type=file]", file);
    await tab.page.waitForFunction("globalThis.isWritten");
  }
  const time = await timeKeys(tab);
  await tab.page.close();
  return time;
}

async function timeForm(script, query) {
  const bareTab = await open(script, query);
  const bare = await timeKeys(bareTab);
  await bareTab.page.close();
  const tab = await open(script, `${query}&guarded`);
  const guarded = await timeKeys(tab);
  const [draft, restore] = [await timeDraft(tab), await timeRestore(tab)];
  await tab.page.close();
  return { bare, guarded, more: guarded - bare, draft, restore };
}

console.log(`Chromium ${browser.version()} on ${cpus().length} cores of ${cpus()[0].model}\n`);
console.log("| Form | Through | Key, bare | Key, guarded | More | Draft | Restore |");
console.log("| --- | --- | --- | --- | --- | --- | --- |");
const misses = [];
for (const [way, start] of Object.entries(ways)) {
  const script = await bundle(start);
  const results = [];
  for (const [size, query] of Object.entries(sizes)) {
    results.push(await timeForm(script, query));
    const cells = Object.values(results.at(-1)).map((time) => `${time.toFixed(2)} ms`);
    console.log(`| ${size} | ${way} | ${cells.join(" | ")} |`);
  }
  const [small, large] = results;
  if (small.more > allowed.more) {
    misses.push(`${way}: at 1,000 fields a keystroke costs over ${allowed.more} ms more.`);
  }
  for (const name of ["guarded", "draft", "restore"]) {
    const growth = large[name] / small[name];
    if (growth > allowed.growth) {
      misses.push(
        `${way}: ten times the fields make "${name}" ${growth.toFixed(0)} times as slow.`,
      );
    }
  }
}

const script = await bundle(ways.DOM);
const keyAmong = [];
for (const others of [0, 199]) {
  const tab = await open(script, `fields=1&characters=100&guarded&others=${others}`);
  keyAmong.push(await timeKeys(tab));
  await tab.page.close();
}
const [alone, among] = keyAmong.map((time) => time.toFixed(2));
console.log(`\nA key costs ${alone} ms with one form on the page, and ${among} ms with 200.`);
if (among > alone * allowed.among) misses.push("Other forms on the page make a key slower.");
const [without, beside] = [await timeKeysBeside(script, 0), await timeKeysBeside(script, 20e6)];
console.log(
  `With keepFiles it costs ${without.toFixed(2)} ms, and ${beside.toFixed(2)} ms beside a 20 MB file.`,
);
if (beside > without * allowed.attached) misses.push("An attachment makes a key slower.");
console.log(
  `200 forms that mount beside 1,000 drafts read storage ${await countReads(script)} times.`,
);
await browser.close();

const guard = `export * from "./lib/navigation/instrumentation";
  export { NavigationProvider, useNavigationGuard } from "./lib/navigation";`;
const withForm = `${guard} export { GuardedForm } from "./components/guarded-form";`;
const added = (await measure(withForm)).bytes - (await measure(guard)).bytes;
console.log(`\n<GuardedForm> adds ${(added / 1000).toFixed(1)} kB, gzipped, to the guard.`);

for (const miss of misses) console.error(miss);
process.exitCode = misses.length > 0 ? 1 : 0;
