import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";
import { Field } from "@/components/ui/field";

/** `rows` makes it long, and `pane` puts it in a scroll container of its own. */
export function Report({ rows = 1, pane, own, action, ...props }) {
  const lines = Array.from({ length: rows }, (_, index) => `Line ${index + 1}`);
  const saving = own ? { onSubmit: (event) => action(new FormData(event.target)) } : { action };
  return (
    <div className={pane ? "h-96 overflow-y-auto p-4" : "mx-auto max-w-2xl p-4"}>
      <GuardedForm defaultValues={{ title: "Low tide at six" }} {...saving} {...props}>
        {(values) => (
          <>
            <div className="grid gap-5">
              <Field label="Title">
                {(control) => <input {...control} name="title" defaultValue={values.title} />}
              </Field>
              {lines.map((line) => (
                <Field key={line} label={line}>
                  {(control) => <textarea {...control} name={line} rows={2} />}
                </Field>
              ))}
            </div>
            <SaveBar />
          </>
        )}
      </GuardedForm>
    </div>
  );
}
