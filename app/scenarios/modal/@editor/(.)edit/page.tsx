import type { ReactNode } from "react";
import { Editor } from "../../editor";
import { RouteModal } from "../../route-modal";

export const instant: boolean = false;

export default function EditorModal(): ReactNode {
  return (
    <RouteModal>
      <Editor />
    </RouteModal>
  );
}
