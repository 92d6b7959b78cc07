import { type MouseEvent, type ReactNode, useDeferredValue } from "react";
import {
  type Draft,
  type DraftProblem,
  draftAgeIn,
  draftProblemMessages,
  useDefaults,
} from "@/lib/drafts";
import { dock } from "./dock";
import { DraftChanges } from "./draft-changes";
import { Button } from "./ui/button";

export interface DraftNoticeMessages extends Record<DraftProblem, string> {
  /** The offer's name, for screen readers. */
  label: string;
  /** `{age}` stands for the draft's age, in the language of `locale`. */
  offer: string;
  locale: string;
  /** The age of a draft that is under a minute old. */
  justNow: string;
  outdated: string;
  incomplete: string;
  /** `{files}` stands for the files' names. */
  files: string;
  /** `{fields}` stands for the labels of the secret fields that were edited. */
  secrets?: string;
  restore: string;
  discard: string;
  /** Goes above restored text that the form did not take. */
  unplaced: string;
  dropUnplaced: string;
  /** The toggle of the changed fields. `{count}` stands for how many there are. */
  showChanges?: string;
  /** Their list's name, for screen readers. */
  changes?: string;
  /** The captions of a field's two versions, and what stands for an empty one. */
  before?: string;
  after?: string;
  empty?: string;
  /** The two states of a checkbox or a switch. */
  on?: string;
  off?: string;
  /** Goes beside Undo. */
  discarded?: string;
  undo?: string;
  /** The name of the line that offers a quiet copy, for screen readers. */
  setAsideLabel?: string;
  /** That line. It takes `{age}` too. */
  setAside?: string;
  recover?: string;
  dismiss?: string;
}

export interface DraftNoticeProps<Values> {
  draft: Draft<Values>;
  messages?: Partial<DraftNoticeMessages>;
}

const defaultMessages: Required<DraftNoticeMessages> = {
  ...draftProblemMessages,
  label: "Draft",
  offer: "You have unsaved text from {age}.",
  locale: "en",
  justNow: "less than a minute ago",
  outdated: "This draft is older than the saved version, which has changed since.",
  incomplete: "This draft is incomplete: storage was full, so the last changes are missing.",
  files: "A draft cannot keep a file, so choose {files} again.",
  secrets: "A draft keeps no secrets, so type {fields} again.",
  restore: "Restore",
  discard: "Discard",
  unplaced: "This part of the draft could not be put back. Copy what you need.",
  dropUnplaced: "Done",
  showChanges: "Changed fields ({count})",
  changes: "Changed fields",
  before: "Before",
  after: "After",
  empty: "Empty",
  on: "On",
  off: "Off",
  discarded: "Changes discarded.",
  undo: "Undo",
  setAsideLabel: "Earlier text",
  setAside: "Missing what you typed {age}?",
  recover: "Recover",
  dismiss: "Dismiss",
};

const cardStyle = "rounded-xl border bg-card text-sm";
const loudStyle = `${cardStyle} border-ring p-4 shadow-sm`;
const linkStyle =
  "min-h-6 cursor-pointer rounded-sm underline underline-offset-2 hover:text-foreground";
const quietStyle = `${cardStyle} py-2 pr-2 pl-4 shadow-sm`;

/** The pressed button goes away with its offer, so the focus moves on to the first field. */
function thenFocusForm(action: () => void): (event: MouseEvent<HTMLButtonElement>) => void {
  return ({ currentTarget: { form } }) => {
    action();
    form?.querySelector<HTMLElement>("input:not([type=hidden]), textarea, select")?.focus();
  };
}

/** Discard on the bar disables or replaces its own button, which leaves the focus nowhere. */
function takeLostFocus(button: HTMLButtonElement | null): void {
  const focused = document.activeElement;
  if (focused === document.body || focused?.matches(":disabled")) {
    button?.focus({ preventScroll: true });
  }
}

/** The user may be far down a long form. One that is out of sight itself is left there. */
function bringIntoView(offer: HTMLElement | null): void {
  const form = offer?.closest("form")?.getBoundingClientRect();
  if (form && form.top < 0 && form.bottom > 0) offer?.scrollIntoView({ block: "nearest" });
}

function withAge(sentence: string, savedAt: Date, words: DraftNoticeMessages): string {
  return sentence.replace("{age}", draftAgeIn(words.locale, savedAt) ?? words.justNow);
}

interface CardProps<Values> {
  draft: Draft<Values>;
  words: Required<DraftNoticeMessages>;
}

function Unplaced<Values>({ draft, words }: CardProps<Values>): ReactNode {
  if (!draft.unplaced) return null;
  return (
    <section aria-label={words.unplaced} className={`${loudStyle} grid justify-items-end gap-3`}>
      <p className="w-full font-medium text-warning">{words.unplaced}</p>
      <textarea
        readOnly
        aria-label={words.label}
        value={Object.values(draft.unplaced).flat().join("\n\n")}
        rows={3}
        className="w-full rounded-lg border p-2"
      />
      <Button onClick={thenFocusForm(draft.dropUnplaced)}>{words.dropUnplaced}</Button>
    </section>
  );
}

