import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { Guards } from "../core/guards";
import { Owners } from "./owners";

beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "performance"] }));
afterEach(() => vi.useRealTimers());

/**
 * Plays the steps, and tells whose the last request was. `leave` and `reply` are a request's ends,
 * `open` and `close` a named save's, and a number is a wait. Without one, steps share a task.
 */
function play(kind, steps) {
  const form = {};
  const guards = new Guards();
  const owners = new Owners(guards);
  let save;
  let saves = 0;
  let ownersAtEnd;
  let owner;
  const saving = kind === "plain" ? undefined : () => save;
  guards.add({ options: { enabled: true, element: { current: form }, saving } });

  const open = () => {
    save = { id: ++saves, awaited: kind === "awaited" };
  };
  const moves = {
    open,
    submit() {
      owners.used("submit", [form]);
      open();
    },
    close() {
      save = undefined;
    },
    clickInside: () => owners.used("click", [{}, form]),
    clickOutside: () => owners.used("click", [{}]),
    endedClick: () => owners.used("click", [{}], () => true),
    submitOutside: () => owners.used("submit", [{}]),
    type: () => owners.typed([{}, form]),
    leave() {
      ownersAtEnd = owners.requestLeaves();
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
