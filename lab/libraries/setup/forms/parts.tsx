import { useForm } from "react-hook-form";
import { Form } from "../recipes/form";

/** Waits in `window.saves` until the test settles it. */
export const send = (sent) =>
  new Promise((resolve, reject) => window.saves.push({ sent, resolve, reject }));

/** A form as shadcn's docs have it. It knows nothing of the guard, but for its `draftKey`. */
export function NoteForm({ save, onInvalid, draftKey, children, ...attributes }) {
  const form = useForm({ defaultValues: { title: "Saved" } });
  return (
    <Form {...form} draftKey={draftKey}>
      <form {...attributes} onSubmit={form.handleSubmit(save, onInvalid)}>
        <input aria-label="Title" {...form.register("title", { required: true })} />
        <button type="submit">Save</button>
        {children}
      </form>
    </Form>
  );
}
