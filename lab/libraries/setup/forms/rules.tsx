import { QueryClient, QueryClientProvider, useMutation } from "@tanstack/react-query";
import { useRef, useState } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { useDraft } from "@/lib/drafts";
import { FormDefaults, trackMutations, trackSave } from "@/lib/forms";
import { Providers } from "../recipes/providers";
import { NoteForm, send } from "./parts";

const queryClient = new QueryClient();
window.stopTracking = trackMutations(queryClient);

function Mutating({ how }) {
  const [isOpen, setOpen] = useState(true);
  const { mutate, mutateAsync } = useMutation({ mutationFn: send });
  window.heartbeat = () => mutate("heartbeat");
  const saves = {
    plain: (values) => mutate(values),
    untracked: () => {},
    chained: (values) => mutate("upload", { onSuccess: () => mutate(values) }),
    async throws(values) {
      await mutateAsync(values);
      throw new Error("The handler has failed");
    },
    closes(values) {
      mutate(values);
      setOpen(false);
    },
    signsUp: (values) =>
      mutate(values, { onSuccess: () => location.assign(`/login${location.search}`) }),
  };
  return (
    <>
      <button type="button" onClick={() => setOpen(true)}>
        Open
      </button>
      {isOpen && <NoteForm draftKey="note" save={saves[how]} onInvalid={() => mutate("log")} />}
    </>
  );
}

export function Mutations({ how }) {
  return (
    <QueryClientProvider client={queryClient}>
      <Mutating how={how} />
    </QueryClientProvider>
  );
}

const inputs = ["title", "salary", "pet"].map((name) => (
  <input key={name} aria-label={name} name={name} />
));

function Lone(options) {
  const form = useRef(null);
  useDraft("note", { ...options, form });
  return <form ref={form}>{inputs}</form>;
}

/** `inner` is for a second `<FormDefaults>`, within the app's. */
export function Defaults({ action, inner, isLone, byCode, ...props }) {
  const readResult = byCode ? ({ code }) => code === 0 : undefined;
  return (
    <Providers userId="app">
      <FormDefaults {...inner} readResult={readResult}>
        {isLone ? (
          <Lone {...props} />
        ) : (
          <GuardedForm {...props} action={action}>
            {inputs}
            <button type="submit">Save</button>
          </GuardedForm>
        )}
      </FormDefaults>
    </Providers>
  );
}

export function Search({ withModel }) {
  if (withModel) return <NoteForm role="search" draftKey="note" save={() => {}} />;
  return (
    <GuardedForm role="search" draftKey="note" onSubmit={() => {}}>
      <input aria-label="Title" name="title" />
    </GuardedForm>
  );
}

/** It checks its field by hand, and has no model. */
export function Handwritten() {
  function submit(event) {
    const title = new FormData(event.currentTarget).get("title");
    trackSave(send(title));
    return title === "Refused" ? { error: "Not that" } : undefined;
  }
  return (
    <GuardedForm draftKey="note" onSubmit={submit}>
      <input aria-label="Title" name="title" defaultValue="Saved" />
      <button type="submit">Save</button>
    </GuardedForm>
  );
}
