// @vitest-environment jsdom
import { expect, test } from "vitest";
import { callAction } from "./action-call";

/** The verdict on an action whose transition is still pending when it returns. */
function verdictOn(action) {
  const store = { options: { action }, state: { save: { verdict: "unknown" } }, dispatch() {} };
  async function watch(run) {
    await run();
    return { hasWaited: true };
  }
  const leaving = () => new Promise(() => {});
  const caller = { store, requests: { count: 0 }, transitions: { watch }, leaving };
  const save = { id: 1, trigger: "submit", by: "form" };
  return new Promise((resolve) =>
    callAction(caller, save, new FormData(), ({ verdict }) => resolve(verdict)),
  );
}

test.each([
  ["returns", () => {}],
  ["is async, and awaits nothing", async () => {}],
  [
    "awaits only what is ready, as a schema's check does",
    async () => {
      for (let field = 0; field < 200; field++) await field;
    },
  ],
])("an action that %s may only have started the save", async (_, action) => {
  expect(await verdictOn(action)).toBe("unknown");
});

test("an action that has waited for a reply has saved, even if the reply is the very next task", async () => {
  const reply = new Promise((resolve) => setImmediate(resolve));
  expect(await verdictOn(() => reply)).toBe("likely");
});
