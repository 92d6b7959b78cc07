"use client";

import { type ReactNode, useState } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";
import { Field } from "@/components/ui/field";
import { Group } from "../_shell/controls";
import { Log, useLog } from "../_shell/log";
import { type Server, saveJournal } from "./actions";

const servers: Record<Server, string> = { quick: "Quick", slow: "Slow", failing: "Failing" };

export function Demo({ saved }: { saved: { title: string; entry: string } }): ReactNode {
  const [server, setServer] = useState<Server>("quick");
  const [lines, log] = useLog();

  return (
    <>
      <Group title="The server is">
        {Object.entries(servers).map(([value, label]) => (
          <label key={value} className="flex min-h-6 items-center gap-2 pr-3 text-sm">
            <input
              type="radio"
              name="server"
              className="size-4 accent-brand"
              checked={server === value}
              onChange={() => setServer(value as Server)}
            />
            {label}
          </label>
        ))}
      </Group>
      <GuardedForm
        autosave
        action={(data) => saveJournal(server, data)}
        draftKey="demo:journal"
        defaultValues={saved}
        onSaved={({ trigger, result }) => log(`${trigger}: ${result?.length} characters`)}
      >
        {(values) => (
          <>
            <div className="grid gap-5">
              <Field label="Title" hint="Required. While it is empty, autosave waits.">
                {(control) => (
                  <input {...control} name="title" required defaultValue={values.title} />
                )}
              </Field>
              <Field label="Entry">
                {(control) => (
                  <textarea {...control} name="entry" rows={5} defaultValue={values.entry} />
                )}
              </Field>
            </div>
            <SaveBar saveLabel="Save now" />
          </>
        )}
      </GuardedForm>
      <Log title="Saves" lines={lines} />
    </>
  );
}
