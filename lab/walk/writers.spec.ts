// Seeded random stories of two writers on one article. WRITERS_STORIES and WALK_SEED give more or others.
import fc from "fast-check";
import { expect, test } from "../../e2e/articles/desk";
import { Writer, wordsIn } from "./writer";

const stories = Number(process.env.WRITERS_STORIES ?? 2);
const firstSeed = Number(process.env.WALK_SEED ?? 1);
const steps = 50;

const weights = {
  type: 4,
  erase: 2,
  takeBack: 1,
  setStatus: 2,
  save: 1,
  saveAndTypeOn: 9,
  startSave: 2,
  endSave: 1,
  loseConnection: 1,
  reload: 4,
  restore: 1,
  delete: 1,
};
const moves = Object.entries(weights).flatMap(([move, weight]) => Array(weight).fill(move));
const step = fc.tuple(fc.nat(1), fc.constantFrom(...moves), fc.nat(999));

const wordsOf = ({ title, body, tags }) => wordsIn([title, body, ...tags].join(" "));

/** Follows what is stored, and lists each change that its writer did not make. */
async function follow(articles, id) {
  let last = await articles.find(id);
  const story = {
    id,
    faults: [],
    counts: {},
    everStored: new Set(wordsOf(last)),
    stored: () => articles.find(id),
    count(kind) {
      story.counts[kind] = (story.counts[kind] ?? 0) + 1;
    },

    /** After each request of a writer's. */
    async check({ name, decided, statuses }) {
      const now = await story.stored();
      if (!now || now.version === last.version) return;
      const [before, after] = [wordsOf(last), wordsOf(now)];
      const removed = before.filter((word) => !after.includes(word));
      const revived = after.filter((word) => !before.includes(word) && !word.startsWith(name));
      for (const word of [...removed, ...revived].filter((word) => !decided.has(word))) {
        story.faults.push(`${name} has ${removed.includes(word) ? "removed" : "revived"} ${word}`);
      }
      if (now.status !== last.status && !statuses.has(now.status)) {
        story.faults.push(`${name} has set the status to ${now.status}`);
      }
      for (const word of after) story.everStored.add(word);
      story.count("versions");
      last = now;
    },

    /** The editor has said "Saved" and left, for this article or for a new one. */
    async checkSaved({ name, page, decided }, shown) {
      const shownId = page.url().match(/articles\/(\d+)/)?.[1];
      const stored = wordsOf(await articles.find(Number(shownId ?? id)));
      const isDue = (word) => !story.everStored.has(word) && !decided.has(word);
      for (const word of shown.filter(isDue).filter((word) => !stored.includes(word))) {
        story.faults.push(`${name} was told that ${word} is saved`);
      }
    },

    checkUndone: async () => expect(await story.stored()).toEqual(last),
  };
  return story;
}

for (let seed = firstSeed; seed < firstSeed + stories; seed++) {
  test(`with seed ${seed}, no stored change is undone by a writer who did not edit it`, async ({
    browser,
    baseURL,
    articles,
  }) => {
    test.setTimeout(180_000);
    const body = ["One o2", "Two o3", "Three o4", "Four o5", "Five o6"].join("\n");
    const id = await articles.add({ title: "Tides o1", body, tags: ["sea", "o7"] });
    const story = await follow(articles, id);
    // Each has a browser context, and so drafts, of their own.
    const writers = await Promise.all(
      ["a", "b"].map(async (name) => new Writer(name, await browser.newPage({ baseURL }), story)),
    );
    const taken = [];
    try {
      for (const writer of writers) {
        writer.page.setDefaultTimeout(10_000);
        writer.page.on("pageerror", ({ message }) => story.faults.push(message));
        await writer.start();
      }
      for (const [who, move, n] of fc.sample(fc.noBias(step), { seed, numRuns: steps })) {
        taken.push(`${writers[who].name}: ${move} ${n}`);
        await writers[who].take(move, n);
        expect(story.faults).toEqual([]);
      }
    } catch (error) {
      throw new Error(`WALK_SEED=${seed}\n${taken.join("\n")}\n\n${error.stack}`);
    } finally {
      for (const { page } of writers) await page.close();
    }
    console.log(`Seed ${seed}:`, story.counts);
    expect(story.counts.versions).toBeGreaterThan(0);
  });
}
