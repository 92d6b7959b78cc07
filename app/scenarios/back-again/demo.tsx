"use client";

import { type ReactNode, useEffect, useState } from "react";
import { type NavigationDetails, useNavigationGuard } from "@/lib/navigation";
import { NoteField, useNote } from "../_shell/note";

const secondPressMs = 3000;
const isBack = ({ delta = 0 }: NavigationDetails): boolean => delta < 0;

export function Demo(): ReactNode {
  const note = useNote();
  // The text that the warning was for: typing more takes the warning back.
  const [warnedAbout, setWarnedAbout] = useState<string>();
  const warned = note.unsaved && warnedAbout === note.text;
  const guard = { enabled: note.unsaved, discard: note.discard };

  useNavigationGuard({
    ...guard,
    when: isBack,
    confirm() {
      setWarnedAbout(note.text);
      return warned;
    },
  });
  // Every other way out gets the usual dialog.
  useNavigationGuard({ ...guard, when: (navigation) => !isBack(navigation) });

  useEffect(() => {
    if (!warned) return;
    const forget = (): void => setWarnedAbout(undefined);
    const timer = setTimeout(forget, secondPressMs);
    return () => {
      clearTimeout(timer);
      forget();
    };
  }, [warned]);

  return (
    <>
      <NoteField note={note} />
      <p role="status" className="min-h-5 text-sm text-warning">
        {warned && "Press Back again to leave without saving."}
      </p>
    </>
  );
}
