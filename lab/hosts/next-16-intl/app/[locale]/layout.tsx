import "@mantine/core/styles.css";
import { MantineProvider } from "@mantine/core";
import { NextIntlClientProvider } from "next-intl";
import type { ReactNode } from "react";
import { Dialog } from "@/dialog";
import { NavigationProvider } from "@/lib/navigation";
import { Recorder } from "@/recorder";

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="de">
      <body>
        <NavigationProvider>
          <NextIntlClientProvider>
            <MantineProvider>
              {children}
              <Dialog />
              <Recorder />
            </MantineProvider>
          </NextIntlClientProvider>
        </NavigationProvider>
      </body>
    </html>
  );
}
