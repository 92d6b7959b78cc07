import type { Attempt } from "./attempt";
import type { Question } from "./question";

export type State =
  /** No navigation. */
  | { phase: "idle"; attempt?: never; question?: never }
  /**
   * A guard objects, but an update that React has yet to apply may turn it off, or the user is in
   * mid-typing. A question that was open already stays open.
   */
  | { phase: "checking"; attempt: Attempt; question?: Question }
  /** The navigation has been taken back, and waits for an answer. */
  | { phase: "asking"; attempt: Attempt; question: Question }
  /** The answer was "Save and leave". */
  | { phase: "saving"; attempt: Attempt; question: Question }
  /** No guard objects. `inRouter` tells whether Next has a transition for it by now. */
  | { phase: "going"; attempt: Attempt; question?: never; inRouter: boolean }
  /** The browser has taken over, to load another document or a download. */
  | { phase: "unloading"; attempt: Attempt; question?: never };

type Phase = State["phase"];

/** Every move that an attempt can make. Each one starts from `idle`, and ends there. */
const moves: Record<Phase, Phase[]> = {
  // `saving`: it takes over a question whose save is running.
  idle: ["going", "checking", "saving"],
  // `checking` and `saving`: the question that was left open gets its answer.
  checking: ["going", "asking", "checking", "saving", "idle"],
  // `asking`: the next guard's turn. `checking`: the user has gone on typing.
  asking: ["going", "asking", "checking", "saving", "idle"],
  // `checking`: the save has ended, well or badly.
  saving: ["checking", "idle"],
  // `going`: another watcher has sighted it. `checking`: text was typed meanwhile.
  going: ["going", "checking", "unloading", "idle"],
  unloading: ["idle"],
};

export function assertLegal(from: State, to: State): void {
  const isNewAttempt = to.attempt !== undefined && to.attempt !== from.attempt;
  const phase = isNewAttempt ? "idle" : from.phase;
  if (!moves[phase].includes(to.phase)) {
    throw new Error(`A navigation cannot go from "${phase}" to "${to.phase}".`);
  }
}
