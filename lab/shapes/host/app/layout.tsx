import Link from "next/link";
import type { ReactNode } from "react";
import { LeaveDialog } from "@/components/leave-dialog";
import { Queries } from "@/forms/parts";
import { NavigationProvider } from "@/lib/navigation";

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <NavigationProvider>
          <Link href="/done?by=link">Away</Link>
          <Queries>{children}</Queries>
          <LeaveDialog />
        </NavigationProvider>
      </body>
    </html>
  );
}
