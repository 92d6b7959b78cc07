// What a keystroke costs in <GuardedForm>, beside a bare <form>. docs/forms.md has the method.
import { cpus } from "node:os";
import { setTimeout as pause } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { build } from "esbuild";
import { launchOptions } from "../../scripts/browser.mjs";

const keys = { warmUp: 10, counted: Number(process.env.KEYS ?? 60), interval: 100 };
const allowed = 1;
const forms = {
  "1,000 fields": "fields=1000&characters=100",
  "1,000,000 characters": "fields=1&characters=1000000",
};

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL("forms-page.tsx", import.meta.url))],
  define: { "process.env.NODE_ENV": '"production"' },
  banner: { js: "var process = { env: {} };" },
  jsx: "automatic",
  bundle: true,
  minify: true,
  write: false,
});
const browser = await chromium.launch(launchOptions());

/** The script time of each keystroke, with whatever runs before the next one. */
async function type(query) {
  const page = await browser.newPage();
  await page.route("**/page.js", (route) => route.fulfill({ body: outputFiles[0].text }));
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
  async function scriptTime() {
    const { metrics } = await devtools.send("Performance.getMetrics");
    return metrics.find(({ name }) => name === "ScriptDuration").value * 1000;
  }

  const times = [];
  let before = await scriptTime();
  for (let key = -keys.warmUp; key < keys.counted; key++) {
    await Promise.all([page.keyboard.press("x"), pause(keys.interval)]);
    const now = await scriptTime();
    if (key >= 0) times.push(now - before);
    before = now;
  }

  const typed = "x".repeat(keys.warmUp + keys.counted);
  await page.waitForFunction(
    ([text, guarded]) =>
      (guarded ? Object.values(localStorage).join() : document.forms[0].body.value).includes(text),
    [typed, query.includes("guarded")],
  );
  await page.close();
  times.sort((a, b) => a - b);
  return {
    median: times[times.length >> 1],
    mean: times.reduce((sum, time) => sum + time) / times.length,
    slowest: times.at(-1),
  };
}

const ms = (time) => `${time.toFixed(2)} ms`;
console.log(`Chromium ${browser.version()} on ${cpus().length} cores of ${cpus()[0].model}\n`);
console.log("| Form | Measure | Bare | Guarded | More |\n| --- | --- | --- | --- | --- |");
for (const [name, query] of Object.entries(forms)) {
  const [bare, guarded] = [await type(query), await type(`${query}&guarded`)];
  for (const measure of ["median", "mean", "slowest"]) {
    const cells = [bare[measure], guarded[measure], guarded[measure] - bare[measure]].map(ms);
    console.log(`| ${name} | ${measure} | ${cells.join(" | ")} |`);
  }
  if (guarded.median - bare.median > allowed) {
    console.error(`With ${name}, the median keystroke costs over ${allowed} ms more.`);
    process.exitCode = 1;
  }
}
await browser.close();
