"use client";

import Link from "next/link";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { buttonStyle } from "@/components/ui/button";
import { useReturnTo } from "@/lib/navigation";
import { ButtonLink, Controls } from "../../_shell/controls";

const listing = "/scenarios/return-to";

export default function Item(): ReactNode {
  const query = useSearchParams();
  const name = query.get("name") ?? "Apple";
  const photo = Number(query.get("photo")) || 1;
  // The latest history entry with this pathname, whatever its query; else the fallback.
  const { href, onNavigate } = useReturnTo(listing, listing);
  return (
    <>
      <p>
        {name}, photo {photo}
      </p>
      <Controls>
        <ButtonLink href={{ query: { name, photo: photo + 1 } }}>Next photo</ButtonLink>
        <Link href={href} onNavigate={onNavigate} className={buttonStyle("primary")}>
          Back to the list
        </Link>
      </Controls>
    </>
  );
}
