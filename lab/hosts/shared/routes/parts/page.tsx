"use client";

import { useRef, useState } from "react";
import { confirmLeave, useNavigationGuard } from "@/lib/navigation";

function Note({ id }: { id: string }) {
  const element = useRef<HTMLInputElement>(null);
  const [text, setText] = useState("");
  useNavigationGuard({ enabled: text !== "", element, discard: () => setText("") });
  return <input id={id} ref={element} value={text} onChange={(e) => setText(e.target.value)} />;
}

/** A drawer over a page, each with a guard. */
export default function Parts() {
  const drawer = useRef<HTMLElement>(null);
  const [closings, setClosings] = useState(0);

  async function close() {
    if (await confirmLeave({ within: drawer.current })) setClosings(closings + 1);
  }

  return (
    <main>
      <h1>parts</h1>
      <Note id="text" />
      <aside ref={drawer}>
        <Note id="drawer-text" />
        <button id="close" type="button" onClick={close}>
          Closed {closings} times
        </button>
      </aside>
    </main>
  );
}
