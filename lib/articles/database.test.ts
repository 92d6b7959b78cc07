import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { sharedDatabase } from "./database";
import { openDatabase } from "./open-database";

vi.mock("server-only", () => ({}));
vi.mock("./open-database");

/** The connections that were asked for. Each waits until the test settles it. */
let attempts = [];

beforeEach(() => {
  vi.useFakeTimers();
  attempts = [];
  globalThis.articlesDatabase = undefined;
  vi.mocked(openDatabase).mockImplementation(
    () => new Promise((resolve, reject) => attempts.push({ resolve, reject })),
  );
});
afterEach(() => vi.useRealTimers());

test("after a first connection that hangs, the next request connects afresh", async () => {
  const waiting = Promise.allSettled([sharedDatabase(), sharedDatabase()]);
  await vi.advanceTimersByTimeAsync(30_000);
  expect((await waiting).map(({ reason }) => reason.code)).toEqual(["NO_ANSWER", "NO_ANSWER"]);

  const next = sharedDatabase();
  expect(attempts).toHaveLength(2);
  const [late, client] = [{ close: vi.fn() }, { close: vi.fn() }];
  attempts[1].resolve(client);
  expect(await next).toBe(client);

  attempts[0].resolve(late);
  await vi.advanceTimersByTimeAsync(30_000);
  expect(late.close).toHaveBeenCalledOnce();
  expect(client.close).not.toHaveBeenCalled();
  expect(await sharedDatabase()).toBe(client);
});

test("a connection that fails after its deadline leaves the newer one in place", async () => {
  const hung = sharedDatabase().catch(({ code }) => code);
  await vi.advanceTimersByTimeAsync(30_000);
  expect(await hung).toBe("NO_ANSWER");

  const next = sharedDatabase();
  attempts[0].reject(new Error("reset by peer"));
  await vi.advanceTimersByTimeAsync(0);
  expect(sharedDatabase()).toBe(next);
});

test("after a refused connection, the next request tries again", async () => {
  const refused = sharedDatabase();
  attempts[0].reject(new Error("refused"));
  await expect(refused).rejects.toThrow("refused");
  sharedDatabase();
  expect(attempts).toHaveLength(2);
});
