import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LeaveLink } from "../_shell/controls";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";
import { ActionStateForm } from "./action-state-form";
import { ChangedLines } from "./changed-lines";
import { DialogForm } from "./dialog-form";
import { MutationForm } from "./mutation-form";
import { Sample } from "./sample";
import { StateForm } from "./state-form";

const href = "/scenarios/your-forms";

export const metadata: Metadata = demoMetadata(href);

export default function Page(): ReactNode {
  return (
    <DemoFrame href={href}>
      <Sample title="react-hook-form and a mutation">
        <MutationForm />
        <ChangedLines
          file="mutation-form.tsx"
          edits={[
            [
              "<form onSubmit={submit}>",
              '<GuardedForm draftKey="demo:team" model={form} onSubmit={submit}>',
            ],
          ]}
        />
      </Sample>
      <Sample title="useActionState">
        <ActionStateForm />
        <ChangedLines
          file="action-state-form.tsx"
          edits={[
            [
              "<form action={formAction}>",
              '<GuardedForm draftKey="demo:city" action={formAction} actionState={state}>',
            ],
          ]}
        />
      </Sample>
      <Sample title="Plain useState">
        <StateForm />
        <ChangedLines
          file="state-form.tsx"
          edits={[
            [undefined, "return reply;"],
            [
              "<form onSubmit={submit}>",
              '<GuardedForm draftKey="demo:motto" model={{ values, setValues }} onSubmit={submit}>',
            ],
          ]}
        />
      </Sample>
      <Sample title="A form in a dialog">
        <DialogForm />
        <ChangedLines
          file="dialog-form.tsx"
          edits={[
            ["<form onSubmit={submit}>", '<GuardedForm draftKey="demo:project" onSubmit={submit}>'],
            [
              "<Dialog.Root open={open} onOpenChange={setOpen}>",
              "<Dialog.Root open={open} onOpenChange={guardClose(setOpen)}>",
            ],
          ]}
        />
      </Sample>
      <LeaveLink />
    </DemoFrame>
  );
}
