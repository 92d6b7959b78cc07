// The page of forms.mjs: the same fields, in a bare form or in a guarded one.
import { createRoot } from "react-dom/client";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";
import { keepFiles } from "@/lib/forms";
import "@/lib/navigation/instrumentation";

const query = new URLSearchParams(location.search);
const isGuarded = query.has("guarded");
const files = query.has("files") ? keepFiles() : undefined;
const count = Number(query.get("fields"));
const line = `${"word ".repeat(19)}ends\n`;
const names = Array.from({ length: count - 1 }, (_, index) => `field${index}`);
const saved = {
  ...Object.fromEntries(names.map((name) => [name, "Saved text"])),
  body: line.repeat(Number(query.get("characters")) / line.length),
};

// The field that is typed in comes last, where a comparison that stops early gains nothing.
// Chromium takes quadratic time to mount a form's direct children, so they are in a <div>.
const fields = (propsOf) => (
  <div>
    {names.map((name) => (
      <input key={name} {...propsOf(name)} />
    ))}
    {files && <input type="file" name="attachment" />}
    <textarea cols={120} spellCheck={false} {...propsOf("body")} />
    {isGuarded && <SaveBar />}
  </div>
);

function ThroughDom() {
  const from = (values) => fields((name) => ({ name, defaultValue: values[name] }));
  if (!isGuarded) return <form>{from(saved)}</form>;
  return (
    <GuardedForm action={() => {}} draftKey="bench" defaultValues={saved} files={files}>
      {from}
    </GuardedForm>
  );
}

function ThroughHookForm({ useForm }) {
  const form = useForm({ defaultValues: saved });
  if (!isGuarded) return <form>{fields(form.register)}</form>;
  return (
    <GuardedForm draftKey="bench" model={form} onSubmit={form.handleSubmit(() => {})}>
      {fields(form.register)}
    </GuardedForm>
  );
}

/** Small guarded forms beside the one that is typed in. */
const others = Array.from({ length: Number(query.get("others")) }, (_, id) => `other:${id}`).map(
  (key) => (
    <GuardedForm key={key} action={() => {}} draftKey={key}>
      <input name="title" />
      <SaveBar />
    </GuardedForm>
  ),
);

/** With react-hook-form's `useForm`, the fields are registered with it. */
export function mount(useForm) {
  const form = useForm ? <ThroughHookForm useForm={useForm} /> : <ThroughDom />;
  createRoot(document.querySelector("main")).render(
    <>
      {form}
      {others}
    </>,
  );
}
