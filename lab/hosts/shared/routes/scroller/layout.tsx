"use client";

import type { ReactNode } from "react";
import { useReturnTo, useScrollRestoration } from "@/lib/navigation";
import { prefix } from "@/prefix";
import { Link } from "@/routing";

export default function Layout({ children }: { children: ReactNode }) {
  const first = useReturnTo(`${prefix.locale}/scroller/first`, "/");
  return (
    <main>
      <Link id="second" href="/scroller/second" scroll={false}>
        Second
      </Link>
      <button id="return" type="button" onClick={first.go}>
        Return to {first.href}
      </button>
      <div id="pane" ref={useScrollRestoration("pane")} style={{ height: 200, overflow: "auto" }}>
        {children}
      </div>
    </main>
  );
}
