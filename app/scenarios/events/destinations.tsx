"use client";

import Form from "next/form";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { ButtonLink, Group } from "../_shell/controls";
import { redirectToFirst, redirectToReady } from "./actions";

const first = "/scenarios/events";
const ready = `${first}/ready`;

const pages = {
  "First page": first,
  Ready: ready,
  Slow: `${first}/slow`,
  Redirecting: `${first}/redirect`,
  "Redirecting to the first": `${first}/bounce`,
  Failing: `${first}/failing`,
  Missing: `${first}/missing`,
  "No such route": `${first}/no-such-route`,
};

export function Destinations(): ReactNode {
  const router = useRouter();
  return (
    <>
      <Group title="Pages">
        {Object.entries(pages).map(([name, href]) => (
          <ButtonLink key={href} href={href} prefetch={false} scroll={false}>
            {name}
          </ButtonLink>
        ))}
      </Group>
      <Group title="Other ways to go">
        <Button onClick={() => router.push(ready, { scroll: false })}>router.push</Button>
        <Button onClick={() => router.replace(ready, { scroll: false })}>router.replace</Button>
        <Form action={ready} prefetch={false} scroll={false}>
          <input type="hidden" name="from" value="form" />
          <Button type="submit">next/form</Button>
        </Form>
        <form action={redirectToReady}>
          <Button type="submit">Server Action</Button>
        </form>
        <form action={redirectToFirst}>
          <Button type="submit">Server Action to the first</Button>
        </form>
      </Group>
    </>
  );
}

export function NotNavigations(): ReactNode {
  return (
    <Group title="No event and no bar">
      <ButtonLink href="#content" prefetch={false} scroll={false}>
        Hash link
      </ButtonLink>
      <ButtonLink href={ready} prefetch={false} target="_blank">
        New tab
      </ButtonLink>
      <ButtonLink href={ready} prefetch={false} onClick={(event) => event.preventDefault()}>
        Cancelled click
      </ButtonLink>
      <Button onClick={() => history.replaceState(null, "", "?shallow=1")}>Shallow update</Button>
    </Group>
  );
}
