import type { ReactNode } from "react";

export default function ArticlesLayout({ children }: { children: ReactNode }): ReactNode {
  // The padding is room for a notice, which would cover the page's last row.
  return <div className="mx-auto max-w-4xl pb-20">{children}</div>;
}
