import Link from "next/link";
import type { ReactNode } from "react";

export default function Page(): ReactNode {
  return (
    <main>
      <h1>Home</h1>
      <ul className="flex sticky p-4 text-sm">
        <li>
          <Link href="/note">Write</Link>
        </li>
      </ul>
      <button type="button">Plain</button>
    </main>
  );
}
