// Whose change is it? This is the rule, as a function of two readings and of what lay between them.
import type { Act } from "./acts";
import { changedNames, isBlank, sameValue } from "./compare";
import { inOrder, sameOrder, withOldPlaces } from "./order";
import { rebase } from "./rebase";
import type { Fields } from "./source";
import { isTakenOver, keepsEdit } from "./words";

/** What may have led to a change. With none of these, it is the app's. */
export interface Cause {
  /** What the user has just done, in the form or its popups. */
  act?: Act;
  /** They have done it elsewhere in the page, or have pressed Escape. */
  isOutside?: boolean;
  /** It takes the focus from a field, which may then format its text. */
  blurs?: boolean;
  /** They have pressed a button earlier, whose work may end only now. */
  isLate?: boolean;
  /** The form has been reset, by the DOM or by its library. */
  isReset?: boolean;
  /** For a field whose author is known, whatever the cause. Its change overwrites nothing. */
  authorOf?: (name: string) => "user" | "app" | undefined;
}

export interface Readings {
  saved: Fields;
  before: Fields;
  now: Fields;
  /** The fields that the user has typed text into. */
  typed: ReadonlySet<string>;
}

export interface Attribution {
  changed: string[];
  /** The fields that the user has changed, and whether they have moved any. */
  edits: string[];
  hasMoved: boolean;
  /** Whether those may be the app's after all. */
  isDoubtful: boolean;
  /** Edits that the form no longer has, though the user did not take them back. */
  overwritten: string[];
  /** Whether the user's own press has emptied those fields. */
  byPress: boolean;
  /** Makes what the app has changed part of what is saved, or of what was sent. */
  adopt?: (base: Fields) => Fields;
}

type Author = "user" | "app" | "either";

const isEmpty = (value: unknown): boolean => [value].flat().every(isBlank);
const rowCount = (value: unknown): number => Math.max([value].flat().length, 1);

function authorOfCause(cause: Cause, undoes: boolean, count: number): Author {
  const { act, isOutside, isLate, isReset } = cause;
  if (isReset) return "app";
  // A model may have a field anywhere in the page.
  if (act === "typing" && count === 1) return "user";
  if (act && !isOutside) return act === "look" && undoes ? "app" : "user";
  // What brings typed text back to the saved value is a record being loaded, or a Cancel.
  return (act || isLate) && act !== "look" && !undoes ? "either" : "app";
}

export function attribute({ saved, before, now, typed }: Readings, cause: Cause): Attribution {
  const changed = changedNames(before, now);
  const isEdited = (name: string) => !sameValue(saved.get(name), before.get(name));
  const isUndone = (name: string) =>
    isEmpty(now.get(name)) || sameValue(saved.get(name), now.get(name));
  const passive = new Set(changed.filter((name) => cause.authorOf?.(name) === "app"));
  const open = changed.filter((name) => !passive.has(name) && !cause.authorOf?.(name));
  const undone = open.filter((name) => isEdited(name) && isUndone(name));
  const undoes = undone.some((name) => typed.has(name) || !cause.act);
  const author = authorOfCause(cause, undoes, open.length);

  const changes = changed.map((name) => ({ before: before.get(name), now: now.get(name) }));
  /** A row may have moved, or a tag gone from its input into its list. */
  const isKept = (base: unknown, old: unknown, next: unknown) =>
    !cause.isReset && (keepsEdit(base, old, next) || isTakenOver(old, changes));
  const rebased = (base: Fields, name: string) =>
    rebase(
      base.get(name),
      before.get(name),
      now.get(name),
      passive.has(name) ? () => false : isKept,
    );
  // A field that loses the focus may format its text, but a look edits no other.
  const isApps = (name: string) => author === "app" || (cause.act === "look" && !isEdited(name));
  const adopted = new Set([...passive, ...open.filter(isApps)]);

  /** A button has emptied it. One that removes its row takes the edit back, as a key does. */
  const isEmptied = (name: string) =>
    now.has(name) &&
    rowCount(before.get(name)) === rowCount(now.get(name)) &&
    !isKept(saved.get(name), before.get(name), undefined);
  function isOverwritten(name: string): boolean {
    if (author === "app") return rebased(saved, name).overwrites;
    if (!typed.has(name)) return false;
    if (author === "either") return !cause.blurs && rebased(saved, name).overwrites;
    return cause.act === "press" && isUndone(name) && isEmptied(name);
  }

  const isReordered = !sameOrder(before, now);
  const hasMoved = isReordered && author !== "app" && cause.act !== "look";
  function adopt(base: Fields): Fields {
    const next = new Map(base);
    for (const name of adopted) {
      const value = rebased(base, name).saved;
      if (value === undefined) next.delete(name);
      else next.set(name, value);
    }
    return hasMoved || !sameOrder(base, before) ? next : inOrder(next, withOldPlaces(now, base));
  }

  return {
    changed,
    edits: changed.filter((name) => !adopted.has(name)),
    hasMoved,
    isDoubtful: author === "either",
    overwritten: open.filter((name) => isEdited(name) && isOverwritten(name)),
    byPress: cause.act === "press" && (author === "user" || open.every(isUndone)),
    adopt: adopted.size > 0 || (isReordered && !hasMoved) ? adopt : undefined,
  };
}
