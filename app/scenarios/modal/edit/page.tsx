import type { ReactNode } from "react";
import { ButtonLink, Controls } from "../../_shell/controls";
import { GuardedNote } from "../../_shell/guarded-note";

export default function Page(): ReactNode {
  return (
    <>
      <p>Loaded directly, the editor is a page of its own.</p>
      <GuardedNote />
      <Controls>
        <ButtonLink href="/scenarios/modal">Close by link</ButtonLink>
      </Controls>
    </>
  );
}
