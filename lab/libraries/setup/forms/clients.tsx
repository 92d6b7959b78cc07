// One form for each recipe. No handler returns or awaits its request.
import { QueryClientProvider, useMutation } from "@tanstack/react-query";
import { createTRPCClient, httpBatchLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { createTRPCOptionsProxy } from "@trpc/tanstack-react-query";
import { createSafeActionClient } from "next-safe-action";
import { useTransition } from "react";
import { Toaster, toast } from "sonner";
import useSWR, { SWRConfig } from "swr";
import useSWRMutation from "swr/mutation";
import { api } from "../recipes/api";
import { DeleteButton } from "../recipes/delete-button";
import { makeQueryClient } from "../recipes/query-client";
import { trackTriggers } from "../recipes/swr";
import { useAction } from "../recipes/use-action";
import { NoteForm, send } from "./parts";

const queryClient = makeQueryClient();

const server = initTRPC.create({ allowOutsideOfServer: true });
const router = server.router({
  save: server.procedure.input((input) => input).mutation(({ input }) => send(input)),
});
const serve = (url, init) =>
  fetchRequestHandler({ endpoint: "/trpc", router, req: new Request(url, init) });
const client = createTRPCClient({ links: [httpBatchLink({ url: "/trpc", fetch: serve })] });
const trpc = createTRPCOptionsProxy({ client, queryClient });

const safeAction = createSafeActionClient({ handleServerError: (error) => error.message }).action(
  ({ clientInput }) => send(clientInput),
);

/** `useRequest` gives the function that saves. Its outcome shows only in a toast. */
function appWith(useRequest) {
  function Note() {
    const request = useRequest();
    const [, startTransition] = useTransition();
    const words = { loading: "Wait", success: "Toast: done", error: "Toast: failed" };
    const save = (values) => startTransition(() => void toast.promise(request(values), words));
    return <NoteForm draftKey="note" save={save} />;
  }
  return () => (
    <QueryClientProvider client={queryClient}>
      <SWRConfig value={{ use: [trackTriggers] }}>
        <Note />
        <Toaster />
      </SWRConfig>
    </QueryClientProvider>
  );
}

export const Query = appWith(() => useMutation({ mutationFn: send }).mutateAsync);
export const Trpc = appWith(() => useMutation(trpc.save.mutationOptions()).mutateAsync);
export const SafeAction = appWith(() => useAction(safeAction).executeAsync);

export const Swr = appWith(() => {
  // The refetch after a save never ends, and must not hold its verdict up.
  useSWR("note", () => new Promise(() => {}));
  return useSWRMutation("note", (_, { arg }) => send(arg)).trigger;
});

/** An upload, then the save that needs it, then a read that fails. */
export const Fetch = appWith(() => async (values) => {
  const upload = await api("/api/uploads", { method: "POST" });
  await api("/api/note", { method: "PUT", body: JSON.stringify({ ...values, upload }) });
  api("/api/notes").catch(() => {});
});

export function Shared({ hasNoKey }) {
  return (
    <NoteForm draftKey={hasNoKey ? undefined : "note"} save={send}>
      <DeleteButton deleteNote={send} showList={() => location.assign(`/list${location.search}`)} />
    </NoteForm>
  );
}
