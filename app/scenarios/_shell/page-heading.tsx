import type { ReactNode } from "react";
import { WithCode } from "../../catalogue-cards";

export function PageHeading({ title, summary }: { title: string; summary: string }): ReactNode {
  return (
    <div>
      <h1
        data-demo-title
        tabIndex={-1}
        className="font-semibold text-2xl tracking-tight outline-none"
      >
        {title}
      </h1>
      <p className="mt-1 text-muted-foreground">
        <WithCode text={summary} />
      </p>
    </div>
  );
}
