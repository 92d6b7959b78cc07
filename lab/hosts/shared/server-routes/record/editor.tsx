"use client";

import { useQueryState } from "nuqs";
import { useState } from "react";
import { useNavigationGuard } from "@/lib/navigation";
import { Link } from "@/routing";

export function Editor({ record }: { record: string }) {
  const [text, setText] = useState("");
  useNavigationGuard({
    enabled: text !== "",
    discard: () => setText(""),
    when: ({ from, to }) =>
      to?.pathname !== from.pathname ||
      to.searchParams.get("record") !== from.searchParams.get("record"),
  });
  return (
    <>
      <input id="text" aria-label="Text" value={text} onChange={(e) => setText(e.target.value)} />
      <p id="shown">{record}</p>
      <Link id="link" href="/away">
        Away
      </Link>
    </>
  );
}

export function Pager() {
  const [record, setRecord] = useQueryState("record", { shallow: false, defaultValue: "1" });
  const [, setSearch] = useQueryState("q", { shallow: false });
  return (
    // For a search whose pause ends with no click.
    <p ref={() => void Object.assign(window, { search: setSearch })}>
      <output>{record}</output>
      {(["replace", "push"] as const).map((history) => (
        <button
          key={history}
          id={history}
          type="button"
          onClick={() => setRecord("2", { history })}
        >
          {history}
        </button>
      ))}
    </p>
  );
}
