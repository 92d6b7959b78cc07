// Conform validates a field, and adds a row, by a submit of its own.
import { parse, useForm } from "@conform-to/react";
import { GuardedForm } from "@/components/guarded-form";

const onValidate = ({ formData }) => parse(formData, { resolve: (value) => ({ value }) });

/** With `onSubmit` alone, or beside an action whose result goes to the app's state. */
export function Tags({ action, hasAction, ...props }) {
  const [form, { tags }] = useForm({ shouldValidate: "onBlur", onValidate });
  function addTag(event) {
    if (event.key !== "Enter") return;
    event.preventDefault();
    form.insert({ name: tags.name, defaultValue: event.target.value });
  }
  const submitting = hasAction && { action, actionState: undefined };
  return (
    <GuardedForm {...props} {...submitting} id={form.id} onSubmit={form.onSubmit}>
      <input aria-label="Tag" name="tag" onKeyDown={addTag} />
      {tags.getFieldList().map(({ key, name, value }) => (
        <p key={key}>
          <input type="hidden" name={name} value={value} />#{value}
        </p>
      ))}
    </GuardedForm>
  );
}
