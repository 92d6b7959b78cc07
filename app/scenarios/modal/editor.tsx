import type { ReactNode } from "react";
import { NoteForm } from "../_shell/note-form";
import { load } from "../_shell/store";
import { saveNote } from "./actions";

/** The modal and the page share one `draftKey`, so text survives the reload that swaps them. */
export async function Editor(): Promise<ReactNode> {
  const saved = await load("modal-note", { text: "" });
  return <NoteForm label="Note" draftKey="demo:modal-note" saved={saved} action={saveNote} />;
}
