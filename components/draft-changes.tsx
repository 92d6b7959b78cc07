import type { ReactNode } from "react";
import type { FieldChange } from "@/lib/drafts";
import type { Words } from "./draft-words";

/** In words and spaces: how many are shown on each side of a change, and of the change itself. */
const around = 24;
const longestChange = 1600;
const markStyles = { before: "bg-destructive/20", after: "bg-success/20" };

/** A word or a space. In a script with no spaces, a few characters. */
const pieces = (text: string): string[] => text.match(/\s+|\S{1,24}/gu) ?? [];

function sharedLength(a: string[], b: string[]): number {
  const at = a.findIndex((piece, index) => piece !== b[index]);
  return at < 0 ? a.length : at;
}

/** The part of a text that differs from another, and enough on each side to know the place. */
function excerptOf(text: string, other: string): string[] {
  const own = pieces(text);
  const others = pieces(other);
  const start = sharedLength(own, others);
  const shared = sharedLength(own.slice(start).reverse(), others.slice(start).reverse());
  const end = Math.min(own.length - shared, start + longestChange);
  const lead = [start > around ? "…" : "", ...own.slice(0, start).slice(-around)];
  const tail = [...own.slice(end, end + around), own.length > end + around ? "…" : ""];
  return [lead, own.slice(start, end), tail].map((part) => part.join(""));
}

function Change({ change, words }: { change: FieldChange; words: Words }): ReactNode {
  const inWords = (text: string): string => (change.isSwitch ? words[text ? "on" : "off"] : text);
  return (["before", "after"] as const).map((side) => {
    const text = change[side];
    const other = change[side === "after" ? "before" : "after"];
    const [lead, changed, tail] = excerptOf(inWords(text), inWords(other));
    return (
      // A translation replaces text nodes, so each other text gets new elements.
      <dd key={side + text + other} className="min-w-0 grow basis-48 rounded-lg bg-muted px-3 py-2">
        <p className="text-muted-foreground text-xs">{words[side]}</p>
        <p dir="auto" translate="no" className="wrap-anywhere mt-0.5 whitespace-pre-wrap">
          {lead}
          {changed && (
            <mark className={`rounded-sm text-foreground ${markStyles[side]}`}>{changed}</mark>
          )}
          {tail}
          {!inWords(text) && <i className="text-muted-foreground">{words.empty}</i>}
        </p>
      </dd>
    );
  });
}

/** The fields that Restore would change, old beside new. */
export function DraftChanges(props: { changes: FieldChange[]; words: Words }): ReactNode {
  return (
    <dl className="grid grid-cols-1 gap-3">
      {props.changes.map((change) => (
        <div key={change.name} className="flex flex-wrap gap-x-2 gap-y-1.5">
          <dt className="wrap-anywhere w-full font-medium">{change.label}</dt>
          <Change change={change} words={props.words} />
        </div>
      ))}
    </dl>
  );
}
