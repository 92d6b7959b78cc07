"use client";

import { type ReactNode, useState } from "react";
import { Button, buttonStyle } from "@/components/ui/button";
import { Banner } from "../_shell/banner";
import { Checkbox } from "../_shell/checkbox";
import { Controls, elsewhere } from "../_shell/controls";
import { NoteField, useNote } from "../_shell/note";
import { useNavigationGuard } from "./next-navigation-guard";
import { checkStayGuards, StayLink, useStay, useStayBlocked, useStayRouter } from "./next-stay";
import { useBlocker, usePrompt } from "./react-router";
import { type BlockControl, useNavBlocker } from "./use-nav-blocker";

export function NavigationGuardDemo(): ReactNode {
  const note = useNote();
  const [narrow, setNarrow] = useState(false);
  const { active, accept, reject } = useNavigationGuard({
    enabled: narrow
      ? ({ from, to }) => note.unsaved && from.pathname !== to?.pathname
      : note.unsaved,
    discard: note.discard,
  });
  return (
    <div className="grid gap-2">
      <NoteField note={note} label="next-navigation-guard" />
      <Checkbox checked={narrow} onChange={setNarrow}>
        Give enabled a function that ignores the query
      </Checkbox>
      {active && <Banner stay={reject} leave={accept} />}
    </div>
  );
}

export function StayDemo(): ReactNode {
  const note = useNote();
  const router = useStayRouter();
  useStay({
    enabled: note.unsaved,
    discard: note.discard,
    confirm: () => window.confirm("useStay asks."),
  });
  return (
    <div className="grid gap-2">
      <NoteField note={note} label="next-stay" />
      <Controls>
        <StayLink
          href={elsewhere}
          guardConfirm={() => window.confirm("The link asks.")}
          className={buttonStyle()}
        >
          StayLink
        </StayLink>
        <Button onClick={() => router.push(elsewhere)}>useStayRouter</Button>
        <Button onClick={async () => (await checkStayGuards()) && location.assign(elsewhere)}>
          checkStayGuards
        </Button>
        <code className="text-xs">useStayBlocked: {String(useStayBlocked())}</code>
      </Controls>
    </div>
  );
}

export function BlockerDemo(): ReactNode {
  const note = useNote();
  const [narrow, setNarrow] = useState(false);
  const blocker = useBlocker(
    narrow
      ? ({ currentLocation, nextLocation }) =>
          note.unsaved && currentLocation.pathname !== nextLocation.pathname
      : note.unsaved,
    note.discard,
  );
  return (
    <div className="grid gap-2">
      <NoteField
        note={note}
        label="useBlocker"
        hint={narrow ? "No prompt at a reload: the function needs a next location." : undefined}
      />
      <Checkbox checked={narrow} onChange={setNarrow}>
        Give useBlocker a function that ignores the query
      </Checkbox>
      {blocker.state === "blocked" && <Banner stay={blocker.reset} leave={blocker.proceed} />}
    </div>
  );
}

export function PromptDemo(): ReactNode {
  const note = useNote();
  usePrompt({ when: note.unsaved, message: "usePrompt asks.", discard: note.discard });
  return <NoteField note={note} label="usePrompt" />;
}

export function NavBlockerDemo(): ReactNode {
  const note = useNote();
  const [control, setControl] = useState<BlockControl>();
  useNavBlocker({ enabled: note.unsaved, onBlock: setControl, discard: note.discard });
  // The question lapses when the guard goes off.
  if (control && !note.unsaved) setControl(undefined);
  const closeAnd = (answer: () => void) => (): void => {
    setControl(undefined);
    answer();
  };
  return (
    <>
      <NoteField note={note} label="useNavBlocker" />
      {control && <Banner stay={closeAnd(control.cancel)} leave={closeAnd(control.confirm)} />}
    </>
  );
}
