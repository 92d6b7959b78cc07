// One small app, built with each library and measured in turn. docs/benchmark.md has the method.
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { startServer } from "../../scripts/app-server.mjs";
import { launchOptions } from "../../scripts/browser.mjs";
import { installed, root, run } from "../support/apps.mjs";
import { openTab } from "./tab.mjs";

const here = join(root, "e2e/bench");
const port = Number(process.env.PORT ?? 3160);
/** Tabs differ by more than the clicks in one tab do, so each round opens new ones. */
const rounds = Number(process.env.ROUNDS ?? 8);
const [warmUp, clicks] = [10, 25];

const chosen = process.argv.slice(2);
const all = readdirSync(join(here, "libraries")).map((file) => file.replace(".tsx", ""));
const names = ["none", ...(chosen.length ? chosen : all.filter((name) => name !== "none"))];

function buildAll() {
  const folder = installed(here);
  const copy = (from, to = from) => cpSync(join(root, from), join(folder, to), { recursive: true });
  copy("e2e/bench/host", ".");
  copy("e2e/hosts/shared/tsconfig.json", "tsconfig.json");
  copy("lib/navigation");
  copy("lib/drafts");
  copy("components");
  for (const name of names) {
    console.error(`Building with ${name}`);
    copy(`e2e/bench/libraries/${name}.tsx`, "library.tsx");
    if (name.startsWith("ours")) copy("instrumentation-client.ts");
    else writeFileSync(join(folder, "instrumentation-client.ts"), "export {};");
    run("npx next build", folder, { LIBRARY: name });
  }
  return folder;
}

/** Runs the tasks in turn, each lap from another start, so that a busy moment hits all alike. */
async function inTurn(tasks) {
  for (let lap = -warmUp; lap < clicks; lap++) {
    for (const index of tasks.keys()) {
      const { measure, into } = tasks[(index + lap + warmUp) % tasks.length];
      const ms = await measure();
      if (lap >= 0) into.push(ms);
    }
  }
}

async function measureRound(browser, apps, worn) {
  const [tabs, pages, dialogs] = [[], [], []];
  async function open(app, options) {
    const tab = await openTab(browser, app.url, options);
    tabs.push(tab);
    return tab;
  }
  async function addUnsaved(app, into, options) {
    const tab = await open(app, options);
    await tab.type();
    dialogs.push({ measure: tab.toDialog, into });
  }
  for (const app of apps) {
    const clean = await open(app);
    pages.push({ measure: () => clean.toPage("list"), into: app.prefetched });
    pages.push({ measure: () => clean.toPage("live"), into: app.fetched });
    if (!app.asks) continue;
    await addUnsaved(app, app.dialog);
    if (app.name !== "ours") continue;
    await addUnsaved(app, app.crowded, { guards: 100 });
    dialogs.push({ measure: worn.toDialog, into: app.worn });
  }
  await inTurn(pages);
  await inTurn(dialogs);
  for (const tab of tabs) await tab.close();
}

async function describeApp(browser, name, url) {
  const tab = await openTab(browser, url, { renders: true });
  const renders = [await tab.rendersOfKeystroke(), await tab.rendersOfKeystroke()];
  const asks = (await tab.toDialog()) !== undefined;
  await tab.close();
  const times = { prefetched: [], fetched: [], dialog: [], crowded: [], worn: [] };
  return { name, url, bytes: tab.bytes, renders, asks, ...times };
}

const quantile = (times, share) =>
  times.toSorted((a, b) => a - b)[Math.floor(times.length * share)];
const median = (times) => quantile(times, 0.5);
const spread = (times) =>
  `${median(times).toFixed(2)} (${[0.25, 0.75].map((q) => quantile(times, q).toFixed(2)).join("–")})`;
const beside = (times, base) => {
  const percent = (median(times) / median(base) - 1) * 100;
  const change = ` ${percent < 0 ? "−" : "+"}${Math.abs(percent).toFixed(1)}%`;
  return spread(times) + (times === base ? "" : change);
};

function print(apps) {
  const [none] = apps;
  const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
  row("Library", "To a prefetched page", "To a fetched page", "To the dialog", "Renders", "Bytes");
  row(...Array(6).fill("---"));
  for (const app of apps) {
    row(
      app.name,
      beside(app.prefetched, none.prefetched),
      beside(app.fetched, none.fetched),
      app.asks ? spread(app.dialog) : "does not ask",
      app.renders.join(", "),
      (app.bytes - none.bytes).toLocaleString("en"),
    );
  }
  const ours = apps.find(({ name }) => name === "ours");
  if (!ours) return;
  console.log(`\nOurs, to the dialog with 100 guards: ${beside(ours.crowded, ours.dialog)}`);
  console.log(`After 1,000 navigations: ${beside(ours.worn, ours.dialog)}`);
}

const folder = buildAll();
const browser = await chromium.launch(launchOptions());
const stops = [];
try {
  const apps = [];
  let worn;
  // "none" runs twice: the difference between the two is the noise.
  for (const [index, name] of ["none", ...names].entries()) {
    const { url, stop } = await startServer(port + index, { LIBRARY: name }, { folder });
    stops.push(stop);
    apps.push(await describeApp(browser, index === 1 ? "none, again" : name, url));
    if (name !== "ours") continue;
    worn = await openTab(browser, url);
    for (let made = 0; made < 1000; made += 2) await worn.toPage("list");
    await worn.type();
  }
  for (let round = 1; round <= rounds; round++) {
    console.error(`Round ${round} of ${rounds}`);
    await measureRound(browser, apps, worn);
  }
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}\n`);
  print(apps);
} finally {
  await browser.close();
  for (const stop of stops) await stop();
}
