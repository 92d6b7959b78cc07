import type { ReactNode } from "react";

export default function ArticlesLayout({ children }: { children: ReactNode }): ReactNode {
  return <div className="mx-auto max-w-4xl">{children}</div>;
}
