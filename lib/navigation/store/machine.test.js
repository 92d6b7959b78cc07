import { beforeEach, describe, expect, test, vi } from "vitest";
import { ASKING, CANCELLED, CHECKING, GOING } from "./phases";

let machine;
let saveAndLeave;

beforeEach(async () => {
  vi.resetModules();
  vi.stubGlobal("reportError", vi.fn());
  machine = await import("./machine");
  ({ saveAndLeave } = await import("./save-and-leave"));
  machine.dialogs.add("dialog");
});

const settle = () => new Promise((resolve) => setImmediate(resolve));
const url = (path) => new URL(path, "https://app.test");

function guard(options = {}) {
  const added = { current: { enabled: true, discard: vi.fn(), ...options } };
  machine.guards.add(added);
  return added;
}

/** What a watcher and the provider do between them. */
async function start({ path = "/next", type = "push", ...rest } = {}) {
  const attempt = machine.begin({
    navigation: { from: url("/"), fromKey: "a", to: path && url(path), type, willUnload: false },
    undo: vi.fn(async () => {}),
    redo: vi.fn(),
    held: true,
    ...rest,
  });
  if (attempt.phase === CHECKING) await machine.ask(attempt);
  await settle();
  return attempt;
}

const answer = (leave) => machine.answer(machine.question, leave);

describe.each([
  ["held by Next", true],
  ["taken back", false],
])("a navigation that is %s", (_, held) => {
  test("goes at once when no guard is on", async () => {
    guard({ enabled: false });
    guard({ enabled: () => false });
    guard({ when: ({ to }) => to.pathname !== "/next" });
    const attempt = await start({ held });
    expect([attempt.phase, machine.question]).toEqual([GOING, undefined]);
    expect(attempt.undo).not.toHaveBeenCalled();
  });

  test("is undone on Stay, and the next one asks again", async () => {
    const { current: form } = guard();
    const attempt = await start({ held });
    answer(false);
    expect([attempt.phase, machine.mayCommit(attempt)]).toEqual([CANCELLED, false]);
    expect(attempt.undo).toHaveBeenCalled();
    expect(form.discard).not.toHaveBeenCalled();
    expect((await start({ held })).phase).toBe(ASKING);
  });

  test("goes on Leave, and discards only when the page has changed", async () => {
    const { current: form } = guard();
    const attempt = await start({ held });
    answer(true);
    expect(attempt.phase).toBe(GOING);
    expect(attempt.redo).toHaveBeenCalledTimes(held ? 0 : 1);
    expect(form.discard).not.toHaveBeenCalled();
    machine.finish(attempt);
    machine.finish(attempt);
    expect(form.discard).toHaveBeenCalledOnce();
    expect((await start({ held, path: "/third" })).phase).toBe(ASKING);
  });
});

test("a guard that goes off before the question opens is not asked", async () => {
  const form = guard();
  const starting = start({ held: false });
  form.current.enabled = false;
  expect([(await starting).phase, machine.question]).toEqual([GOING, undefined]);
});

test("own confirms are asked in turn, then the others once together", async () => {
  const order = [];
  const shared = [guard(), guard({ message: "Sure?" })];
  for (const name of ["first", "second"]) guard({ confirm: () => order.push(name) });
  await start();
  expect(order).toEqual(["first", "second"]);
  expect(machine.question).toEqual({ guards: shared, message: "Sure?", shared: true });
});

test("the first refusal ends it", async () => {
  guard({ confirm: async () => false });
  const { current: later } = guard({ confirm: vi.fn() });
  expect((await start()).phase).toBe(CANCELLED);
  expect(later.confirm).not.toHaveBeenCalled();
});

const fault = new Error("Broken");
const throwing = () => {
  throw fault;
};

test.each([
  ["a confirm that throws", { confirm: throwing }, CANCELLED],
  ["a confirm that rejects", { confirm: () => Promise.reject(fault) }, CANCELLED],
  ["an enabled that throws", { enabled: throwing }, ASKING],
  ["a when that throws", { when: throwing }, ASKING],
])("%s keeps the page, and is reported", async (_, options, phase) => {
  guard(options);
  expect((await start()).phase).toBe(phase);
  expect(reportError).toHaveBeenCalledWith(fault);
});

