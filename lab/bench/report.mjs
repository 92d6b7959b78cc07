// Prints the results as the tables of README.md.
import { bundles, measure } from "./sizes.mjs";
import { estimate, pairedChange } from "./statistics.mjs";

const signed = (value, digits) => `${value < 0 ? "−" : "+"}${Math.abs(value).toFixed(digits)}`;
const count = (value) => value.toLocaleString("en");
const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
const yesIf = (met) => (met ? "Yes" : "No");
const verdict = ({ low, high }, limit) =>
  low <= limit && high > limit ? "Within the noise" : yesIf(high <= limit);

function time(rounds) {
  const { value, low, high } = estimate(rounds);
  return `${value.toFixed(2)} ms (${low.toFixed(2)} to ${high.toFixed(2)})`;
}

function change(rounds, baseline) {
  const { value, low, high } = pairedChange(rounds, baseline);
  return `${signed(value, 1)}% (${signed(low, 1)} to ${signed(high, 1)})`;
}

function printTable(head, ...rows) {
  for (const cells of [head, head.map(() => "---"), ...rows])
    console.log(`| ${cells.join(" | ")} |`);
  console.log();
}

function printLibraries(apps) {
  const [none] = apps;
  const beside = (app, kind) => (app === none ? time(app[kind]) : change(app[kind], none[kind]));
  printTable(
    ["Library", "To a prefetched page", "To a fetched page", "To the dialog", "Renders", "Bytes"],
    ...apps.map((app) => [
      app.name,
      beside(app, "prefetched"),
      beside(app, "fetched"),
      app.asks ? time(app.dialog) : "–",
      app.renders.join(", "),
      count(app.bytes - none.bytes),
    ]),
  );
}

function printHeap(none, ours) {
  printTable(
    ["Heap after", "none", ours.name, "Difference"],
    ...ours.heap.map(({ navigations, bytes }, index) => [
      `${count(navigations)} navigations`,
      kB(none.heap[index].bytes),
      kB(bytes),
      kB(bytes - none.heap[index].bytes),
    ]),
  );
}

function printTargets(none, ours, bytes) {
  const cleanClick = (kind) => [
    `Click to a ${kind} page within 3% of no library`,
    change(ours[kind], none[kind]),
    verdict(pairedChange(ours[kind], none[kind]), 3),
  ];
  const underLoad = (target, rounds) => [
    `${target}, the dialog at most 50% slower`,
    change(rounds, ours.dialog),
    verdict(pairedChange(rounds, ours.dialog), 50),
  ];
  printTable(
    ["Target", "Result", "Met"],
    [
      "Provider, dialog and bar add at most 13 kB to a clean page",
      kB(bytes),
      yesIf(bytes <= 13_000),
    ],
    cleanClick("prefetched"),
    cleanClick("fetched"),
    ["Click to `<LeaveDialog>` within 4 ms", time(ours.dialog), verdict(estimate(ours.dialog), 4)],
    underLoad("With 100 guards", ours.crowded),
    underLoad("After the heap's navigations", ours.worn),
    [
      "Typing renders nothing outside the form",
      ours.renders.join(", "),
      yesIf(ours.renders.every((renders) => renders === 0)),
    ],
  );
}

/** `apps` starts with the build that has no library. `ours` is the one that the targets are for. */
export async function printReport(apps, ours) {
  printLibraries(apps);
  if (!ours) return;
  const sizes = new Map();
  for (const { name, source } of bundles) sizes.set(name, (await measure(source)).bytes);
  printTargets(apps[0], ours, sizes.get("Provider, dialog and bar, on a page with no guard"));
  printTable(["Set", "Bytes"], ...[...sizes].map(([name, bytes]) => [name, count(bytes)]));
  printHeap(apps[0], ours);
}
