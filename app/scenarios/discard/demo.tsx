"use client";

import { type ReactNode, useActionState, useState } from "react";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { useNavigationGuard } from "@/lib/navigation";
import { Controls } from "../_shell/controls";
import { SavedBadge } from "../_shell/note";
import { checkCode } from "./actions";

/** Next keeps a page that was left, with all its state. A new key is what really resets a form. */
export function Demo(): ReactNode {
  const [saved, setSaved] = useState("1234");
  const [round, setRound] = useState(0);
  return (
    <CodeForm key={round} saved={saved} onSaved={setSaved} discard={() => setRound(round + 1)} />
  );
}

interface CodeFormProps {
  saved: string;
  onSaved: (code: string) => void;
  discard: () => void;
}

function CodeForm({ saved, onSaved, discard }: CodeFormProps): ReactNode {
  const [code, setCode] = useState(saved);
  const [error, submit] = useActionState(async () => {
    const error = await checkCode(code);
    if (!error) onSaved(code);
    return error;
  }, undefined);

  useNavigationGuard({ enabled: code !== saved, discard });

  return (
    <form action={submit} className="grid gap-4">
      <Field label="Door code" error={error}>
        {(control) => (
          <input {...control} value={code} onChange={(event) => setCode(event.target.value)} />
        )}
      </Field>
      <Controls>
        <Button type="submit" variant="primary">
          Save
        </Button>
        <SavedBadge unsaved={code !== saved} />
      </Controls>
    </form>
  );
}
