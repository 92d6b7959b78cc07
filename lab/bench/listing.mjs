// How the listing's server time grows from 10,000 to 100,000 articles. See README.md.
import { mkdirSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { startServer } from "../../scripts/app-server.mjs";

const sizes = [10_000, 100_000];
const allowedGrowth = 3;
const [warmUp, rounds] = [10, 31];
const searches = [
  "",
  "q=brulee",
  "q=sourdough",
  "q=winter+soups&status=published&tag=guide",
  "q=sourdough&sort=title",
  "q=sourdough&page=20",
  "q=t",
  "q=the",
  "q=the&sort=updated",
  "q=the&sort=title",
  "q=taught&sort=title",
  "status=published&sort=title",
];

const folder = resolve(".data/bench-listing");
const port = Number(process.env.PORT ?? 3150);

/** lib/articles as plain JavaScript, to time its queries apart from the page around them. */
async function loadLibrary() {
  const outfile = `${folder}/articles.mjs`;
  const contents = ["filters", "listing", "open-database"]
    .map((name) => `export * from "./${name}";`)
    .join("");
  await build({
    stdin: { contents, resolveDir: "lib/articles" },
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    outfile,
  });
  return import(pathToFileURL(outfile).href);
}

/** The median milliseconds of each task. They take turns, so a busy machine slows all alike. */
async function medians(tasks) {
  const times = tasks.map(() => []);
  for (let round = -warmUp; round < rounds; round++) {
    for (const [index, task] of tasks.entries()) {
      const start = performance.now();
      await task();
      if (round >= 0) times[index].push(performance.now() - start);
    }
  }
  return times.map((list) => list.sort((a, b) => a - b)[list.length >> 1]);
}

async function loadPage(url) {
  const html = await (await fetch(url)).text();
  if (!html.includes('aria-label="Articles"')) throw new Error(`${url} lists no articles.`);
}

const cells = ([small, large]) =>
  `${small.toFixed(1)} ms | ${large.toFixed(1)} ms | ${(large / small).toFixed(1)}`;

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
const { loadFilters, listArticles, openDatabase } = await loadLibrary();
const desks = [];
try {
  for (const [index, size] of sizes.entries()) {
    const DATABASE_URL = pathToFileURL(`${folder}/${size}.db`).href;
    const db = await openDatabase({ DATABASE_URL, SAMPLE_ARTICLES: String(size) });
    desks.push({ db, server: await startServer(port + index, { DATABASE_URL }) });
  }

  console.log("| Query | Page, 10,000 | 100,000 | Ratio | SQL alone, 10,000 | 100,000 | Ratio |");
  console.log(`|${" --- |".repeat(7)}`);
  for (const search of searches) {
    const filters = loadFilters(search);
    const page = await medians(
      desks.map(
        ({ server }) =>
          () =>
            loadPage(`${server.url}/articles?${search}`),
      ),
    );
    const sql = await medians(
      desks.map(
        ({ db }) =>
          () =>
            listArticles(db, filters),
      ),
    );
    console.log(`| ${search ? `\`${search}\`` : "none"} | ${cells(page)} | ${cells(sql)} |`);
    if (page[1] > allowedGrowth * page[0]) process.exitCode = 1;
  }
  if (process.exitCode) console.error(`A page took over ${allowedGrowth} times as long.`);
} finally {
  for (const { db, server } of desks) {
    await server.stop();
    db.close();
  }
  rmSync(folder, { recursive: true });
}
