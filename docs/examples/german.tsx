"use client";

import type { ReactNode } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { LeaveDialog } from "@/components/leave-dialog";
import { ProgressBar } from "@/components/progress-bar";
import { SaveBar } from "@/components/save-bar";

export function GermanDialogAndBar(): ReactNode {
  return (
    <>
      <LeaveDialog
        title="Ohne Speichern verlassen?"
        message="Ihre Änderungen gehen sonst verloren."
        stayLabel="Bleiben"
        leaveLabel="Verlassen"
        saveLabel="Speichern und verlassen"
        savingLabel="Wird gespeichert …"
        describeError={() => "Das Speichern ist fehlgeschlagen."}
      />
      <ProgressBar label="Wird geladen" />
    </>
  );
}

export function GermanForm({ save }: { save: (data: FormData) => Promise<void> }): ReactNode {
  return (
    <GuardedForm
      action={save}
      draftKey="notiz"
      messages={{
        unsaved: "Nicht gespeichert",
        saved: "Gespeichert",
        offline: "Sie sind offline. Ihr Text ist noch da.",
        draft: {
          locale: "de",
          offer: "Entwurf gefunden, {age} geschrieben.",
          restore: "Übernehmen",
        },
      }}
    >
      <textarea name="text" aria-label="Notiz" />
      <SaveBar saveLabel="Speichern" discardLabel="Verwerfen" />
    </GuardedForm>
  );
}
