// Real clients, against the replies that the spec gives to /api/note.
import { configureStore } from "@reduxjs/toolkit";
import { createApi, fetchBaseQuery } from "@reduxjs/toolkit/query";
import { addFetchInstrumentationHandler } from "@sentry/core";
import { PostgrestClient } from "@supabase/postgrest-js";
import { initClient } from "@ts-rest/core";
import { ofetch } from "ofetch";
import createClient from "openapi-fetch";
import useSWR, { SWRConfig } from "swr";
import { GuardedForm } from "@/components/guarded-form";
import { trackSave } from "@/lib/forms";
import { api } from "../recipes/api";
import { trackTriggers } from "../recipes/swr";
import { NoteForm, send } from "./parts";

const baseUrl = `${location.origin}/api`;

const notes = createApi({
  baseQuery: fetchBaseQuery({ baseUrl }),
  endpoints: (build) => ({
    save: build.mutation({ query: (body) => ({ url: "note", method: "POST", body }) }),
  }),
});
const store = configureStore({
  reducer: { [notes.reducerPath]: notes.reducer },
  middleware: (defaults) => defaults().concat(notes.middleware),
});
const contract = { save: { method: "POST", path: "/note", body: undefined, responses: {} } };

const clients = {
  "ts-rest": (body) => initClient(contract, { baseUrl }).save({ body }),
  "openapi-fetch": (body) => createClient({ baseUrl }).POST("/note", { body }),
  "RTK Query": (body) => store.dispatch(notes.endpoints.save.initiate(body)),
  "RTK Query, unwrapped": (body) => clients["RTK Query"](body).unwrap(),
  ofetch: (body) => ofetch(`${baseUrl}/note`, { method: "POST", body }),
  Supabase: (body) => new PostgrestClient(baseUrl).from("note").insert(body),
  fetch: (body) =>
    fetch("/api/note", { method: "POST", body: JSON.stringify(body) }).then((reply) =>
      reply.json(),
    ),
  "the fetch recipe": (body) => api("/api/note", { method: "PUT", body: JSON.stringify(body) }),
};

window.addSentry = () => addFetchInstrumentationHandler(() => {});

/** As the form's action, a client's failure is put into words. */
export function Client({ client, isTracked }) {
  const request = clients[client];
  if (isTracked)
    return <NoteForm draftKey="note" save={(values) => void trackSave(request(values), values)} />;
  return (
    <GuardedForm draftKey="note" action={async (data) => request(Object.fromEntries(data))}>
      <input aria-label="Title" name="title" defaultValue="Saved" />
      <button type="submit">Save</button>
    </GuardedForm>
  );
}

export const Recipe = () => (
  <NoteForm draftKey="note" save={(values) => void clients["the fetch recipe"](values)} />
);

function Mutated() {
  const { mutate } = useSWR("note", () => new Promise(() => {}));
  return <NoteForm draftKey="note" save={(values) => void mutate(send(values)).catch(() => {})} />;
}

export const SwrMutate = () => (
  <SWRConfig value={{ use: [trackTriggers] }}>
    <Mutated />
  </SWRConfig>
);
