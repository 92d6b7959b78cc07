// A seeded random walk over the real app. WALK_STEPS and WALK_SEED make it longer or different.
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { devtools } from "../../e2e/support/browser";
import { coldTest as base, expect, withAndWithoutNavigationApi } from "../../e2e/support/test";
import { startServer } from "../../scripts/app-server.mjs";
import { openWalker } from "./walker";

const totalSteps = Number(process.env.WALK_STEPS ?? 200);
const firstSeed = Number(process.env.WALK_SEED ?? 1);
/** Each leg has a seed and a tab of its own, so a failure is quick to repeat. */
const legSteps = 100;

const test = base.extend({
  /** A server of its own, as the walk changes articles. */
  origin: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from here
    async ({}, use, { parallelIndex }) => {
      const database = join(mkdtempSync(join(tmpdir(), "walk-")), "articles.db");
      const port = Number(process.env.PORT ?? 3100) + 40 + parallelIndex;
      const server = await startServer(port, { DATABASE_URL: pathToFileURL(database).href });
      await use(server.url);
      await server.stop();
    },
    { scope: "worker" },
  ],
});

const oneOf = (weights) =>
  fc.tuple(
    fc.oneof(
      ...Object.entries(weights).map(([name, weight]) => ({
        weight,
        arbitrary: fc.constant(name),
      })),
    ),
    fc.nat(99),
  );
const ways = { link: 4, push: 3, replace: 1, back: 5, forward: 3, jump: 2, routerBack: 2 };
const others = { hashAnchor: 1, hashLink: 1, reload: 1, failedRefresh: 2 };
const anyMove = oneOf({
  ...ways,
  ...others,
  type: 9,
  save: 2,
  saveUnasked: 1,
  stay: 3,
  leave: 3,
  saveAndLeave: 2,
});
/** The first move suits the situation. Those that follow it fast may be anything. */
const plan = fc.record({
  reading: oneOf({ ...ways, ...others, push: 12 }),
  clean: oneOf({ ...ways, ...others, type: 50 }),
  unsaved: oneOf({ ...ways, ...others, type: 1, save: 3 }),
  asking: oneOf({
    stay: 6,
    leave: 3,
    saveAndLeave: 2,
    back: 1,
    forward: 1,
    push: 1,
    saveUnasked: 2,
    failedRefresh: 1,
  }),
  followUps: fc.oneof(fc.constant([]), fc.array(anyMove, { maxLength: 3 })),
  pace: fc.nat(9),
});

withAndWithoutNavigationApi(() => {
  for (let seed = firstSeed; seed < firstSeed + totalSteps / legSteps / 2; seed++) {
    test(`a walk with seed ${seed} loses no text and never sticks`, async ({ page, origin }) => {
      test.setTimeout(300_000);
      const errors = [];
      const taken = [];
      const walker = await openWalker(page, origin, errors);
      page.on("dialog", () => taken.push("(the browser's prompt)"));
      await walker.settle();
      let questions = 0;
      for (const { followUps, pace, ...first } of fc.sample(fc.noBias(plan), {
        seed,
        numRuns: legSteps,
      })) {
        const situation = (await walker.situation()) ?? "reading";
        const step = {
          moves: [first[situation], ...followUps],
          slow: pace < 3,
          bar: pace === 0,
        };
        questions += Number(situation === "asking");
        taken.push(
          `${page.url().slice(origin.length)}, ${situation}: ${step.slow ? "slowly " : ""}${step.moves.join(" ")}`,
        );
        try {
          await walker.take(step);
          await walker.settle();
          expect(errors).toEqual([]);
        } catch (error) {
          throw new Error(`WALK_SEED=${seed}\n${taken.join("\n")}\n\n${error.message}`);
        }
      }
      expect(questions).toBeGreaterThan(0);
    });
  }
});

test("listeners and heap do not grow over many navigations", async ({ page, origin }) => {
  test.setTimeout(900_000);
  const walker = await openWalker(page, origin, []);
  const session = await devtools(page);
  await walker.settle();

  /** Five navigations, two of them refused. */
  async function round(n) {
    const moves = [
      ["push", n % 3],
      ["type"],
      ["push", 9],
      ["stay"],
      ["back"],
      ["stay"],
      ["push", 6],
      ["leave"],
      ["push", 10],
    ];
    for (const move of moves) {
      await walker.take({ moves: [move] });
      const asks = move === moves[2] || move === moves[4] || move === moves[6];
      await expect
        .poll(async () => (await walker.situation()) === "asking", { intervals: [10] })
        .toBe(asks);
      await walker.settle();
    }
  }
  async function measureAfter(navigations) {
    for (let n = 0; n < navigations / 5; n++) await round(n);
    await session.send("HeapProfiler.collectGarbage");
    const { jsEventListeners } = await session.send("Memory.getDOMCounters");
    const { usedSize } = await session.send("Runtime.getHeapUsage");
    return { listeners: jsEventListeners, heap: usedSize };
  }

  const navigations = totalSteps < 1000 ? 30 : 1000;
  const before = await measureAfter(navigations < 1000 ? 15 : 300);
  const after = await measureAfter(navigations);
  console.log(`Over ${navigations} navigations:`, before, after);
  expect(after.listeners).toBeLessThanOrEqual(before.listeners);
  // Each round declines one page that is not fetched, whose request stays. See docs/limits.md.
  const declinedRequests = (navigations / 5) * 8000;
  expect(after.heap).toBeLessThan(before.heap * 1.2 + declinedRequests);
});
