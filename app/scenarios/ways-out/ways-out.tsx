"use client";

import * as Menu from "@radix-ui/react-dropdown-menu";
import Form from "next/form";
import Link from "next/link";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Group } from "../_shell/controls";
import { away, here, look } from "./parts";

/** This server under its other name is another origin, and needs no network. */
function otherSite(): string {
  const url = new URL(`${here}/outside`, location.href);
  url.hostname = url.hostname === "localhost" ? "ways-out.localhost" : "localhost";
  return url.href;
}

/** Nothing here knows of the guard: these are stock links, router calls and anchors. */
export function WaysOut(): ReactNode {
  const router = useRouter();
  const [clicks, setClicks] = useState(0);
  const withOptions = `${away}?tab=2#end`;

  return (
    <>
      <Group title="Through Next's router: these ask">
        <Link {...look} href={away} onClick={() => setClicks(clicks + 1)}>
          Link <span className="text-muted-foreground tabular-nums">({clicks})</span>
        </Link>
        <Link {...look} href={withOptions} replace scroll={false}>
          Link with options
        </Link>
        <Link {...look} href="?tab=2" scroll={false}>
          Query only
        </Link>
        <Link {...look} href={`${here}/slow`} prefetch={false}>
          Slow page
        </Link>
        <Link {...look} href={`${here}/redirect`} prefetch={false}>
          Link to a redirect
        </Link>
        <Link {...look} href={`${here}/outside`} prefetch={false}>
          Link out of Next
        </Link>
        <Link {...look} href={`${here}/download`} prefetch={false}>
          Link to a file
        </Link>
        <Button onClick={() => router.push(away)}>router.push</Button>
        <Button onClick={() => router.replace(withOptions, { scroll: false })}>
          router.replace
        </Button>
        <Button onClick={() => router.back()}>router.back</Button>
        <Button onClick={() => router.forward()}>router.forward</Button>
        <Form action={away}>
          <input type="hidden" name="q" value="found" />
          <Button type="submit">next/form</Button>
        </Form>
        <Menu.Root>
          <Menu.Trigger {...look}>Menu</Menu.Trigger>
          <Menu.Content sideOffset={4} className="z-10 rounded-lg border bg-card p-1 shadow-lg">
            <Menu.Item asChild className="block rounded-md px-3 py-1.5 text-sm focus:bg-accent">
              <Link href={withOptions} replace scroll={false}>
                Link in a menu
              </Link>
            </Menu.Item>
          </Menu.Content>
        </Menu.Root>
      </Group>

      <Group title="Through the browser: these ask">
        <a {...look} href={away} rel="noreferrer">
          Plain anchor
        </a>
        <a {...look} href={`${here}/download`}>
          Anchor to a file
        </a>
        <Button onClick={() => router.push(otherSite())}>Another site</Button>
        <Button onClick={() => location.assign(away)}>location.assign</Button>
        <Button onClick={() => location.reload()}>Reload</Button>
      </Group>
    </>
  );
}
