import type { ReactNode } from "react";
import { Dialog } from "@/dialog";
import { NavigationProvider } from "@/lib/navigation";
import { Recorder } from "@/recorder";

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <NavigationProvider>
          {children}
          <Dialog />
          <Recorder />
        </NavigationProvider>
      </body>
    </html>
  );
}
