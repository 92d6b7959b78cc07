"use client";

import { type ReactNode, useState } from "react";
import { useNavigationGuard } from "@/lib/navigation";

export function NoteForm(): ReactNode {
  const [text, setText] = useState("");
  useNavigationGuard({ enabled: text !== "", discard: () => setText("") });
  return <textarea aria-label="Note" value={text} onChange={(e) => setText(e.target.value)} />;
}
