"use client";

import * as Dialog from "@radix-ui/react-dialog";
import * as Menu from "@radix-ui/react-dropdown-menu";
import * as Popover from "@radix-ui/react-popover";
import * as Select from "@radix-ui/react-select";
import Link from "next/link";
import { useRouter } from "next/navigation";
import { useEffect, useState } from "react";
import { useProgress } from "@/components/progress-bar";
import { confirmLeave, useNavigationGuard } from "@/lib/navigation";

/** A field that tries to leave on Enter, and on Escape. */
function Field({ id }: { id: string }) {
  const router = useRouter();
  return (
    <input
      id={id}
      aria-label={id}
      onKeyDown={({ key }) => {
        if (key === "Enter") router.push("/away");
        if (key === "Escape") confirmLeave();
      }}
    />
  );
}

/** Always guarded, with a way out in each kind of Radix layer. */
export default function Page() {
  const router = useRouter();
  const [ready, setReady] = useState(false);
  const [busy, setBusy] = useState(false);
  useEffect(() => setReady(true), []);
  useNavigationGuard({ enabled: true });
  useProgress(busy);

  return (
    <main data-ready={ready}>
      <Field id="field" />
      <button id="busy" type="button" onClick={() => setBusy(true)}>
        Busy
      </button>
      <Dialog.Root>
        <Dialog.Trigger id="modal">Modal</Dialog.Trigger>
        <Dialog.Overlay>
          <Dialog.Content aria-describedby={undefined}>
            <Dialog.Title>Modal</Dialog.Title>
            <Field id="in-modal" />
          </Dialog.Content>
        </Dialog.Overlay>
      </Dialog.Root>
      <Popover.Root>
        <Popover.Trigger id="popover">Popover</Popover.Trigger>
        <Popover.Content>
          <Field id="in-popover" />
        </Popover.Content>
      </Popover.Root>
      <Menu.Root>
        <Menu.Trigger name="menu">Menu</Menu.Trigger>
        <Menu.Content>
          <Menu.Item asChild>
            <Link href="/away">Away</Link>
          </Menu.Item>
        </Menu.Content>
      </Menu.Root>
      <Select.Root value="" onValueChange={(href) => router.push(href)}>
        <Select.Trigger name="select">Select</Select.Trigger>
        <Select.Content position="popper">
          <Select.Item value="/away">
            <Select.ItemText>Away</Select.ItemText>
          </Select.Item>
        </Select.Content>
      </Select.Root>
    </main>
  );
}
