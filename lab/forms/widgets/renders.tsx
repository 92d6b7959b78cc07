// The same forms with and without the guard. Each of the app's components counts its renders.
import { useForm as useTanStackForm } from "@tanstack/react-form";
import { useState } from "react";
import { Controller, useForm } from "react-hook-form";
import { GuardedForm } from "@/components/guarded-form";

const defaultValues = { title: "Saved", body: "" };

function count(name) {
  window.renders ??= {};
  window.renders[name] = (window.renders[name] ?? 0) + 1;
}

function Input({ label, ...props }) {
  count(label);
  return <input aria-label={label} {...props} />;
}

function Form({ bare, model, children }) {
  count("owner");
  if (bare) return <form>{children}</form>;
  return (
    <GuardedForm draftKey="note" model={model} onSubmit={() => {}}>
      {children}
    </GuardedForm>
  );
}

export function HookForm({ bare }) {
  const form = useForm({ defaultValues });
  return (
    <Form bare={bare} model={form}>
      <Input label="Title" {...form.register("title")} />
      <Controller
        control={form.control}
        name="body"
        render={({ field }) => <Input label="Body" {...field} />}
      />
    </Form>
  );
}

export function TanStackForm({ bare }) {
  const form = useTanStackForm({ defaultValues });
  return (
    <Form bare={bare} model={form}>
      {["Title", "Body"].map((label) => (
        <form.Field key={label} name={label.toLowerCase()}>
          {({ state, handleChange }) => (
            <Input
              label={label}
              value={state.value}
              onChange={({ target }) => handleChange(target.value)}
            />
          )}
        </form.Field>
      ))}
    </Form>
  );
}

export function State({ bare }) {
  const [values, setValues] = useState(defaultValues);
  const bind = (name) => ({
    value: values[name],
    onChange: ({ target }) => setValues({ ...values, [name]: target.value }),
  });
  return (
    <Form bare={bare} model={{ values, setValues }}>
      <Input label="Title" {...bind("title")} />
      <Input label="Body" {...bind("body")} />
    </Form>
  );
}
