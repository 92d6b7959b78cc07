"use client";

import Link from "next/link";
import { type ComponentProps, createContext, type ReactNode, use } from "react";
import { question, useBench } from "../_bench/bench";

const Blocked = createContext(false);

export function BlockerProvider({ children }: { children: ReactNode }): ReactNode {
  return <Blocked value={useBench().unsaved}>{children}</Blocked>;
}

export function WrapperLink(props: Omit<ComponentProps<typeof Link>, "onNavigate">): ReactNode {
  const blocked = use(Blocked);
  const { log } = useBench();
  return (
    <Link
      {...props}
      onNavigate={(event) => {
        log("onNavigate");
        if (blocked && !confirm(question)) event.preventDefault();
      }}
    />
  );
}
