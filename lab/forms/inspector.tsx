import { GuardInspector } from "@/components/guard-inspector";
import { GuardedForm } from "@/components/guarded-form";

/** Its handler says nothing of how the save went. */
export function Silent({ draftKey }) {
  return (
    <>
      <GuardedForm draftKey={draftKey} onSubmit={(event) => event.preventDefault()}>
        <input aria-label="Title" name="title" />
        <button type="submit">Save</button>
      </GuardedForm>
      <button type="button">Help</button>
      <GuardInspector />
    </>
  );
}
