// @vitest-environment jsdom
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { watchUses } from "../browser/uses";
import { store } from "../tab";
import { findOwners } from "./owners";

const listeners = {};
vi.stubGlobal("addEventListener", (type, listener) =>
  Object.assign(listeners, { [type]: listener }),
);
watchUses();

beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "performance"] }));
afterEach(() => vi.runAllTimers().useRealTimers());

const button = document.createElement("button");
/** No script can make a trusted event, so the listeners get plain objects. */
const send = (type, path, more) => listeners[type]({ type, composedPath: () => path, ...more });

/**
 * Plays the steps, and tells whose the last request was. `leave` and `reply` are a request's ends,
 * `open` and `close` a named save's, and a number is a wait. Without one, steps share a task.
 */
function play(kind, steps) {
  const form = document.createElement("form");
  let save;
  let saves = 0;
  let ownersAtEnd;
  let owner;
  const saving = kind === "plain" ? undefined : () => save;
  onTestFinished(
    store.guards.add({ options: { enabled: true, element: { current: form }, saving } }),
  );

  const open = () => {
    save = { id: ++saves, awaited: kind === "awaited" };
  };
  const moves = {
    open,
    submit() {
      send("submit", [form]);
      open();
    },
    close() {
      save = undefined;
    },
    clickInside: () => send("click", [button, form]),
    clickOutside: () => send("click", [button]),
    endedClick: () => send("click", [button], { isTrusted: true, eventPhase: Event.NONE }),
    submitOutside: () => send("submit", [{}]),
    type: () => send("input", [document.createElement("input"), form]),
    leave() {
      ownersAtEnd = findOwners();
    },
    reply() {
      [owner] = ownersAtEnd();
    },
  };
  for (const step of `${steps} leave? reply`.split(" ")) {
    if (Number(step)) vi.advanceTimersByTime(Number(step));
    else if (step !== "leave?") moves[step]();
    else if (!steps.match(/leave(?!.*reply)/)) moves.leave();
  }
  return owner ? (owner.certain ? "own" : "perhaps") : "other";
}

// The steps before the request, and whose it is for: a guard with no `saving`; a save that is
// awaited; a save that is only known to be open.
describe.each([
  ["submit", "own", "own", "own"],
  ["submit 400", "own", "own", "own"],
  ["submit 400 clickOutside 1", "perhaps", "own", "perhaps"],
  ["submit 400 clickInside 1", "perhaps", "own", "perhaps"],
  ["submit 400 type", "perhaps", "own", "perhaps"],
  ["submit leave 400 type", "perhaps", "own", "perhaps"],
  ["submit leave 400 clickOutside 1", "own", "own", "own"],
  // Behind another action, or after one of its own.
  ["submit 1 leave 5000 reply 10", "own", "own", "own"],
  // Another form or button, while the save has yet to send its request.
  ["submit 400 submitOutside", "other", "other", "other"],
  ["submit 400 clickOutside", "other", "other", "other"],
  // In the task after a click's, which can come before any timer.
  ["submit 400 endedClick", "perhaps", "own", "perhaps"],
  // A submit does not speak for ever.
  ["submit leave 100 reply 2000", "other", "own", "other"],
  ["submit 61000", "other", "own", "other"],
  // A request from before the save, after it, or from an earlier one.
  ["leave 1 submit", "other", "other", "other"],
  ["submit leave 100 close", "own", "other", "other"],
  ["submit leave 100 submit", "own", "other", "other"],
  // A button's own action, and a background action after a toolbar's button.
  ["clickInside", "own", "other", "other"],
  ["clickInside 1", "perhaps", "other", "other"],
  ["clickInside 61000", "other", "other", "other"],
  // "Save and leave", with no submit event.
  ["clickOutside open", "other", "own", "other"],
])("%s", (steps, plain, awaited, open) => {
  test.each(Object.entries({ plain, awaited, open }))("%s: %s", (kind, whose) => {
    expect(play(kind, steps)).toBe(whose);
  });
});
