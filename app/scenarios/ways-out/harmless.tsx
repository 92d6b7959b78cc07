"use client";

import Link from "next/link";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { withoutGuards } from "@/lib/navigation";
import { Group } from "../_shell/controls";
import { NuqsButton } from "./nuqs-button";
import { away, here, look } from "./parts";

export function Harmless(): ReactNode {
  const router = useRouter();

  return (
    <>
      <Group title="These lose nothing, and never ask">
        <Link {...look} href="#harmless" id="harmless">
          Hash link
        </Link>
        <a {...look} href="#content">
          Hash anchor
        </a>
        <Button onClick={() => router.push(here + location.search)}>Same URL</Button>
        <Link {...look} href={away} target="_blank">
          New tab
        </Link>
        <a {...look} href={`${here}/download`} download>
          Download
        </a>
        <a {...look} href="mailto:desk@example.com">
          mailto:
        </a>
        <a {...look} href="tel:+15555550100">
          tel:
        </a>
        <Link {...look} href={away} onClick={(event) => event.preventDefault()}>
          Cancelled link
        </Link>
        <Button onClick={() => router.refresh()}>router.refresh</Button>
        <Button onClick={() => router.prefetch(`${here}/slow`)}>router.prefetch</Button>
        <Button onClick={() => history.replaceState(null, "", "?view=compact")}>
          Shallow update
        </Button>
        <NuqsButton />
      </Group>

      <Group title="These leave on purpose, inside withoutGuards">
        <Button onClick={() => withoutGuards(() => router.push(away))}>Forced push</Button>
        <Button onClick={() => withoutGuards(() => router.back())}>Forced back</Button>
        <Button onClick={() => withoutGuards(() => location.assign(away))}>Forced page load</Button>
      </Group>
    </>
  );
}
