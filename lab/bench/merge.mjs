// How long merging takes for bodies at the size limit. See README.md.
import { build } from "esbuild";

const allowed = 1000;
const rounds = 5;

const { outputFiles } = await build({
  stdin: {
    contents: 'export * from "./article"; export * from "./long-bodies";',
    resolveDir: "lib/articles/merge",
  },
  bundle: true,
  format: "esm",
  write: false,
});
const { longBodies, mergeArticle } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);

const article = (body) => ({ title: "Long", body, status: "draft", tags: "" });

console.log("| Bodies | Result | Slowest run |\n| --- | --- | --- |");
for (const [name, make] of Object.entries(longBodies)) {
  const { base, mine, theirs } = make();
  let slowest = 0;
  let merge;
  for (let round = 0; round < rounds; round++) {
    // Processor time, which other work on the machine hardly changes.
    const start = process.cpuUsage();
    merge = mergeArticle({ base: article(base), mine: article(mine), theirs: article(theirs) });
    const { user, system } = process.cpuUsage(start);
    slowest = Math.max(slowest, (user + system) / 1000);
  }
  console.log(`| ${name} | ${merge ? "Merged" : "The choice"} | ${slowest.toFixed(0)} ms |`);
  if (slowest > allowed) process.exitCode = 1;
}
if (process.exitCode) console.error(`A merge took over ${allowed} ms.`);
