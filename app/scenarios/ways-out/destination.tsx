import Link from "next/link";
import type { ReactNode } from "react";
import { PageHeading } from "../_shell/page-heading";
import { here, look } from "./parts";

/** Tall, so that `scroll={false}` and a hash have something to show. */
export function Destination({
  title,
  children,
}: {
  title: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="grid justify-items-start gap-4">
      <PageHeading title={title} summary="You have left the form." />
      {children}
      <Link {...look} href={here}>
        To the form
      </Link>
      <p id="end" className="mt-[200vh] text-muted-foreground text-sm">
        The end of the page.
      </p>
    </div>
  );
}
