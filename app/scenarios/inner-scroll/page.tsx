import type { ReactNode } from "react";
import { RowLink } from "../_shell/row-link";

const numbers = Array.from({ length: 60 }, (_, index) => index + 1);

export default function Inbox(): ReactNode {
  return (
    <ul className="divide-y text-sm">
      {numbers.map((number) => (
        <li key={number}>
          <RowLink href={`/scenarios/inner-scroll/message?number=${number}`} scroll={false}>
            Message {number}
          </RowLink>
        </li>
      ))}
    </ul>
  );
}
