// The page of forms.mjs: the same fields, in a bare form or in a guarded one.
import { createRoot } from "react-dom/client";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";
import "@/lib/navigation/instrumentation";

const query = new URLSearchParams(location.search);
const count = Number(query.get("fields"));
const line = `${"word ".repeat(19)}ends\n`;
const names = Array.from({ length: count - 1 }, (_, index) => `field${index}`);
const saved = {
  ...Object.fromEntries(names.map((name) => [name, "Saved text"])),
  body: line.repeat(Number(query.get("characters")) / line.length),
};

// The field that is typed in comes last, where a comparison that stops early gains nothing.
const fields = (values) => (
  <>
    {names.map((name) => (
      <input key={name} name={name} defaultValue={values[name]} />
    ))}
    <textarea name="body" cols={120} spellCheck={false} defaultValue={values.body} />
  </>
);

createRoot(document.querySelector("main")).render(
  query.has("guarded") ? (
    <GuardedForm action={() => {}} draftKey="bench" defaultValues={saved}>
      {(values) => (
        <>
          {fields(values)}
          <SaveBar />
        </>
      )}
    </GuardedForm>
  ) : (
    <form>{fields(saved)}</form>
  ),
);
