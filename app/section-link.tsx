"use client";

import Link from "next/link";
import { useSelectedLayoutSegment } from "next/navigation";
import { type ComponentProps, type ReactNode, Suspense } from "react";

type Props = ComponentProps<typeof Link> & { href: string };

const style =
  "flex h-14 items-center border-transparent border-y-2 text-muted-foreground -outline-offset-2 hover:text-foreground aria-[current]:border-b-brand aria-[current]:text-foreground";

function MarkedLink(props: Props): ReactNode {
  const isCurrent = props.href === `/${useSelectedLayoutSegment()}`;
  return <Link {...props} aria-current={isCurrent || undefined} className={style} />;
}

/** A link in the header, marked on every page of its section. */
export function SectionLink(props: Props): ReactNode {
  // The prerendered shell of a route with params does not know its address.
  return (
    <Suspense fallback={<Link {...props} className={style} />}>
      <MarkedLink {...props} />
    </Suspense>
  );
}
