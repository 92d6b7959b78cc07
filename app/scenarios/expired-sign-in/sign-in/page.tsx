import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionButton } from "../../_shell/action-button";
import { Controls } from "../../_shell/controls";
import { PageHeading } from "../../_shell/page-heading";
import { signIn } from "../actions";
import { SignInStatus } from "../sign-in-status";

export const metadata: Metadata = { title: "Sign in" };

export default function Page(): ReactNode {
  return (
    <div className="grid gap-6">
      <PageHeading title="Sign in" summary="Where an app would ask for a password." />
      <Controls>
        <ActionButton action={signIn}>Sign in</ActionButton>
        <SignInStatus signedIn="Signed in. Go back to the form’s tab and save again." expired="" />
      </Controls>
    </div>
  );
}
