// The set-up in the project's README. Building this app checks it against the package's types.
"use client";

import { LeaveDialog, NavigationProvider } from "next-guarded-navigation";
import { FormDefaults } from "next-guarded-navigation/form";
import { GuardInspector } from "next-guarded-navigation/inspector";
import "next-guarded-navigation/styles.css";
import type { ReactNode } from "react";

interface ProvidersProps {
  session?: { user: { id: string } };
  children: ReactNode;
}

export function Providers({ session, children }: ProvidersProps): ReactNode {
  return (
    <NavigationProvider>
      <FormDefaults user={session?.user.id}>{children}</FormDefaults>
      <LeaveDialog />
      <GuardInspector />
    </NavigationProvider>
  );
}
