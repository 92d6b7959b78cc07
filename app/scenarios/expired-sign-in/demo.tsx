import type { ReactNode } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";
import { controlStyle } from "@/components/ui/field";
import { ActionButton } from "./action-button";
import { expireSignIn, saveReply } from "./actions";

/** A Server Component: the form's children are plain nodes. */
export function Demo(): ReactNode {
  return (
    <>
      <ActionButton action={expireSignIn} done="Expired. Now press Save.">
        Let my sign-in expire
      </ActionButton>
      <GuardedForm action={saveReply} draftKey="demo:reply">
        <label className="grid gap-1.5 font-medium text-sm">
          Reply
          <textarea name="reply" rows={4} className={`${controlStyle} font-normal`} />
        </label>
        <SaveBar />
      </GuardedForm>
    </>
  );
}