function Undo<Values>({ draft, words }: CardProps<Values>): ReactNode {
  if (!draft.undo) return null;
  return (
    <div className={`${quietStyle} flex items-center gap-4 justify-self-end`}>
      <p>{words.discarded}</p>
      <Button ref={takeLostFocus} onClick={thenFocusForm(draft.undo)}>
        {words.undo}
      </Button>
    </div>
  );
}

function Recover<Values>({ draft: { setAside }, words }: CardProps<Values>): ReactNode {
  if (!setAside) return null;
  return (
    <section
      aria-label={words.setAsideLabel}
      className="col-span-full flex basis-full flex-wrap items-center gap-x-2 pt-2 text-muted-foreground text-sm"
    >
      {withAge(words.setAside, setAside.savedAt, words)}
      <button type="button" className={linkStyle} onClick={thenFocusForm(setAside.recover)}>
        {words.recover}
      </button>
      <button type="button" className={linkStyle} onClick={thenFocusForm(setAside.dismiss)}>
        {words.dismiss}
      </button>
    </section>
  );
}

function Offer<Values>({ draft, words }: CardProps<Values>): ReactNode {
  const { offer } = draft;
  if (!offer) return null;
  const warnings = [
    offer.outdated && words.outdated,
    offer.incomplete && words.incomplete,
    offer.files && words.files.replace("{files}", () => offer.files?.join(", ") ?? ""),
    offer.secrets && words.secrets.replace("{fields}", () => offer.secrets?.join(", ") ?? ""),
  ].filter((warning): warning is string => typeof warning === "string");

  return (
    <div ref={bringIntoView} className={`${loudStyle} grid scroll-my-20 grid-cols-1 gap-1`}>
      <section
        aria-label={words.label}
        className="flex flex-wrap items-center justify-end gap-x-3 gap-y-2"
      >
        <div className="grow basis-64">
          <p className="font-medium">{withAge(words.offer, offer.savedAt, words)}</p>
          {warnings.map((warning) => (
            <p key={warning} className="wrap-anywhere mt-1 text-warning">
              {warning}
            </p>
          ))}
        </div>
        <Button onClick={thenFocusForm(draft.dismiss)}>{words.discard}</Button>
        <Button variant="primary" onClick={thenFocusForm(draft.restore)}>
          {words.restore}
        </Button>
      </section>
      <DraftChanges changes={offer.changes} words={words} />
    </div>
  );
}

function useWords(draft: Partial<DraftNoticeMessages> = {}): Required<DraftNoticeMessages> {
  return { ...defaultMessages, ...useDefaults({ messages: { draft } }).messages.draft };
}

/** A screen reader tells of a live region's text only if the region was there before it. */
function Announced({ children }: { children: ReactNode }): ReactNode {
  const isMounted = useDeferredValue(true, false);
  return (
    <div aria-live="polite" className="col-span-full grid basis-full grid-cols-1 gap-2 pb-4">
      {isMounted && children}
    </div>
  );
}

/**
 * What waits for an answer. It is in the form's flow, so that it covers no field.
 * @internal
 */
export function DraftOffers<Values>({ draft, messages }: DraftNoticeProps<Values>): ReactNode {
  const words = useWords(messages);
  if (!draft.offer && !draft.unplaced) return null;
  return (
    <Announced>
      <Unplaced draft={draft} words={words} />
      <Offer draft={draft} words={words} />
    </Announced>
  );
}

/**
 * What needs no answer. Undo, and the news that drafts are off, stay in view along the form.
 * @internal
 */
export function DraftNotes<Values>({ draft, messages }: DraftNoticeProps<Values>): ReactNode {
  const { problem, undo } = draft;
  const words = useWords(messages);
  const isShown = Boolean(problem ?? undo);
  return (
    <>
      <Recover draft={draft} words={words} />
      {/* While it is empty, it takes no row in a form that is a grid or a flexbox. */}
      <div
        ref={isShown ? dock : undefined}
        aria-live="polite"
        className={
          isShown ? "sticky bottom-0 col-span-full grid grid-cols-1 gap-2 py-4" : "absolute"
        }
      >
        {problem && <p className={`${loudStyle} text-warning`}>{words[problem]}</p>}
        <Undo draft={draft} words={words} />
      </div>
    </>
  );
}

/** Offers a waiting draft, a quiet copy and Undo, and says when drafts are off. Put it in its form. */
export function DraftNotice<Values>({ draft }: { draft: Draft<Values> }): ReactNode;
/** The same, with some of its words replaced. */
export function DraftNotice<Values>(props: DraftNoticeProps<Values>): ReactNode;
export function DraftNotice<Values>(props: DraftNoticeProps<Values>): ReactNode {
  return (
    <>
      <DraftOffers {...props} />
      <DraftNotes {...props} />
    </>
  );
}
