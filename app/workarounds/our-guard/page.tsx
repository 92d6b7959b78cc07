"use client";

import type { ReactNode } from "react";
import { useNavigationGuard } from "@/lib/navigation";
import { useNote } from "../../scenarios/_shell/note";
import { Form } from "../_bench/form-page";

export default function Page(): ReactNode {
  const note = useNote();
  useNavigationGuard({ enabled: note.unsaved, discard: note.discard });
  return <Form note={note} />;
}
