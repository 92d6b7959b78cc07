// A page with React and one form, whose action the test answers.
import { StrictMode, useState } from "react";
import { createRoot } from "react-dom/client";
import { LeaveDialog } from "@/components/leave-dialog";
import { currentAct } from "@/lib/drafts/internal";
import { confirmLeave } from "@/lib/navigation";
import "@/lib/navigation/instrumentation";

/** Waits in `window.saves` until the test settles it. */
function action(data) {
  const sent = [...data].map(([name, entry]) => [name, entry.name ?? entry]);
  return new Promise((resolve, reject) => window.saves.push({ sent, resolve, reject }));
}

function Stage({ Form, initial }) {
  const [props, setProps] = useState(initial);
  const [left, setLeft] = useState(0);
  window.setProps = (changes) => setProps((before) => ({ ...before, ...changes }));
  return (
    <>
      <Form action={action} draftKey="note" {...props} />
      <button type="button" onClick={async () => (await confirmLeave()) && setLeft(left + 1)}>
        Go
      </button>
      <p id="left">{left}</p>
      <LeaveDialog dialog={Form.dialog} />
    </>
  );
}

export function mount(forms) {
  const query = new URLSearchParams(location.search);
  window.saves = [];
  window.isAtRest = () => currentAct() === undefined;
  createRoot(document.querySelector("main")).render(
    <StrictMode>
      <Stage Form={forms[query.get("form")]} initial={JSON.parse(query.get("props"))} />
    </StrictMode>,
  );
}
