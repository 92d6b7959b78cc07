"use client";

import { type ClipboardEvent, type ReactNode, useState } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";
import { Field } from "@/components/ui/field";
import { keepFiles } from "@/lib/forms";
import type { Reply } from "../_shell/reply";
import { sendMessage } from "./actions";
import { DropZone, Previews } from "./files";
import { sizeOf } from "./size";

interface Message {
  text: string;
  files: File[];
}

const empty: Message = { text: "", files: [] };
/** Next's default for a Server Action is 1 MB. This app's `bodySizeLimit` is 8. */
const mostToSend = 4_000_000;

export function Demo(): ReactNode {
  const [values, setValues] = useState(empty);
  const add = (files: File[]) => setValues((now) => ({ ...now, files: [...now.files, ...files] }));
  const remove = (at: number) => setValues({ ...values, files: values.files.toSpliced(at, 1) });

  function paste(event: ClipboardEvent): void {
    if (event.clipboardData.files.length === 0) return;
    event.preventDefault();
    add([...event.clipboardData.files]);
  }

  async function send(data: FormData): Promise<Reply> {
    if (values.files.reduce((sum, { size }) => sum + size, 0) > mostToSend) {
      return { ok: false, error: `This demo sends up to ${sizeOf(mostToSend)}. Remove a file.` };
    }
    for (const file of values.files) data.append("files", file);
    return sendMessage(data);
  }

  return (
    <GuardedForm
      action={send}
      draftKey="demo:message"
      model={{ values, setValues }}
      files={keepFiles()}
      onSaved={({ done }) => done && setValues(empty)}
    >
      <div className="grid grid-cols-1 gap-4">
        <Field label="Message" hint="Paste a picture here to attach it.">
          {(control) => (
            <textarea
              {...control}
              name="text"
              rows={4}
              value={values.text}
              onChange={({ target }) => setValues({ ...values, text: target.value })}
              onPaste={paste}
            />
          )}
        </Field>
        <DropZone onFiles={add} />
        <Previews files={values.files} onRemove={remove} />
      </div>
      <SaveBar saveLabel="Send" />
    </GuardedForm>
  );
}
