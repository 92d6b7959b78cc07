"use client";

import { usePathname, useSearchParams } from "next/navigation";
import { useRef, useState } from "react";
import { type GuardOptions, useNavigationGuard } from "@/lib/navigation";

interface NoteProps {
  id: string;
  name?: string;
  hasElement?: boolean;
  /** The guard stays, and its form is replaced when this changes. */
  formKey?: string;
}

function Guard(options: GuardOptions) {
  useNavigationGuard(options);
  return null;
}

/** Its guard comes after its form, and needs that form's ref in order to discard. */
export function Note({ id, name, hasElement, formKey }: NoteProps) {
  const form = useRef<HTMLFormElement>(null);
  const [isEdited, setEdited] = useState(false);
  function discard() {
    sessionStorage.discarded = `${sessionStorage.discarded ?? ""} ${id}`;
    form.current?.reset();
    setEdited(false);
  }
  return (
    <>
      <form key={formKey} ref={form} onInput={() => setEdited(true)}>
        <input id={id} aria-label={id} />
      </form>
      <Guard
        name={name}
        enabled={isEdited}
        element={hasElement ? form : undefined}
        discard={discard}
      />
    </>
  );
}

export function LayoutNotes() {
  const address = `${usePathname()}?${useSearchParams()}`;
  return (
    <>
      <Note id="bare" />
      <Note id="with-element" hasElement />
      <Note id="named" name="note" />
      <Note id="keyed" name="note" key={address} />
      <Note id="renamed" name={address} hasElement />
      <Note id="replaced-element" name="note" formKey={address} hasElement />
      <Note id="replaced-field" name="note" formKey={address} />
    </>
  );
}
