// A form in a dialog whose closing is guarded, over a page with a form of its own.
import * as Dialog from "@radix-ui/react-dialog";
import { useEffect, useRef, useState } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { guardClose } from "@/lib/navigation";

/** The stage has no style sheets, so the last rule stands in for that of the question. */
const styles = `
  .overlay { position: fixed; inset: 0 }
  .panel { position: fixed; inset: 10% 10% 70% 50%; background: white }
  dialog { pointer-events: auto }`;

function Page({ action, children }) {
  return (
    <>
      <style>{styles}</style>
      <GuardedForm action={action} draftKey="page">
        <input aria-label="Remark" name="remark" />
      </GuardedForm>
      {children}
    </>
  );
}

/** The app submits by itself, and closes the dialog if that has worked. */
function Note({ action, setOpen }) {
  function onSubmit(event) {
    event.preventDefault();
    action(new FormData(event.currentTarget)).then((hasWorked) => hasWorked && setOpen(false));
  }
  return (
    <GuardedForm draftKey="note" onSubmit={onSubmit}>
      <input aria-label="Title" name="title" />
      <button type="submit">Save</button>
    </GuardedForm>
  );
}

/** With `sharesHandler`, the form closes the dialog by the same function as the user does. */
export function Radix({ action, sharesHandler }) {
  const [open, setOpen] = useState(false);
  return (
    <Page action={action}>
      <Dialog.Root open={open} onOpenChange={guardClose(setOpen)}>
        <Dialog.Trigger>Edit</Dialog.Trigger>
        <Dialog.Portal>
          <Dialog.Overlay className="overlay" />
          <Dialog.Content className="panel" aria-describedby={undefined}>
            <Dialog.Title>Note</Dialog.Title>
            <Note action={action} setOpen={sharesHandler ? guardClose(setOpen) : setOpen} />
            <Dialog.Close>Close</Dialog.Close>
          </Dialog.Content>
        </Dialog.Portal>
      </Dialog.Root>
    </Page>
  );
}

export function Native({ action }) {
  const [open, setOpen] = useState(false);
  const dialog = useRef(null);
  useEffect(() => (open ? dialog.current.showModal() : dialog.current.close()), [open]);
  const close = guardClose(() => setOpen(false));
  return (
    <Page action={action}>
      <button type="button" onClick={() => setOpen(true)}>
        Edit
      </button>
      <dialog ref={dialog} closedby="any" onCancel={close}>
        {open && <Note action={action} setOpen={setOpen} />}
        <button type="button" onClick={close}>
          Close
        </button>
      </dialog>
    </Page>
  );
}
