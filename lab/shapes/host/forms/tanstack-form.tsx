import { useForm } from "@tanstack/react-form";
import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { saveNote } from "@/actions";
import { GuardedForm } from "@/components/guarded-form";
import { type Props, putOrThrow, Save } from "./parts";

export function TanStackPush({ note }: Props) {
  const router = useRouter();
  const { mutate, error } = useMutation({ mutationFn: putOrThrow });
  const form = useForm({
    defaultValues: note,
    onSubmit: ({ value }) => mutate(value, { onSuccess: () => router.push("/done") }),
  });
  return (
    <GuardedForm
      draftKey="note"
      model={form}
      onSubmit={(event) => {
        event.preventDefault();
        form.handleSubmit();
      }}
    >
      <form.Field
        name="title"
        validators={{ onSubmit: ({ value }) => (value ? undefined : "Give it a title.") }}
      >
        {({ state, handleChange }) => (
          <>
            <input
              aria-label="Title"
              value={state.value}
              onChange={(event) => handleChange(event.target.value)}
            />
            <Save says={state.meta.errors[0] ?? error?.message} />
          </>
        )}
      </form.Field>
    </GuardedForm>
  );
}

export function TanStackRefresh({ note }: Props) {
  const router = useRouter();
  const [says, setSays] = useState<string>();
  const form = useForm({
    defaultValues: note,
    async onSubmit({ value }) {
      const { error } = await saveNote(value);
      setSays(error);
      if (!error) router.refresh();
    },
  });
  return (
    <GuardedForm
      draftKey="note"
      model={form}
      onSubmit={(event) => {
        event.preventDefault();
        form.handleSubmit();
      }}
    >
      <form.Field name="title">
        {({ state, handleChange }) => (
          <input
            aria-label="Title"
            value={state.value}
            onChange={(event) => handleChange(event.target.value)}
          />
        )}
      </form.Field>
      <Save says={says} />
    </GuardedForm>
  );
}

/** Compiles only if `values` has the model's type. */
export function TanStackTypes({ note }: Props) {
  const form = useForm({ defaultValues: { ...note, due: new Date(0) } });
  return (
    <GuardedForm model={form} onSubmit={() => form.handleSubmit()}>
      {(values) => (
        <>
          {values.due.getTime()}
          {/* @ts-expect-error: there is no such field */}
          {values.owner}
        </>
      )}
    </GuardedForm>
  );
}
