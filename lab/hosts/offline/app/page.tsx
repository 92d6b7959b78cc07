"use client";

import { useActionState, useRef, useState } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { useNavigationGuard } from "@/lib/navigation";
import { save } from "./actions";

function WithTheHook() {
  const element = useRef<HTMLFormElement>(null);
  const [text, setText] = useState("");
  const [state, action] = useActionState(save, undefined);
  useNavigationGuard({ enabled: text !== (state?.saved ?? ""), element });
  return (
    <form ref={element} action={action}>
      <input
        name="text"
        aria-label="The hook"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <output>{state?.saved}</output>
    </form>
  );
}

function WithTheTag() {
  const [state, action] = useActionState(save, undefined);
  return (
    <GuardedForm action={action} actionState={state}>
      <input name="text" aria-label="GuardedForm" />
      <output>{state?.saved}</output>
    </GuardedForm>
  );
}

export default function Page() {
  return (
    <main>
      <WithTheHook />
      <WithTheTag />
    </main>
  );
}
