// The forms in which the stored samples beside this file were typed.
import { useState } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";

export { Inputs } from "../ledger/files";
export { Headers } from "../ledger/forms";
export { Action, HookForm } from "../own/forms";

export function WithPanel(props) {
  const [isOpen, setOpen] = useState(false);
  return (
    <GuardedForm {...props}>
      <input aria-label="Title" name="title" defaultValue="Saved" />
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        More
      </button>
      <div>{isOpen && <input aria-label="Remark" name="remark" />}</div>
      <SaveBar />
    </GuardedForm>
  );
}
