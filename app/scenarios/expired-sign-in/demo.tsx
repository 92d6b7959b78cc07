import type { ReactNode } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";
import { controlStyle } from "@/components/ui/field";
import { ActionButton } from "../_shell/action-button";
import { Controls } from "../_shell/controls";
import { expireSignIn, saveReply } from "./actions";
import { SignInStatus } from "./sign-in-status";

/** A Server Component: the form's children are plain nodes. */
export function Demo({ saved }: { saved: string }): ReactNode {
  return (
    <>
      <Controls>
        <ActionButton action={expireSignIn}>Let my sign-in expire</ActionButton>
        <SignInStatus signedIn="You are signed in." expired="Your sign-in has expired." />
      </Controls>
      <GuardedForm action={saveReply} draftKey="demo:reply">
        <label className="grid gap-1.5 font-medium text-sm">
          Reply
          <textarea
            name="reply"
            rows={4}
            defaultValue={saved}
            className={`${controlStyle} font-normal`}
          />
        </label>
        <SaveBar />
      </GuardedForm>
    </>
  );
}
