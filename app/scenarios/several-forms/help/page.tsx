import type { ReactNode } from "react";
import { ButtonLink, Controls } from "../../_shell/controls";

export default function Page(): ReactNode {
  return (
    <>
      <p>This is the help page.</p>
      <Controls>
        <ButtonLink href="/scenarios/several-forms">Open the forms</ButtonLink>
      </Controls>
    </>
  );
}
