import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PageHeading } from "../../_shell/page-heading";
import { ActionButton } from "../action-button";
import { signIn } from "../actions";

export const metadata: Metadata = { title: "Sign in" };

export default function Page(): ReactNode {
  return (
    <div className="grid gap-6">
      <PageHeading title="Sign in" summary="Where an app would ask for a password." />
      <ActionButton action={signIn} done="Signed in. Go back to the form’s tab and save again.">
        Sign in
      </ActionButton>
    </div>
  );
}
