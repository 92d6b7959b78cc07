"use client";

import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { type ReactNode, useEffect, useState } from "react";
import { FormDefaults, trackMutations } from "@/lib/forms";

/** All the set-up there is. An app has this in its root layout. */
export function Providers({ children }: { children: ReactNode }): ReactNode {
  const [queryClient] = useState(() => new QueryClient());
  useEffect(() => trackMutations(queryClient), [queryClient]);

  return (
    <QueryClientProvider client={queryClient}>
      <FormDefaults user="visitor" exclude={["doorCode"]}>
        {children}
      </FormDefaults>
    </QueryClientProvider>
  );
}
