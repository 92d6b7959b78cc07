import type { ReactNode } from "react";
import { ButtonLink, Controls } from "../../_shell/controls";
import { Editor } from "../editor";

export const instant: boolean = false;

export default function Page(): ReactNode {
  return (
    <>
      <p>Loaded directly, the editor is a page of its own.</p>
      <Editor />
      <Controls>
        <ButtonLink href="/scenarios/modal">Close by link</ButtonLink>
      </Controls>
    </>
  );
}
