"use client";

import type { ReactNode } from "react";
import { Banner } from "../_shell/banner";
import { NoteField, useNote } from "../_shell/note";
import { useOwnQuestion } from "./use-own-question";

export function InlineBanner(): ReactNode {
  const note = useNote();
  const question = useOwnQuestion({ enabled: note.unsaved, discard: note.discard });
  return (
    <>
      <NoteField note={note} label="Inline banner" />
      {question && <Banner stay={question.stay} leave={question.leave} />}
    </>
  );
}
