"use client";

import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { createContext, type ReactNode, use, useState } from "react";
import { Button } from "@/components/ui/button";
import { Checkbox } from "../_shell/checkbox";

const Fails = createContext(false);

/** Whether the switch beside this form is on. */
export function useFails(): boolean {
  return use(Fails);
}

export function Sample({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const [fails, setFails] = useState(false);
  const [client] = useState(() => new QueryClient());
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

/** The app's own Save button and its own words, which the guard leaves as they are. */
export function SaveRow({ error, saved }: { error?: string; saved?: boolean }): ReactNode {
  return (
    <div className="mt-3 flex items-center gap-3 text-sm">
      <Button type="submit" variant="primary">
        Save
      </Button>
      <p role="alert" className={error ? "text-destructive" : "text-success"}>
        {error ?? (saved && "The last save worked.")}
      </p>
    </div>
  );
}
