import type { ReactNode } from "react";
import type { FieldChange } from "@/lib/drafts";
import type { Words } from "./draft-words";

/** In words: how many are shown on each side of a change, and of the change itself. */
const around = 24;
const longestChange = 1600;

/** A word or a space. In a script with no spaces, a few characters. */
const pieces = (text: string): string[] => text.match(/\s+|\S{1,24}/gu) ?? [];

function sharedLength(a: string[], b: string[]): number {
  const at = a.findIndex((piece, index) => piece !== b[index]);
  return at < 0 ? a.length : at;
}

interface VersionProps {
  caption: string;
  text: string;
  other: string;
  empty: string;
  markStyle: string;
}

/** One of a field's two texts, cut down so that an edit deep inside a long one is seen at once. */
function Version({ caption, text, other, empty, markStyle }: VersionProps): ReactNode {
  const [own, others] = [pieces(text), pieces(other)];
  const start = sharedLength(own, others);
  const end = own.length - sharedLength(own.slice(start).reverse(), others.slice(start).reverse());
  const shownEnd = Math.min(end, start + longestChange);
  const lead = (start > around ? "…" : "") + own.slice(Math.max(0, start - around), start).join("");
  const tail =
    own.slice(shownEnd, shownEnd + around).join("") + (own.length > shownEnd + around ? "…" : "");
  return (
    <dd className="min-w-0 grow basis-48 rounded-lg bg-muted px-3 py-2">
      <p className="text-muted-foreground text-xs">{caption}</p>
      {/* A translation replaces text nodes, so each other text gets new elements. */}
      <p
        key={text + other}
        dir="auto"
        translate="no"
        className="wrap-anywhere mt-0.5 whitespace-pre-wrap"
      >
        {lead}
        {end > start && (
          <mark className={`rounded-sm text-foreground ${markStyle}`}>
            {own.slice(start, shownEnd).join("")}
          </mark>
        )}
        {tail}
        {!text && <i className="text-muted-foreground">{empty}</i>}
      </p>
    </dd>
  );
}

/** The fields that Restore would change, old beside new. */
export function DraftChanges({
  changes,
  words,
}: {
  changes: FieldChange[];
  words: Words;
}): ReactNode {
  return (
    <dl className="grid grid-cols-1 gap-3">
      {changes.map(({ name, label, isSwitch, ...texts }) => {
        const inWords = (text: string): string => (isSwitch ? words[text ? "on" : "off"] : text);
        const [before, after] = [inWords(texts.before), inWords(texts.after)];
        const { empty } = words;
        return (
          <div key={name} className="flex flex-wrap gap-x-2 gap-y-1.5">
            <dt className="wrap-anywhere w-full font-medium">{label}</dt>
            <Version
              caption={words.before}
              text={before}
              other={after}
              empty={empty}
              markStyle="bg-destructive/20"
            />
            <Version
              caption={words.after}
              text={after}
              other={before}
              empty={empty}
              markStyle="bg-success/20"
            />
          </div>
        );
      })}
    </dl>
  );
}
