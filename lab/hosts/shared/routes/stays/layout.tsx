import { type ReactNode, Suspense } from "react";
import { Link } from "@/routing";
import { LayoutNotes } from "./guards";

/** Forms that outlast a navigation, and forms that only seem to. */
export default function Layout({ children }: { children: ReactNode }) {
  return (
    <main>
      <Suspense>
        <LayoutNotes />
      </Suspense>
      <Link id="second" href="/stays/second">
        Second page
      </Link>{" "}
      <Link id="query" href="/stays?record=2">
        Query
      </Link>
      {children}
    </main>
  );
}
