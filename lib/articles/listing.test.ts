import fc from "fast-check";
import { expect, test } from "vitest";
import { loadFilters, sorts } from "./filters";
import { listArticles } from "./listing";
import { sampleArticle } from "./samples";
import { fold, indexText } from "./search-terms";
import { insertStatements, removeArticle, storeArticle } from "./store";
import { testDatabase } from "./test-database";

const defaults = { q: "", status: null, tag: null, sort: "newest", page: 1 };
const list = (db, filters) => listArticles(db, { ...defaults, ...filters });
const titles = async (db, filters) => (await list(db, filters)).articles.map(({ title }) => title);
const content = (title, rest) => ({ title, body: "", status: "draft", tags: [], ...rest });

async function databaseWith(...contents) {
  const db = await testDatabase();
  await db.batch(contents.flatMap((one) => insertStatements(one, null, 0)));
  return db;
}

const searches = {
  "Crème Brûlée": ["creme BRULEE", "cre\u0300me", "brul", "brûlée\u00a0crème", "“creme”"],
  "Große Straße": ["STRASSE", "GROẞE"],
  "Καφές ΟΔΟΣ": ["ΚΑΦΕΣ", "οδός"],
  "Ёлка в Москве": ["елка МОСКВЕ"],
  "İstanbul ılık": ["istanbul", "ILIK"],
  "Łódź Ærø": ["lodz aero"],
  "Tiếng Việt đẹp": ["tieng viet dep"],
  שָׁלוֹם: ["שלום"],
  مَرْحَبًا: ["مرحبا"],
  "हिन्दी किताब": ["किताब"],
  東京の小さな本屋: ["本屋", "小さな"],
  "한국어 사전": ["사전", "한국"],
  "ＷＩＤＥ ﬁsh": ["wide fish"],
  "Rye 🍞": ["🍞"],
  "100% wool": ["%", "100%"],
  snake_case: ["_", "snake_case"],
  "It’s NEAR; OR NOT": ["it's", "OR", "NEAR(", '"not'],
};

test("search ignores case and accents in any script, and takes symbols as text", async () => {
  const db = await databaseWith(
    ...[...Object.keys(searches), "1000 snakeXcase"].map((t) => content(t)),
  );
  for (const [title, queries] of Object.entries(searches)) {
    for (const q of queries) expect(await titles(db, { q }), q).toEqual([title]);
  }
  for (const q of ["r_e", "r%e", "*", "'", "屋本", "draft", "§status", "' OR 1=1 --"]) {
    expect(await titles(db, { q }), q).toEqual([]);
  }
});

test("a tag is found as it is shown, with its #, and so is that text", async () => {
  const db = await databaseWith(
    content("Tagged", { tags: ["craft", "sci-fi", "slow food", "été"] }),
    content("Written", { body: "On #craft" }),
    content("Plain craft"),
  );
  for (const q of ["#craft", "#CRA", "#craft,", "＃craft"]) {
    expect(await titles(db, { q }), q).toEqual(["Written", "Tagged"]);
  }
  for (const q of ["#sci-fi", "#slow food", "#Été #craft", "tagged #craft"]) {
    expect(await titles(db, { q }), q).toEqual(["Tagged"]);
  }
  for (const q of ["#raft", "#plain", "#craft plain"]) {
    expect(await titles(db, { q }), q).toEqual([]);
  }
});

test("punctuation separates a search's words as a space does, but not within a word or number", async () => {
  const [soup, cities] = ["Winter soup with sourdough", "北京から東京へ"];
  const db = await databaseWith(
    ...[soup, cities, "It's 3.14", "14 of 3, it seems"].map((title) => content(title)),
  );
  for (const mark of [..." ,;/.-–、，。・،\u3000\t", ", "]) {
    expect(await titles(db, { q: `sour${mark}winter` }), mark).toEqual([soup]);
    expect(await titles(db, { q: `東京${mark}北京` }), mark).toEqual([cities]);
  }
  expect(await titles(db, { q: "3.14" })).toEqual(["It's 3.14"]);
  expect(await titles(db, { q: "it’s,3.14" })).toEqual(["It's 3.14"]);
});

test.each([
  ["tag=Guide&status=Draft&sort=TITLE", { tag: "guide", status: "draft", sort: "title" }],
  ["tag=+İstanbul%E2%80%8B&status=review+", { tag: "istanbul", status: "review" }],
  ["tag=%E2%80%8B&status=drafts", {}],
])("the address ?%s is read as in lower case", (query, filters) => {
  expect(loadFilters(query)).toEqual({ ...defaults, ...filters });
});

