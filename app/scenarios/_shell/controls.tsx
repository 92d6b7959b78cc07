import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { buttonStyle } from "@/components/ui/button";

export const elsewhere: string = "/scenarios/elsewhere";

/** A row of links and buttons. */
export function Controls({ children }: { children: ReactNode }): ReactNode {
  return <div className="flex flex-wrap items-center gap-2">{children}</div>;
}

/** A row of links and buttons with a caption. */
export function Group({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 font-medium text-sm">{title}</legend>
      <Controls>{children}</Controls>
    </fieldset>
  );
}

/** A stock `Link` that looks like a button. */
export function ButtonLink(props: ComponentProps<typeof Link>): ReactNode {
  return <Link className={buttonStyle()} {...props} />;
}

export function LeaveLink(): ReactNode {
  return (
    <Controls>
      <ButtonLink href={elsewhere}>Go elsewhere</ButtonLink>
    </Controls>
  );
}
