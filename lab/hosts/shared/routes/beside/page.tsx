"use client";

import { startTransition, useActionState, useRef, useState } from "react";
import { useFormStatus } from "react-dom";
import { useNavigationGuard, withoutGuards } from "@/lib/navigation";
import { Link, useRouter } from "@/routing";
import { redirectTo, save, saveAndRevalidate } from "./actions";

function Submit({ id, action }: { id: string; action?: () => void }) {
  return (
    <button id={id} type="submit" formAction={action} disabled={useFormStatus().pending}>
      {id}
    </button>
  );
}

/** A guarded form among Server Actions, transitions and refreshes. */
export default function Beside() {
  const router = useRouter();
  const form = useRef<HTMLFormElement>(null);
  const [text, setText] = useState("");
  const [asker, setAsker] = useState("dialog");
  const [approve, setApprove] = useState<() => void>();
  const [confirmed, setConfirmed] = useState("");
  const [result, runSave] = useActionState(
    (_: string, revalidates: boolean) => (revalidates ? saveAndRevalidate : save)(text),
    "",
  );

  async function confirm() {
    if (asker === "own dialog") await new Promise<void>((resolve) => setApprove(() => resolve));
    const saved = await saveAndRevalidate(text);
    sessionStorage.saved = saved;
    setConfirmed(saved);
    return true;
  }

  useNavigationGuard({
    enabled: text !== "",
    element: form,
    confirm: asker === "dialog" ? undefined : confirm,
    save: () => redirectTo("/list"),
    discard: () => setText(""),
    followRedirect: (to) => !to.search.includes("sign-in"),
  });

  function markAsSavedAndPush() {
    setText("");
    router.push("/late");
  }

  function pushAndRedirect() {
    // The action is then posted to that page, so it must be one that has the action.
    withoutGuards(() => router.push("/beside?step=2"));
    return redirectTo("/away");
  }

  // As next-view-transitions does: the animation waits for state that is set beside the push.
  const [endAnimation, setEndAnimation] = useState<() => void>();
  function pushWithAnimation() {
    const { updateCallbackDone } = document.startViewTransition(
      () =>
        new Promise<void>((resolve) =>
          startTransition(() => {
            router.push("/late");
            setEndAnimation(() => resolve);
          }),
        ),
    );
    updateCallbackDone.then(
      () => sessionStorage.setItem("animation", "ran"),
      () => sessionStorage.setItem("animation", "timed out"),
    );
  }

  const buttons = {
    "in-transition": () => startTransition(markAsSavedAndPush),
    animated: pushWithAnimation,
    refresh: () => router.refresh(),
    shallow: () => history.replaceState(null, "", "?view=compact"),
  };

  return (
    <main
      ref={() => {
        endAnimation?.();
        // For a save that no click starts, such as a timer's.
        Object.assign(window, { saveNow: () => startTransition(() => runSave(true)) });
      }}
    >
      <h1>beside</h1>
      <form ref={form}>
        <input id="text" aria-label="Text" value={text} onChange={(e) => setText(e.target.value)} />
        <Submit id="save" action={() => runSave(false)} />
        <Submit id="save-revalidate" action={() => runSave(true)} />
        <Submit id="in-action" action={markAsSavedAndPush} />
        <Submit id="own-redirect" action={() => redirectTo("/away")} />
        <Submit id="push-and-redirect" action={pushAndRedirect} />
        <Submit id="expired" action={() => redirectTo("/away?sign-in")} />
      </form>
      <form action={() => redirectTo("/away")}>
        <Submit id="sign-out" />
        <Submit id="to-here" action={() => redirectTo("/beside")} />
      </form>
      <output>{result || confirmed}</output>
      <select aria-label="Asker" value={asker} onChange={(e) => setAsker(e.target.value)}>
        <option>dialog</option>
        <option>own dialog</option>
        <option>confirm</option>
      </select>
      {approve && (
        <button id="approve" type="button" onClick={approve}>
          Save first
        </button>
      )}
      <Link id="away" href="/away">
        Prefetched
      </Link>{" "}
      <Link id="live" href="/live">
        Partly prefetched
      </Link>{" "}
      <Link id="late" href="/late" prefetch={false}>
        Not prefetched
      </Link>
      {Object.entries(buttons).map(([id, onClick]) => (
        <button key={id} id={id} type="button" onClick={onClick}>
          {id}
        </button>
      ))}
    </main>
  );
}
