// The entries that need an optional peer.
import { LeaveDialog, NavigationProvider } from "next-guarded-navigation";
import { ProgressBar } from "next-guarded-navigation/progress-bar";
import { LazyAlertDialog } from "next-guarded-navigation/radix-dialog";
import "next-guarded-navigation/styles.css";
import type { ReactNode } from "react";

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <NavigationProvider>
          {children}
          <LeaveDialog dialog={LazyAlertDialog} />
          <ProgressBar delay={0} />
        </NavigationProvider>
      </body>
    </html>
  );
}
