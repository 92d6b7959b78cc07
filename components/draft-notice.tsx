import type { MouseEvent, ReactNode } from "react";
import { type Draft, draftAge, draftProblemMessages } from "@/lib/drafts";
import { Button } from "./ui/button";

const cardStyle = "mt-4 rounded-xl border border-accent bg-surface p-4 text-sm shadow-lg";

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
export function DraftNotice<Values>({ draft }: { draft: Draft<Values> }): ReactNode {
  const { offer, problem } = draft;
  return (
    <div aria-live="polite" className="sticky bottom-4">
      {problem && <p className={`${cardStyle} text-warning`}>{draftProblemMessages[problem]}</p>}
      {offer && (
        <section aria-label="Draft" className={`${cardStyle} flex flex-wrap items-center gap-3`}>
          <div className="grow basis-64">
            <p className="font-medium">You have unsaved text from {draftAge(offer.savedAt)}.</p>
            {offer.outdated && (
              <p className="mt-1 text-warning">
                This draft is older than the saved version, which has changed since.
              </p>
            )}
          </div>
          <Button onClick={thenFocusForm(draft.dismiss)}>Discard</Button>
          <Button variant="primary" onClick={thenFocusForm(draft.restore)}>
            Restore
          </Button>
        </section>
      )}
    </div>
  );
}
