import type { ReactNode } from "react";
import { ButtonLink, Controls } from "../_shell/controls";

export default function Page(): ReactNode {
  return (
    <Controls>
      <ButtonLink id="open-editor" href="/scenarios/modal/edit" scroll={false}>
        Open the editor
      </ButtonLink>
    </Controls>
  );
}
