import Link from "next/link";
import type { ReactNode } from "react";

const numbers = Array.from({ length: 60 }, (_, index) => index + 1);

export default function Inbox(): ReactNode {
  return (
    <ul className="divide-y text-sm">
      {numbers.map((number) => (
        <li key={number}>
          <Link
            href={`/scenarios/inner-scroll/message?number=${number}`}
            scroll={false}
            className="block py-2 hover:underline"
          >
            Message {number}
          </Link>
        </li>
      ))}
    </ul>
  );
}
