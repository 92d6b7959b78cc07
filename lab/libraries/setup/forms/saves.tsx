// Forms whose saves are easy to misjudge.
import { QueryClientProvider, useMutation } from "@tanstack/react-query";
import { useRef, useState } from "react";
import { useForm } from "react-hook-form";
import { GuardedForm } from "@/components/guarded-form";
import { Form } from "../recipes/form";
import { makeQueryClient } from "../recipes/query-client";
import { send } from "./parts";

const queryClient = makeQueryClient();

function Note({ how, name = "Title" }) {
  const form = useForm({ defaultValues: { title: "" } });
  const handle = useRef(null);
  const [toConfirm, setToConfirm] = useState();
  const { mutate } = useMutation({ mutationFn: send });
  const other = useMutation({ mutationFn: send }).mutate;
  const unmarked = useMutation({ mutationFn: send, meta: { save: false } }).mutate;
  const retried = useMutation({ mutationFn: send, retry: 3, retryDelay: 0 }).mutate;
  const empty = { onSuccess: () => form.reset() };
  const saves = {
    plain: (values) => mutate(values),
    creates: (values) => mutate(values, empty),
    retries: (values) => retried(values, empty),
    logsFirst(values) {
      other({ event: "submitted" });
      mutate(values, empty);
    },
    logsText(values) {
      unmarked(values);
      mutate(values, empty);
    },
    async uploads(values) {
      await send("upload");
      mutate(values);
    },
    resetsAtOnce(values) {
      mutate(values);
      form.reset(values);
    },
    confirms: setToConfirm,
    marks: (values) => void send(values).then(handle.current.markSaved, () => {}),
  };
  return (
    <>
      <Form {...form} draftKey={name} handle={handle}>
        <section>
          <form aria-label={`${name} form`} onSubmit={form.handleSubmit(saves[how])}>
            <input aria-label={name} {...form.register("title")} />
            <button type="submit">Save</button>
          </form>
        </section>
      </Form>
      {toConfirm && (
        <dialog open>
          <button type="button" onClick={() => mutate(toConfirm, empty)}>
            Confirm
          </button>
        </dialog>
      )}
    </>
  );
}

export function Mutating({ how, beside }) {
  return (
    <QueryClientProvider client={queryClient}>
      <Note how={how} />
      {beside && <Note how={beside} name="Other" />}
    </QueryClientProvider>
  );
}

export function Plain({ action, ...props }) {
  return (
    <GuardedForm {...props} action={action}>
      <input aria-label="Title" name="title" />
      <button type="submit">Save</button>
    </GuardedForm>
  );
}

export function SignIn(props) {
  const form = useForm({ defaultValues: { title: "", password: "" } });
  return (
    <Form {...form} guard={props.guard} draftKey={props.hasKey ? "account" : undefined}>
      <form onSubmit={form.handleSubmit(send)}>
        <input aria-label="Title" {...form.register("title")} />
        <input aria-label="Password" type="password" {...form.register("password")} />
      </form>
    </Form>
  );
}
