import { type ReactNode, useEffect, useRef } from "react";
import { useGuardedFormContext } from "@/components/guarded-form";
import { useLeaveRequest } from "@/lib/navigation";

/** What can be done about a failed save. If that was "Save and leave", Stay leads here. */
export function WayOn({ children }: { children: ReactNode }): ReactNode {
  const { failure } = useGuardedFormContext();
  const isAsking = useLeaveRequest() !== null;
  const panel = useRef<HTMLDivElement>(null);
  const shownFor = useRef<typeof failure>(undefined);

  useEffect(() => {
    if (isAsking || failure?.trigger !== "leave" || shownFor.current === failure) return;
    shownFor.current = failure;
    panel.current?.focus({ preventScroll: true });
    panel.current?.scrollIntoView();
  }, [isAsking, failure]);

  return (
    <div
      ref={panel}
      tabIndex={-1}
      className="grid scroll-mt-32 grid-cols-1 gap-4 outline-none empty:hidden"
    >
      {children}
    </div>
  );
}
