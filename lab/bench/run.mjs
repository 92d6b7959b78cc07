// One small app, built with each library and measured in turn. README.md has the method.
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { startServer } from "../../scripts/app-server.mjs";
import { launchOptions } from "../../scripts/browser.mjs";
import { installed, root, run } from "../apps.mjs";
import { printReport } from "./report.mjs";
import { openTab } from "./tab.mjs";

const here = join(root, "lab/bench");
const port = Number(process.env.PORT ?? 3160);
const rounds = Number(process.env.ROUNDS ?? 10);
/** Clicks in each round. A prefetched page gets the most, as its differences are the smallest. */
const laps = {
  prefetched: { warmUp: 4, counted: 12 },
  fetched: { warmUp: 1, counted: 4 },
  dialog: { warmUp: 2, counted: 4 },
};
/** The first reading comes once the browser has compiled the code, and its history is full. */
const heapReadings = [500, 1000, 1500, 2000, 2500];
/** What the starter mounts, and what the targets are for. */
const complete = "ours-with-dialog-and-bar";

function chooseLibraries(chosen) {
  const all = readdirSync(join(here, "libraries")).map((file) => file.replace(".tsx", ""));
  const unknown = chosen.find((name) => !all.includes(name));
  if (unknown) throw new Error(`There is no library "${unknown}". Choose from: ${all.join(", ")}.`);
  return [...new Set(["none", ...(chosen.length ? chosen : all.toSorted())])];
}

function buildAll(names) {
  const folder = installed(here);
  const copy = (from, to = from) => cpSync(join(root, from), join(folder, to), { recursive: true });
  copy("lab/bench/host", ".");
  copy("lab/hosts/shared/tsconfig.json", "tsconfig.json");
  copy("lib/navigation");
  copy("components");
  for (const name of names) {
    console.error(`Building with ${name}`);
    copy(`lab/bench/libraries/${name}.tsx`, "library.tsx");
    if (name.startsWith("ours")) copy("instrumentation-client.ts");
    else writeFileSync(join(folder, "instrumentation-client.ts"), "export {};");
    run("npx next build", folder, { LIBRARY: name });
  }
  return folder;
}

/** Runs the tasks lap by lap, each lap in a new order, and adds one round to each task's `into`. */
async function inTurn({ warmUp, counted }, tasks) {
  for (const { into } of tasks) into.push([]);
  for (let lap = -warmUp; lap < counted; lap++) {
    const waiting = [...tasks];
    while (waiting.length) {
      const [{ measure, into }] = waiting.splice(Math.floor(Math.random() * waiting.length), 1);
      const ms = await measure();
      if (lap >= 0) into.at(-1).push(ms);
    }
  }
}

async function measureRound(browser, apps, ours) {
  const open = await Promise.all(
    apps.map(async (app) => ({ app, tab: await openTab(browser, app.url) })),
  );
  const toPage = (page, kind) =>
    open.map(({ app, tab }) => ({ measure: () => tab.toPage(page), into: app[kind] }));
  await inTurn(laps.prefetched, toPage("list", "prefetched"));
  await inTurn(laps.fetched, toPage("live", "fetched"));

  const asking = open
    .filter(({ app }) => app.asks)
    .map(({ app, tab }) => ({ tab, into: app.dialog }));
  if (ours) {
    const tab = await openTab(browser, ours.url, { guards: 100 });
    open.push({ tab });
    asking.push({ tab, into: ours.crowded }, { tab: ours.wornTab, into: ours.worn });
  }
  for (const { tab } of asking) await tab.type();
  await inTurn(
    laps.dialog,
    asking.map(({ tab, into }) => ({ measure: tab.toDialog, into })),
  );
  for (const { tab } of open) await tab.close();
}

async function describeApp(browser, name, url) {
  const tab = await openTab(browser, url, { renders: true });
  const renders = [await tab.rendersOfKeystroke(), await tab.rendersOfKeystroke()];
  const asks = (await tab.toDialog()) !== undefined;
  await tab.close();
  const samples = { prefetched: [], fetched: [], dialog: [], crowded: [], worn: [], heap: [] };
  return { name, url, bytes: tab.bytes, renders, asks, ...samples };
}

/** Fills in the app's `heap`, and returns the tab that made all those navigations. */
async function traceHeap(browser, app) {
  const tab = await openTab(browser, app.url);
  for (const [index, navigations] of heapReadings.entries()) {
    await tab.navigate(navigations - (heapReadings[index - 1] ?? 0));
    app.heap.push({ navigations, bytes: await tab.heap() });
  }
  return tab;
}

if (!(rounds >= 2)) throw new Error("ROUNDS must be at least 2, to give an interval.");
const names = chooseLibraries(process.argv.slice(2));
const folder = buildAll(names);
const browser = await chromium.launch(launchOptions());
const servers = [];
try {
  const apps = [];
  // "none" runs twice, as a control: the interval of its difference from itself should hold zero.
  for (const [index, name] of ["none", ...names].entries()) {
    const server = await startServer(port + index, { LIBRARY: name }, { folder });
    servers.push(server);
    apps.push(await describeApp(browser, index === 1 ? "none, again" : name, server.url));
  }
  const ours = apps.find(({ name }) => name === complete);
  if (ours) {
    console.error("Tracing the heap");
    const tabs = await Promise.all([traceHeap(browser, apps[0]), traceHeap(browser, ours)]);
    await tabs[0].close();
    ours.wornTab = tabs[1];
  }
  for (let round = 1; round <= rounds; round++) {
    console.error(`Round ${round} of ${rounds}`);
    await measureRound(browser, apps, ours);
  }
  const minutes = (process.uptime() / 60).toFixed(1);
  console.log(
    `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, ${minutes} minutes\n`,
  );
  await printReport(apps, ours);
} finally {
  await browser.close();
  for (const server of servers) await server.stop();
}
