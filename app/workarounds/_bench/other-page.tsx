"use client";

import type { ReactNode } from "react";
import { ButtonLink, Controls } from "../../scenarios/_shell/controls";
import { useBench } from "./bench";

export function OtherPage(): ReactNode {
  return (
    <>
      <p>This is the other page.</p>
      <Controls>
        <ButtonLink href={useBench().href}>Open the form</ButtonLink>
      </Controls>
    </>
  );
}
