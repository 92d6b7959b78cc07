import { NuqsAdapter } from "nuqs/adapters/next/app";
import type { ReactNode } from "react";

export default function ArticlesLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <NuqsAdapter>
      <div className="mx-auto max-w-4xl">{children}</div>
    </NuqsAdapter>
  );
}
