// The entries that need an optional peer, and one that a Server Component takes a small part of.
import { LeaveDialog, NavigationProvider } from "next-guarded-navigation";
import { FormDefaults } from "next-guarded-navigation/form";
import { ProgressBar } from "next-guarded-navigation/progress-bar";
import { LazyAlertDialog } from "next-guarded-navigation/radix-dialog";
import "next-guarded-navigation/styles.css";
import type { ReactNode } from "react";

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <NavigationProvider>
          <FormDefaults user="ada">{children}</FormDefaults>
          <LeaveDialog dialog={LazyAlertDialog} />
          <ProgressBar delay={0} />
        </NavigationProvider>
      </body>
    </html>
  );
}
