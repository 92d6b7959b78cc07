import { type ReactNode, useEffect, useRef, useState } from "react";
import { useGuardedFormContext } from "@/components/guarded-form";
import { Button } from "@/components/ui/button";

const patience = 10_000;

/** For the save bar: says that a save is slow, whether the text is safe, and offers another try. */
export function SlowSave({ onRetry }: { onRetry: () => void }): ReactNode {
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
    <>
      <p
        ref={line}
        aria-live="polite"
        className="scroll-mt-4 order-first w-full text-sm empty:sr-only sm:text-right"
      >
        {isSlow && `This is taking longer than usual. ${advice}`}
      </p>
      {isSlow && <Button onClick={onRetry}>Try again</Button>}
    </>
  );
}
