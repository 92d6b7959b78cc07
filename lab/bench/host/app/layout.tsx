import type { ReactNode } from "react";
import { Link, Provider } from "@/library";

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <Provider>
          <nav>
            <Link href="/form">form</Link> <Link href="/list">list</Link>{" "}
            <Link href="/live">live</Link>
          </nav>
          {children}
        </Provider>
      </body>
    </html>
  );
}
