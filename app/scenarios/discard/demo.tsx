"use client";

import { type ReactNode, useActionState, useState } from "react";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { useNavigationGuard } from "@/lib/navigation";
import { Controls } from "../_shell/controls";
import { SavedBadge } from "../_shell/note";
import { attempt } from "../_shell/reply";
import { saveCode } from "./actions";

/** Next keeps a page that was left, with all its state. A new key is what really resets a form. */
export function Demo({ saved }: { saved: string }): ReactNode {
  const [round, setRound] = useState(0);
  return <CodeForm key={round} saved={saved} discard={() => setRound(round + 1)} />;
}

function CodeForm({ saved, discard }: { saved: string; discard: () => void }): ReactNode {
  // Until it is edited, the field shows whatever is saved.
  const [edited, setCode] = useState<string>();
  const code = edited ?? saved;
  // The hook only asks. If this action threw, as it would offline, React would put the error page
  // in the form's place, text and all. `attempt` catches that.
  const [error, submit] = useActionState(
    async () => (await attempt(saveCode(code))).error,
    undefined,
  );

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
