import { beforeEach, expect, test, vi } from "vitest";
import { draftAge } from "./describe";
import { readDrafts, scopeOf, writeDraft } from "./storage";
import { clearDraft, clearDrafts, openDrafts } from "./tidy";
import { hasDraft } from "./waiting";

/** As in a browser, the stored items are the object's only own keys. */
class MemoryStorage {
  getItem(key) {
    return this[key] ?? null;
  }
  setItem(key, value) {
    this[key] = value;
  }
  removeItem(key) {
    delete this[key];
  }
}

const scope = scopeOf("note:1", "user-1");
const draft = { savedAt: 1000, expiresAt: 8e15, version: 3, values: { title: "Text" } };
const put = (key, changes) =>
  localStorage.setItem(key, JSON.stringify({ format: 1, ...draft, ...changes }));

beforeEach(() => {
  vi.stubGlobal("localStorage", new MemoryStorage());
  vi.stubGlobal("sessionStorage", new MemoryStorage());
});

test("format 1 is written and read to the letter", () => {
  const storageKey = 'guarded-draft:["user-1","note:1"]:a';
  const json =
    '{"format":1,"savedAt":1000,"expiresAt":8000000000000000,"version":3,"values":{"title":"Text"}}';
  writeDraft({ storageKey: `${scope}a`, ...draft });
  expect({ ...localStorage }).toEqual({ [storageKey]: json });
  expect(readDrafts([scope])).toEqual({
    drafts: [{ storageKey, ...draft }],
    expired: [],
    damaged: [],
  });
});

test("drafts come newest first, and only for their own record and user", () => {
  put(`${scope}old`);
  put(`${scope}new`, { savedAt: 2000 });
  expect(readDrafts([scope]).drafts.map(({ savedAt }) => savedAt)).toEqual([2000, 1000]);
  expect(hasDraft("note:1", "user-1")).toBe(true);
  for (const [key, user] of [
    ["note:1"],
    ["note:1", "user-"],
    ["note:", "user-1"],
    ["note:10", "user-1"],
  ]) {
    expect(hasDraft(key, user)).toBe(false);
  }
});

test("expired drafts of any record are removed, and a later format is left alone", () => {
  put(`${scope}a`, { expiresAt: Date.now() });
  put(`${scopeOf("other", null)}a`, { expiresAt: 0 });
  put(`${scope}later`, { format: 2, expiresAt: 0 });
  openDrafts([scope]);
  expect(readDrafts([scope])).toEqual({ drafts: [], expired: [], damaged: [] });
  expect(Object.keys(localStorage)).toEqual([`${scope}later`]);
});

test.each([
  "",
  "null",
  "[]",
  "{",
  { format: 0 },
  { savedAt: "today" },
  { savedAt: 9e15 },
  { version: {} },
  { values: [] },
  { values: null },
  { panels: { title: { toString: 1 } } },
  { types: [] },
  { edited: "title" },
  { files: [{}] },
  { before: { title: 1 } },
])("%j is damaged", (garbage) => {
  if (typeof garbage === "string") localStorage.setItem(`${scope}a`, garbage);
  else put(`${scope}a`, garbage);
  expect(readDrafts([scope])).toEqual({ drafts: [], expired: [], damaged: [`${scope}a`] });
});

test("a draft that is nested very deep is damaged", () => {
  const deep = `${"[".repeat(5000)}${"]".repeat(5000)}`;
  put(`${scope}a`, { values: { title: "deep" } });
  localStorage[`${scope}a`] = localStorage[`${scope}a`].replace('"deep"', deep);
  expect(readDrafts([scope])).toEqual({ drafts: [], expired: [], damaged: [`${scope}a`] });
});

test("a record's drafts are found without reading those of others", () => {
  for (let id = 0; id < 50; id++) put(`${scopeOf(`note:${id}`, "user-1")}a`);
  const getItem = vi.spyOn(MemoryStorage.prototype, "getItem");
  expect(readDrafts([scope]).drafts).toHaveLength(1);
  expect(getItem).toHaveBeenCalledTimes(1);
});

test("a quiet copy is no waiting draft", () => {
  put(`${scope}a`, { before: { title: [0] } });
  expect(hasDraft("note:1", "user-1")).toBe(false);
});

test("signing out removes every draft and nothing else", () => {
  vi.stubGlobal("StorageEvent", Event);
  vi.stubGlobal("dispatchEvent", () => true);
  put(`${scope}a`);
  put(`${scopeOf("other", "user-2")}a`, { format: 2 });
  writeDraft({ storageKey: `${scopeOf("note:1", "user-1", "session")}b`, ...draft });
  localStorage.setItem("theme", "dark");
  clearDrafts();
  expect({ ...localStorage, ...sessionStorage }).toEqual({ theme: "dark" });
});

test("a deleted record's drafts and set-aside copies go, and no other's", () => {
  const other = `${scopeOf("note:10", "user-1")}a`;
  put(`${scope}a`);
  put(other);
  writeDraft({ storageKey: `${scopeOf("note:1", "user-1", "session")}b`, ...draft });
  clearDraft("note:1", "user-1");
  expect(Object.keys({ ...localStorage, ...sessionStorage })).toEqual([other]);
});

test.each([
  [-5000, "less than a minute ago"],
  [59_999, "less than a minute ago"],
  [60_000, "1 minute ago"],
  [86_399_999, "23 hours ago"],
  [200_000_000, "2 days ago"],
])("an age of %d ms is “%s”", (age, words) => {
  expect(draftAge(new Date(0), age)).toBe(words);
});
