"use client";

import Link from "next/link";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { buttonStyle } from "@/components/ui/button";
import { Group } from "../_shell/controls";
import { RowLink } from "../_shell/row-link";

const produce = {
  fruit: ["Apple", "Fig", "Quince"],
  vegetables: ["Fennel", "Leek", "Turnip"],
};

const filters = { All: undefined, Fruit: "fruit", Vegetables: "vegetables" };

export default function Listing(): ReactNode {
  const asked = useSearchParams().get("kind");
  const kind = asked === "fruit" || asked === "vegetables" ? asked : undefined;
  const names = kind ? produce[kind] : Object.values(produce).flat();
  return (
    <>
      <Group title="Filter">
        {Object.entries(filters).map(([name, filter]) => (
          <Link
            key={name}
            href={filter ? `?kind=${filter}` : "/scenarios/return-to"}
            replace
            scroll={false}
            aria-current={filter === kind}
            className={buttonStyle(filter === kind ? "primary" : "secondary")}
          >
            {name}
          </Link>
        ))}
      </Group>
      <ul className="divide-y text-sm">
        {names.map((name) => (
          <li key={name}>
            <RowLink href={`/scenarios/return-to/item?name=${name}`}>{name}</RowLink>
          </li>
        ))}
      </ul>
    </>
  );
}
