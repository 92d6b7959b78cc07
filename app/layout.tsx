import { GeistMono } from "geist/font/mono";
import { GeistSans } from "geist/font/sans";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { GuardInspector } from "@/components/guard-inspector";
import { LeaveDialog } from "@/components/leave-dialog";
import { ProgressBar } from "@/components/progress-bar";
import { LazyAlertDialog } from "@/components/ui/lazy-alert-dialog";
import { NavigationProvider } from "@/lib/navigation";
import { NeedsJavaScript } from "./needs-javascript";
import { Notice } from "./notice";
import { SiteHeader } from "./site-header";
import "./globals.css";

export const metadata: Metadata = {
  title: { default: "Guarded navigation for Next.js", template: "%s · Guarded" },
  description: "A Next.js starter in which nobody loses typed text and nobody is asked needlessly.",
};

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" className={`${GeistSans.variable} ${GeistMono.variable}`}>
      <body className="min-h-dvh bg-background font-sans text-foreground antialiased">
        <a
          href="#content"
          className="fixed top-2 left-2 z-10 -translate-y-20 rounded-lg bg-card px-3 py-2 text-sm focus:translate-y-0"
        >
          Skip to content
        </a>
        <NavigationProvider>
          <SiteHeader />
          <main id="content" className="mx-auto max-w-6xl px-4 py-8">
            <NeedsJavaScript />
            {children}
          </main>
          <Notice />
          <LeaveDialog dialog={LazyAlertDialog} />
          <ProgressBar />
          <GuardInspector />
        </NavigationProvider>
      </body>
    </html>
  );
}