test.each(["😀", "%", "ﷺ"])(
  "a body full of %s has an entry that a libSQL server takes, and its last word is found",
  async (character) => {
    const long = content("Long", { body: `東京 ${character.repeat(500_000)} omega`, tags: ["t"] });
    expect(Buffer.byteLength(indexText(long))).toBeLessThan(5_000_000);
    const db = await databaseWith(long);
    const q = `東京 ${character} omega`;
    expect(await titles(db, { q, tag: "t", status: "draft" })).toEqual(["Long"]);
  },
);

test("no search is a syntax error, and any title is found by its own words", async () => {
  const db = await testDatabase();
  const unit = fc.oneof(
    fc.string({ unit: "binary", maxLength: 1 }),
    fc.constantFrom(...'"*^:(){}+-\0 a1', " AND ", " NEAR"),
  );
  await fc.assert(
    fc.asyncProperty(fc.string({ unit }), async (text) => {
      const q = `word ${text}`;
      const [{ lastInsertRowid }] = await db.batch(insertStatements(content(q), null, 0));
      await list(db, { q: text, tag: text });
      expect((await list(db, { q })).articles[0]?.id).toBe(Number(lastInsertRowid));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("the index's stored terms stay as they are, or a migration must rebuild it", () => {
  expect(indexText(content("Éa 5%", { body: "本屋 ß", tags: ["x"] }))).toBe(
    "ea 5 §symbol25§ x §status6472616674§ §tag78§ 本 屋 ss",
  );
});

test("every filter, sort and page agrees with a plain scan, for few matches and for many", async () => {
  const size = 2500;
  const db = await testDatabase(size);
  const all = Array.from({ length: size }, (_, at) => {
    const article = sampleArticle(at + 1, size);
    const words = fold(`${article.title} ${article.body} ${article.tags}`).split(/[^a-z]+/);
    return { ...article, id: at + 1, words, key: Buffer.from(fold(article.title)) };
  });
  const orders = {
    newest: (a, b) => b.id - a.id,
    oldest: (a, b) => a.id - b.id,
    updated: (a, b) => b.updatedAt - a.updatedAt || b.id - a.id,
    title: (a, b) => a.key.compare(b.key) || a.id - b.id,
  };
  const narrowings = [
    {},
    { q: "the" },
    { q: "sour" },
    { status: "published" },
    { q: "w", status: "draft", tag: "food" },
  ];
  for (const { q = "", status = null, tag = null } of narrowings) {
    const matches = all
      .filter(({ words }) => words.some((word) => word.startsWith(q)))
      .filter((one) => (!status || one.status === status) && (!tag || one.tags.includes(tag)));
    for (const sort of sorts) {
      for (const page of [1, 3, 999_999_999]) {
        const shown = Math.min(page, Math.ceil(matches.length / 20));
        const listing = await list(db, { q, status, tag, sort, page });
        const expected = matches.toSorted(orders[sort]).slice(shown * 20 - 20, shown * 20);
        expect(listing.articles.map(({ id }) => id)).toEqual(expected.map(({ id }) => id));
        expect(listing.filters.page).toBe(shown);
        expect(listing.total).toBe(Math.min(matches.length, page * 20 + 980));
        expect(listing.hasMore).toBe(listing.total < matches.length);
      }
    }
  }
});

test("search and the list of tags follow every change and delete", async () => {
  const db = await databaseWith(
    content("Alder", { tags: ["a", "b"] }),
    content("Birch", { tags: ["b"] }),
  );
  await storeArticle(
    db,
    { id: 1, version: 1 },
    content("Cedar", { tags: ["c"], status: "review" }),
  );
  await storeArticle(db, { id: 1, version: 1 }, content("Refused", { tags: ["r"] }));
  expect(await titles(db, { q: "alder" })).toEqual([]);
  expect(await titles(db, { q: "refused" })).toEqual([]);
  expect(await titles(db, { q: "cedar", tag: "c", status: "review" })).toEqual(["Cedar"]);
  expect((await list(db)).tags).toEqual(["b", "c"]);

  await removeArticle(db, 2);
  expect(await list(db, { q: "birch" })).toMatchObject({ total: 0, tags: ["c"] });
  expect(await list(db, { tag: "b" })).toMatchObject({
    total: 0,
    tags: ["b", "c"],
    isTagUnused: true,
  });
});
