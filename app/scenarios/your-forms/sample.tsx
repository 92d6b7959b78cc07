"use client";

import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { createContext, type ReactNode, use, useState } from "react";
import { useGuardedFormContext } from "@/components/guarded-form";
import { Button } from "@/components/ui/button";
import { Checkbox } from "../_shell/checkbox";
import { attempt, type Reply } from "../_shell/reply";
import { type FieldName, saveText } from "./actions";

const Fails = createContext(false);

/** The app's own way to save a field. It fails while the switch beside this form is on. */
export function useSave(name: FieldName): (text: string) => Promise<Reply> {
  const fails = use(Fails);
  return (text) => attempt(saveText(name, text, fails));
}

export function Sample({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const [fails, setFails] = useState(false);
  // By default a mutation that is offline waits in silence.
  const [client] = useState(
    () => new QueryClient({ defaultOptions: { mutations: { networkMode: "always" } } }),
  );
  return (
    <section aria-label={title} className="grid grid-cols-1 gap-4 border-b pb-5">
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1">
        <h2 className="font-semibold">{title}</h2>
        <Checkbox checked={fails} onChange={setFails}>
          Make the save fail
        </Checkbox>
      </div>
      <QueryClientProvider client={client}>
        <Fails value={fails}>{children}</Fails>
      </QueryClientProvider>
    </section>
  );
}

/** The app's own Save button and its own words, which show for as long as they are true. */
export function SaveRow({ reply }: { reply: Reply | undefined }): ReactNode {
  const { status, failure } = useGuardedFormContext();
  const error = failure && status !== "saving" && reply?.error;
  return (
    <div className="mt-3 flex items-center gap-3 text-sm">
      <Button type="submit" variant="primary">
        Save
      </Button>
      <p role="alert" className={error ? "text-destructive" : "text-success"}>
        {error || (status === "saved" && "The last save worked.")}
      </p>
    </div>
  );
}
