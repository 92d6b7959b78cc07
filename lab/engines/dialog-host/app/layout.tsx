import { connection } from "next/server";
import type { ReactNode } from "react";
import { ProgressBar } from "@/components/progress-bar";
import { NavigationProvider } from "@/lib/navigation";
import { Question } from "./question";
import "./page.css";

export default async function Layout({ children }: { children: ReactNode }) {
  // Each response has a nonce of its own.
  await connection();
  return (
    <html lang="en">
      <body>
        <NavigationProvider>
          {children}
          <Question />
          <ProgressBar delay={0} />
        </NavigationProvider>
      </body>
    </html>
  );
}
