import { LeaveDialog, NavigationProvider } from "next-guarded-navigation";
import "next-guarded-navigation/styles.css";
import type { ReactNode } from "react";
import "./app.css";

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <NavigationProvider>
          {children}
          <LeaveDialog />
        </NavigationProvider>
      </body>
    </html>
  );
}
