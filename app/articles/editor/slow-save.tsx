import { type ReactNode, useEffect, useRef, useState } from "react";
import { useGuardedFormContext } from "@/components/guarded-form";

const patience = 10_000;

/** For the save bar: says that a save is taking long, and whether the text is safe meanwhile. */
export function SlowSave(): ReactNode {
  const { status, draft } = useGuardedFormContext();
  const [isSlow, setSlow] = useState(false);
  const line = useRef<HTMLParagraphElement>(null);

  useEffect(() => {
    if (status !== "saving") return;
    const timer = setTimeout(() => setSlow(true), patience);
    return () => {
      clearTimeout(timer);
      setSlow(false);
    };
  }, [status]);

  // A save from the conflict panel, which lies below the bar, may have scrolled it out of sight.
  useEffect(() => {
    if (isSlow && (line.current?.getBoundingClientRect().top ?? 0) < 0)
      line.current?.scrollIntoView();
  }, [isSlow]);

  const advice =
    draft.problem === "blocked" || draft.problem === "full"
      ? "Keep this tab open, as your text is nowhere else."
      : "Your text is safe: this browser keeps a draft, even if you reload.";
  return (
    <p
      ref={line}
      aria-live="polite"
      className="scroll-mt-4 order-first w-full text-sm empty:sr-only"
    >
      {isSlow && `This is taking longer than usual. ${advice}`}
    </p>
  );
}
