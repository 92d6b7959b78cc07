"use client";

// The app's own data layer, which knows nothing of the guard.
import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { createContext, type ReactNode, use, useState } from "react";
import { Button } from "@/components/ui/button";
import { Checkbox } from "../_shell/checkbox";
import { Controls } from "../_shell/controls";
import { attempt, type Reply } from "../_shell/reply";
import { editElsewhere, save } from "./actions";
import type { Records } from "./records";
import { toast } from "./toast";

const queryKey = ["records"];
const Server = createContext<{ records: Records; fails: boolean } | undefined>(undefined);

async function orThrow(request: Promise<Reply>): Promise<void> {
  const reply = await attempt(request);
  if (!reply.ok) throw new Error(reply.error);
}

async function fetchRecords(): Promise<Records> {
  const response = await fetch("/scenarios/set-up-once/data");
  if (!response.ok) throw new Error("The records could not be fetched.");
  return response.json();
}

export function useRecord<Name extends keyof Records>(
  name: Name,
): [record: Records[Name], update: (values: Records[Name]) => Promise<void>] {
  const server = use(Server);
  if (!server) throw new Error("useRecord needs <Api> above it.");
  const queryClient = useQueryClient();
  const { mutateAsync } = useMutation({
    mutationFn: (values: Records[Name]) => orThrow(save(name, values, server.fails)),
    onSuccess: () => queryClient.invalidateQueries({ queryKey }),
    // Offline, it fails at once and does not wait.
    networkMode: "always",
  });
  return [server.records[name], mutateAsync];
}

/** Holds the records, under the two controls that make trouble. */
export function Api({ initial, children }: { initial: Records; children: ReactNode }): ReactNode {
  const [fails, setFails] = useState(false);
  const query = useQuery({
    queryKey,
    queryFn: fetchRecords,
    initialData: initial,
    staleTime: 60_000,
  });

  function changeAndRefetch(): void {
    const work = orThrow(editElsewhere()).then(() => query.refetch({ throwOnError: true }));
    toast.promise(work, { loading: "Refetching…", success: "Refetched." });
  }

  return (
    <Server value={{ records: query.data, fails }}>
      <Controls>
        <Checkbox checked={fails} onChange={setFails}>
          Make the save fail
        </Checkbox>
        <Button onClick={changeAndRefetch}>Change elsewhere and refetch</Button>
      </Controls>
      {children}
    </Server>
  );
}
