"use client";

import { type ReactNode, useActionState, useState } from "react";
import { useNavigationGuard } from "@/lib/navigation";
import { Link } from "@/routing";
import { save } from "../beside/actions";

/** A wizard: its text lives in the layout, and its own steps do not ask. */
export default function Layout({ children }: { children: ReactNode }) {
  const [text, setText] = useState("");
  const [result, runSave] = useActionState(() => save(text), "");
  useNavigationGuard({ enabled: text !== "", when: ({ to }) => !to?.pathname.includes("/steps") });
  return (
    <main>
      <input id="text" aria-label="Text" value={text} onChange={(e) => setText(e.target.value)} />
      <Link id="expiring" href="/steps/expiring" prefetch={false}>
        Next step
      </Link>
      <form action={runSave}>
        <button id="save" type="submit">
          Save
        </button>
        <output>{result}</output>
      </form>
      {children}
    </main>
  );
}
