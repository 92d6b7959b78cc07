import type { MouseEvent, ReactNode } from "react";
import { type Draft, type DraftProblem, draftAgeIn, draftProblemMessages } from "@/lib/drafts";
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
  restore: string;
  discard: string;
  /** Goes above restored text that the form did not take. */
  unplaced: string;
  dropUnplaced: string;
}

export interface DraftNoticeProps<Values> {
  draft: Draft<Values>;
  messages?: Partial<DraftNoticeMessages>;
}

const defaultMessages: DraftNoticeMessages = {
  ...draftProblemMessages,
  label: "Draft",
  offer: "You have unsaved text from {age}.",
  locale: "en",
  justNow: "less than a minute ago",
  outdated: "This draft is older than the saved version, which has changed since.",
  incomplete: "This draft is incomplete: storage was full, so the last changes are missing.",
  files: "A draft cannot keep a file, so choose {files} again.",
  restore: "Restore",
  discard: "Discard",
  unplaced: "This part of the draft could not be put back. Copy what you need.",
  dropUnplaced: "Done",
};

/** The blur keeps it readable over the fields in an app whose theme has no `surface`. */
const cardStyle =
  "mt-4 rounded-xl border border-ring bg-card p-4 text-sm shadow-lg backdrop-blur-2xl";

/** The pressed button goes away with its offer, so the focus moves on to the first field. */
function thenFocusForm(action: () => void): (event: MouseEvent<HTMLButtonElement>) => void {
  return ({ currentTarget: { form } }) => {
    action();
    form?.querySelector<HTMLElement>("input:not([type=hidden]), textarea, select")?.focus();
  };
}

/**
 * Offers a waiting draft, and says when drafts are off. Put it last in its form: it sticks to the
 * bottom of the window, so it is seen without pushing any field aside when it appears.
 */
export function DraftNotice<Values>({ draft }: { draft: Draft<Values> }): ReactNode;
/** The same, with some of its words replaced. */
export function DraftNotice<Values>(props: DraftNoticeProps<Values>): ReactNode;
export function DraftNotice<Values>({ draft, messages }: DraftNoticeProps<Values>): ReactNode {
  const { offer, problem, unplaced } = draft;
  const words = { ...defaultMessages, ...messages };
  const warnings = [
    offer?.outdated && words.outdated,
    offer?.incomplete && words.incomplete,
    offer?.files && words.files.replace("{files}", () => offer.files?.join(", ") ?? ""),
  ].filter((warning): warning is string => typeof warning === "string");

  return (
    <div aria-live="polite" className="sticky bottom-4">
      {problem && <p className={`${cardStyle} text-warning`}>{words[problem]}</p>}
      {unplaced && (
        <section
          aria-label={words.unplaced}
          className={`${cardStyle} grid justify-items-end gap-3`}
        >
          <p className="w-full font-medium text-warning">{words.unplaced}</p>
          <textarea
            readOnly
            aria-label={words.label}
            value={Object.values(unplaced).flat().join("\n\n")}
            rows={3}
            className="w-full rounded-lg border p-2"
          />
          <Button onClick={thenFocusForm(draft.dropUnplaced)}>{words.dropUnplaced}</Button>
        </section>
      )}
      {offer && (
        <section
          aria-label={words.label}
          className={`${cardStyle} flex flex-wrap items-center gap-3`}
        >
          <div className="grow basis-64">
            <p className="font-medium">
              {words.offer.replace(
                "{age}",
                draftAgeIn(words.locale, offer.savedAt) ?? words.justNow,
              )}
            </p>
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
      )}
    </div>
  );
}
