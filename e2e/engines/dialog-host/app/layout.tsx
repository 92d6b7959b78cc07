import { connection } from "next/server";
import type { ReactNode } from "react";
import { LeaveDialog } from "@/components/leave-dialog";
import { ProgressBar } from "@/components/progress-bar";
import { NavigationProvider } from "@/lib/navigation";
import "./page.css";

export default async function Layout({ children }: { children: ReactNode }) {
  // Each response has a nonce of its own.
  await connection();
  return (
    <html lang="en">
      <body>
        <NavigationProvider>
          {children}
          <LeaveDialog title="Seite verlassen?" stayLabel="Bleiben" leaveLabel="Verlassen" />
          <ProgressBar delay={0} />
        </NavigationProvider>
      </body>
    </html>
  );
}
