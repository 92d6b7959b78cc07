"use client";

import { useStay } from "next-stay";
import { useState } from "react";
import { Question } from "@/question";

export { StayLink as Link, StayProvider as Provider } from "next-stay";

export function Guard({ enabled }: { enabled: boolean }) {
  const [open, setOpen] = useState<{ answer: (leave: boolean) => void }>();
  useStay({ enabled, confirm: () => new Promise<boolean>((answer) => setOpen({ answer })) });
  function stay() {
    open?.answer(false);
    setOpen(undefined);
  }
  return open && <Question stay={stay} />;
}
