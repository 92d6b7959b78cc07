"use client";

// Nothing here, or in what it imports, knows of Next. lab/hosts/react-router runs the same file.
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { usePortableRouter } from "@/lib/portable-router";
import { Log, useLog } from "../_shell/log";
import { NoteField, useNote } from "../_shell/note";

const first = "/scenarios/portable";
const item = (name: string): string => `${first}/items/${encodeURIComponent(name)}`;

function PortableNote({ label }: { label: string }): ReactNode {
  const note = useNote();
  usePortableRouter({
    guard: {
      enabled: note.unsaved,
      confirm: () => window.confirm(`${label} is not saved. Leave?`),
      discard: note.discard,
    },
  });
  return <NoteField note={note} label={label} />;
}

/** With no `confirm`, the host asks: the shared dialog in Next, `window.confirm` in React Router. */
function PortableLabel(): ReactNode {
  const note = useNote();
  const { navigate } = usePortableRouter({
    guard: { enabled: note.unsaved, message: "The label is not saved.", discard: note.discard },
  });
  function saveAndGo(): void {
    note.save();
    navigate(item("tea"));
  }
  return (
    <div className="grid gap-2">
      <NoteField note={note} label="Label" />
      <Button className="w-fit" onClick={saveAndGo}>
        Save and go
      </Button>
    </div>
  );
}

export function SharedPanel(): ReactNode {
  const [lines, log] = useLog();
  const { navigate, back, prefetch, restart, pathname, params, searchParams } = usePortableRouter({
    onStart: ({ to, fromKey }) => log(`start ${to.pathname} from ${fromKey}`),
    onEnd: ({ to, toKey }, outcome) => log(`${outcome} ${to.pathname} at ${toKey ?? "no entry"}`),
  });

  return (
    <>
      <output aria-label="Location" className="wrap-anywhere font-mono text-xs">
        {JSON.stringify({ pathname, params, query: Object.fromEntries(searchParams) })}
      </output>
      <div className="flex flex-wrap gap-2">
        <Button onClick={() => navigate(`${item("café 100%")}?size=2`)}>Push</Button>
        <Button onClick={() => navigate(item("tea"), { replace: true })}>Replace</Button>
        <Button onClick={() => navigate(item("milk"), { scroll: false })}>Keep the scroll</Button>
        <Button onClick={() => navigate(first)}>First page</Button>
        <Button onClick={back}>Back</Button>
        <Button onClick={() => prefetch(item("tea"))}>Prefetch</Button>
        <Button onClick={() => restart(`${first}?restarted=yes`)}>Restart</Button>
      </div>
      <PortableNote label="Note" />
      <PortableNote label="Comment" />
      <PortableLabel />
      <Log title="Portable events" lines={lines} />
    </>
  );
}
