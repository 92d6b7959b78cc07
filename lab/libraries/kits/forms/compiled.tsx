import { useState } from "react";
import { useForm } from "react-hook-form";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";

/** Each keystroke renders the form's parent. */
export function Controlled(props) {
  const [body, setBody] = useState("");
  return (
    <GuardedForm {...props}>
      <input aria-label="Title" name="title" />
      <input
        aria-label="Body"
        name="body"
        value={body}
        onChange={({ target }) => setBody(target.value)}
      />
      <SaveBar />
    </GuardedForm>
  );
}

export function StartsFromValues({ draftKey }) {
  const form = useForm({ defaultValues: { title: "Saved" } });
  return (
    <GuardedForm draftKey={draftKey} model={form} onSubmit={form.handleSubmit(() => {})}>
      {(values) => (
        <>
          <h1>{values.title}</h1>
          <input aria-label="Title" {...form.register("title")} />
        </>
      )}
    </GuardedForm>
  );
}
