import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LeaveLink } from "../_shell/controls";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";
import { load } from "../_shell/store";
import { ActionStateForm } from "./action-state-form";
import type { FieldName } from "./actions";
import { ChangedLines } from "./changed-lines";
import { DialogForm } from "./dialog-form";
import { MutationForm } from "./mutation-form";
import { Sample } from "./sample";
import { StateForm } from "./state-form";

const href = "/scenarios/your-forms";

export const metadata: Metadata = demoMetadata(href);
export const instant: boolean = false;

async function loadText(name: FieldName, text: string): Promise<string> {
  return (await load(`your-forms:${name}`, { text })).text;
}

export default async function Page(): Promise<ReactNode> {
  const team = await loadText("team", "Night desk");
  const city = await loadText("city", "Lisbon");
  const motto = await loadText("motto", "First with the news");
  const project = await loadText("project", "Atlas");
  return (
    <DemoFrame href={href}>
      <Sample title="react-hook-form and a mutation">
        <MutationForm team={team} />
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
        <ActionStateForm city={city} />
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
        <StateForm motto={motto} />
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
        <DialogForm name={project} />
        <ChangedLines
          file="dialog-form.tsx"
          edits={[
            [undefined, "return reply;"],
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
