// react-hook-form, without what its earlier versions lack.
import { useForm } from "react-hook-form";
import { GuardedForm } from "@/components/guarded-form";

const subscribers = {
  subscribe: () => undefined,
  "the defaults in its notices": (form) => (options) =>
    form.subscribe({
      ...options,
      callback: ({ defaultValues: _, ...notice }) => options.callback(notice),
    }),
};

export function Earlier({ action, lacks }) {
  const form = useForm({ defaultValues: { title: "Saved" } });
  const model = { ...form, subscribe: subscribers[lacks](form) };
  function save(values) {
    action([]).then((hasWorked) => hasWorked && form.reset(values));
  }
  return (
    <GuardedForm draftKey="note" model={model} onSubmit={form.handleSubmit(save)}>
      <input aria-label="Title" {...form.register("title")} />
      <button type="submit">Save</button>
    </GuardedForm>
  );
}