test("with no dialog mounted, window.confirm asks", async () => {
  machine.dialogs.clear();
  vi.stubGlobal("confirm", vi.fn().mockReturnValue(true));
  guard({ message: "Sure?" });
  expect((await start()).phase).toBe(GOING);
  expect(confirm).toHaveBeenCalledExactlyOnceWith("Sure?");
});

test("a newer navigation takes over the open question", async () => {
  guard();
  const first = await start();
  const { question } = machine;
  const second = await start({ path: "/other" });
  expect(machine.question).toBe(question);
  answer(true);
  expect([first.phase, second.phase]).toEqual([CANCELLED, GOING]);
});

test("an answer to an earlier question does nothing", async () => {
  guard();
  await start();
  const earlier = machine.question;
  answer(false);
  const attempt = await start();
  machine.answer(earlier, true);
  expect(attempt.phase).toBe(ASKING);
});

test("a guard that unmounts under its question leaves nothing stuck", async () => {
  const form = guard();
  const attempt = await start();
  machine.guards.delete(form);
  machine.proceed();
  expect([attempt.phase, machine.question]).toEqual([GOING, undefined]);
});

test("typing after Leave, while the page loads, asks again", async () => {
  guard();
  const attempt = await start();
  answer(true);
  machine.interact(true);
  expect(machine.mayCommit(attempt)).toBe(false);
  await settle();
  expect(attempt.phase).toBe(CHECKING);
});

test.each([
  ["confirmLeave() into a push", null, "push"],
  ["a page into its redirect", "/next", "replace"],
])("an approval carries from %s, but not over a click", async (_, path, type) => {
  const { current: form } = guard();
  const approve = async () => {
    const attempt = await start({ path });
    answer(true);
    machine.finish(attempt);
  };
  await approve();
  const carried = await start({ path: "/then", type });
  expect(carried.phase).toBe(GOING);
  machine.finish(carried);
  expect(form.discard).toHaveBeenCalledOnce();

  machine.interact(false);
  await approve();
  machine.interact(false);
  expect((await start({ path: "/then", type })).phase).toBe(ASKING);
});

describe("Save and leave", () => {
  test("saves once, goes on, and discards nothing", async () => {
    const { current: form } = guard({ save: vi.fn() });
    const attempt = await start();
    await Promise.all([saveAndLeave(machine.question), saveAndLeave(machine.question)]);
    expect(attempt.phase).toBe(GOING);
    machine.finish(attempt);
    expect(form.save).toHaveBeenCalledOnce();
    expect(form.discard).not.toHaveBeenCalled();
  });

  test.each([
    [throwing, "Broken"],
    [() => Promise.reject("Offline"), "Offline"],
    [() => false, "Your changes could not be saved."],
  ])("stays and says why when it fails (%#)", async (save, why) => {
    guard({ save });
    const attempt = await start();
    await saveAndLeave(machine.question);
    expect([attempt.phase, machine.question.error.message]).toEqual([ASKING, why]);
  });

  test("on a second try saves only what failed", async () => {
    const { current: first } = guard({ save: vi.fn() });
    guard({ save: vi.fn().mockReturnValueOnce(false) });
    const attempt = await start();
    await saveAndLeave(machine.question);
    await saveAndLeave(machine.question);
    expect(attempt.phase).toBe(GOING);
    expect(first.save).toHaveBeenCalledOnce();
  });

  test("still asks about text typed meanwhile", async () => {
    guard({ save: () => machine.interact(true) });
    const attempt = await start();
    await saveAndLeave(machine.question);
    expect(attempt.phase).toBe(ASKING);
  });

  test("still asks about a form that cannot save", async () => {
    guard({ save: () => {} });
    const other = guard();
    const attempt = await start();
    await saveAndLeave(machine.question);
    expect(machine.objectors(attempt)).toEqual([other]);
    expect(attempt.phase).toBe(ASKING);
  });
});
