// The specs point both libraries' names at one version after another.
import { useForm as useTanStackForm } from "@tanstack/react-form";
import { useRef, useState } from "react";
import { useForm } from "react-hook-form";
import { GuardedForm } from "@/components/guarded-form";
import { trackSave } from "@/lib/forms";
import { send } from "./parts";

const saved = { title: "Saved", body: "Text" };
/** A request that works, such as a log's, must not pass for the save that validation has refused. */
const log = () => void trackSave(Promise.resolve());

/** `record` stands for a query's data. `line` is the one that tells the form how a save went. */
export function HookForm({ record = saved, line }) {
  const form = useForm({ values: record });
  async function save(values) {
    if (line === "track") return void trackSave(send(values));
    if (await send(values)) form.reset(values);
  }
  return (
    <GuardedForm draftKey="note" model={form} onSubmit={form.handleSubmit(save, log)}>
      <input aria-label="Title" {...form.register("title", { required: true })} />
      <input aria-label="Body" {...form.register("body")} />
      <button type="submit">Save</button>
    </GuardedForm>
  );
}

export function TanStackForm({ record = saved, line }) {
  const handle = useRef(null);
  const [isOpen, setOpen] = useState(true);
  const form = useTanStackForm({
    defaultValues: record,
    onSubmitInvalid: log,
    async onSubmit({ value }) {
      if (line === "track") return void trackSave(send(value));
      if (line === "close") {
        setOpen(false);
        return trackSave(send(value));
      }
      if (await send(value)) handle.current.markSaved();
    },
  });
  const input = (name, label) => (
    <form.Field name={name} validators={{ onChange: ({ value }) => (value ? undefined : "Empty") }}>
      {({ state, handleChange }) => (
        <input
          aria-label={label}
          value={state.value}
          onChange={(event) => handleChange(event.target.value)}
        />
      )}
    </form.Field>
  );
  if (!isOpen) return null;
  return (
    <GuardedForm
      draftKey="note"
      model={form}
      handle={handle}
      onSubmit={() => void form.handleSubmit()}
    >
      {input("title", "Title")}
      {input("body", "Body")}
      <button type="submit">Save</button>
    </GuardedForm>
  );
}
