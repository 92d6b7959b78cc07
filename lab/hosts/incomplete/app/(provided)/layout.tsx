import type { ReactNode } from "react";
import { NavigationProvider } from "@/lib/navigation";

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <NavigationProvider>{children}</NavigationProvider>
      </body>
    </html>
  );
}
