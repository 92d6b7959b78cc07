// @vitest-environment jsdom
import { act, cleanup, renderHook } from "@testing-library/react";
import { afterEach, expect, test, vi } from "vitest";
import { scopeOf } from "./storage";
import { useDraftList, useWaitingDrafts } from "./waiting";

let written = 0;

/** Stores a draft as another tab would, later than all before it. */
function put(key, user = null, more = {}) {
  const draft = { format: 1, savedAt: ++written, expiresAt: 8e15, values: {}, ...more };
  const storageKey = `${scopeOf(key, user)}${written}`;
  localStorage.setItem(storageKey, JSON.stringify(draft));
  act(() => void dispatchEvent(new StorageEvent("storage", { key: storageKey })));
}

const listOf = (user) => renderHook(() => useDraftList(user)).result;
const keysIn = (list) => list.current.map(({ key }) => key);

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
  localStorage.clear();
});

test("each record is listed once, by its newest draft, and another tab's drafts join", async () => {
  put("note:1", "ann", { values: { text: "older" } });
  put('odd"]:[key', "ann");
  const list = listOf("ann");
  put("note:1", "ann", { values: { text: "newer" }, data: { title: "Tides" } });
  await act(async () => {});
  expect(list.current).toMatchObject([
    {
      key: "note:1",
      savedAt: new Date(written),
      values: { text: "newer" },
      data: { title: "Tides" },
    },
    { key: 'odd"]:[key' },
  ]);
});

test("another user's draft, a quiet copy, an expired draft and garbage are not waiting", () => {
  put("mine", undefined);
  put("theirs", "ann");
  put("quiet", undefined, { before: { text: [1] } });
  put("expired", undefined, { expiresAt: 1 });
  put("damaged", undefined, { values: null });
  const stray = { format: 1, savedAt: 1, expiresAt: 8e15, values: {} };
  localStorage.setItem("guarded-draft:[stray:1", JSON.stringify(stray));
  expect(keysIn(listOf())).toEqual(["mine"]);
  const isWaiting = renderHook(() => useWaitingDrafts()).result.current;
  expect(["mine", "theirs", "quiet"].filter(isWaiting)).toEqual(["mine"]);
});

test("Discard takes all of one record's drafts, and Undo brings them back as they were", async () => {
  const stored = () => Object.entries(localStorage).map(([key, json]) => [key, JSON.parse(json)]);
  put("note:1", "bob");
  put("note:10", "ann");
  put("note:1", "ann", { values: { text: "one tab" }, edited: ["text"], version: 2 });
  put("note:1", "ann", { values: { text: "another" }, data: { title: "Tides" } });
  const before = Object.fromEntries(stored());
  const list = listOf("ann");

  const undo = await act(async () => list.current[0].discard());
  expect(keysIn(list)).toEqual(["note:10"]);
  expect(stored()).toHaveLength(2);
  expect(await act(async () => undo())).toBe(true);
  expect(keysIn(list)).toEqual(["note:1", "note:10"]);
  expect(Object.fromEntries(stored())).toMatchObject(before);
});

test("each of a record's drafts is listed, and has a Discard of its own", async () => {
  put("note:1", "ann", { values: { text: "older" } });
  put("note:1", "ann", { values: { text: "newer" } });
  const list = listOf("ann");
  const texts = () => list.current[0].drafts.map(({ values }) => values.text);
  const undo = await act(async () => list.current[0].drafts[0].discard());
  expect(texts()).toEqual(["older"]);
  await act(async () => undo());
  expect(texts()).toEqual(["newer", "older"]);
});

test("an Undo that finds storage full says so, and works once there is room", async () => {
  put("note:1");
  const list = listOf();
  const undo = await act(async () => list.current[0].discard());
  vi.spyOn(Storage.prototype, "setItem").mockImplementationOnce(() => {
    throw new DOMException("No room.", "QuotaExceededError");
  });
  expect(await act(async () => undo())).toBe(false);
  expect(await act(async () => undo())).toBe(true);
  expect(keysIn(list)).toEqual(["note:1"]);
});

test("blocked storage gives an empty list", () => {
  put("note:1");
  vi.spyOn(globalThis, "localStorage", "get").mockImplementation(() => {
    throw new DOMException("Access is denied.", "SecurityError");
  });
  expect(listOf().current).toEqual([]);
});
