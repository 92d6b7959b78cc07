import { useActionState } from "react";
import { toMessage, toNewDefaults, toRedirect, toResult } from "@/actions";
import { GuardedForm } from "@/components/guarded-form";
import { type Props, Save } from "./parts";

export function StateRedirect({ note }: Props) {
  const [state, formAction] = useActionState(toRedirect, {});
  return (
    <GuardedForm draftKey="note" action={formAction}>
      <input aria-label="Title" name="title" defaultValue={note.title} />
      <Save says={state.message} />
    </GuardedForm>
  );
}

export function StateNewDefaults({ note }: Props) {
  const [state, formAction] = useActionState(toNewDefaults, {});
  return (
    <GuardedForm draftKey="note" action={formAction}>
      <input aria-label="Title" name="title" defaultValue={note.title} />
      <Save says={state.message} />
    </GuardedForm>
  );
}

export function StateResult({ note }: Props) {
  const [state, formAction] = useActionState(toResult, {});
  return (
    <GuardedForm draftKey="note" action={formAction} actionState={state}>
      <input aria-label="Title" name="title" defaultValue={note.title} />
      <Save says={state.error} />
    </GuardedForm>
  );
}

export function StateMessage({ note }: Props) {
  const [state, formAction] = useActionState(toMessage, {});
  return (
    <GuardedForm draftKey="note" action={formAction} actionState={state}>
      <input aria-label="Title" name="title" defaultValue={note.title} />
      <Save says={state.message} />
    </GuardedForm>
  );
}
