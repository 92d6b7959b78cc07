"use client";

import Link from "next/link";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { ButtonLink, Group } from "../_shell/controls";

const produce = {
  fruit: ["Apple", "Fig", "Quince"],
  vegetables: ["Fennel", "Leek", "Turnip"],
};

export default function Listing(): ReactNode {
  const kind = useSearchParams().get("kind");
  const names =
    kind === "fruit" || kind === "vegetables" ? produce[kind] : Object.values(produce).flat();
  return (
    <>
      <Group title="Filter">
        <ButtonLink href="/scenarios/return-to" replace>
          All
        </ButtonLink>
        <ButtonLink href="?kind=fruit" replace>
          Fruit
        </ButtonLink>
        <ButtonLink href="?kind=vegetables" replace>
          Vegetables
        </ButtonLink>
      </Group>
      <ul className="divide-y text-sm">
        {names.map((name) => (
          <li key={name}>
            <Link
              href={`/scenarios/return-to/item?name=${name}`}
              className="block py-2 hover:underline"
            >
              {name}
            </Link>
          </li>
        ))}
      </ul>
    </>
  );
}
