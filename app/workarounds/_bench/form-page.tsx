"use client";

import { useRouter, useSearchParams } from "next/navigation";
import { type ReactNode, Suspense, useEffect, useLayoutEffect, useState } from "react";
import { Button, buttonStyle } from "@/components/ui/button";
import { ButtonLink, Controls } from "../../scenarios/_shell/controls";
import { type Note, NoteField, useNote } from "../../scenarios/_shell/note";
import { useBench } from "./bench";

/** The same form and the same stock ways out for every workaround, which may add its own. */
export function FormPage({ children }: { children?: ReactNode }): ReactNode {
  const note = useNote();
  const { setUnsaved } = useBench();
  // A layout effect, so that the workaround is on before the next event.
  useLayoutEffect(() => {
    setUnsaved(note.unsaved);
    return () => setUnsaved(false);
  }, [note.unsaved, setUnsaved]);
  return <Form note={note}>{children}</Form>;
}

export function Form({ note, children }: { note: Note; children?: ReactNode }): ReactNode {
  const router = useRouter();
  const { href } = useBench();
  const [mounts, setMounts] = useState(0);
  useEffect(() => setMounts((mounts) => mounts + 1), []);
  return (
    <>
      <NoteField note={note} />
      <Controls>
        <ButtonLink href={`${href}/other`}>Link</ButtonLink>
        <Button onClick={() => router.push(`${href}/other`)}>router.push</Button>
        <ButtonLink href={`${href}?tab=2`}>Change of query</ButtonLink>
        <a href={`${href}/other`} className={buttonStyle()}>
          Plain anchor
        </a>
        {children}
      </Controls>
      <p className="text-muted-foreground text-sm">
        Mounts of the form: {mounts}.{" "}
        <Suspense>
          <Tab />
        </Suspense>
      </p>
    </>
  );
}

function Tab(): ReactNode {
  return useSearchParams().has("tab") && "This is the second tab.";
}
