"use client";

import * as Dialog from "@radix-ui/react-dialog";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { ButtonLink, Controls } from "../_shell/controls";

/** Radix gives the focus back only to a `Dialog.Trigger`, and this modal is opened by a link. */
function focusOpener(): void {
  document.getElementById("open-editor")?.focus();
}

export function RouteModal({ children }: { children: ReactNode }): ReactNode {
  const router = useRouter();
  return (
    // Always open: the route closes it. So every way of closing is a navigation, and asks.
    <Dialog.Root open onOpenChange={() => router.back()}>
      <Dialog.Overlay className="fixed inset-0 z-20 grid place-items-center overflow-y-auto bg-black/50 p-4">
        <Dialog.Content
          aria-describedby={undefined}
          onCloseAutoFocus={focusOpener}
          className="grid w-full max-w-lg grid-cols-1 gap-5 rounded-xl border bg-card p-6 shadow-xl"
        >
          <Dialog.Title className="font-semibold text-lg tracking-tight">
            Edit the note
          </Dialog.Title>
          {children}
          <Controls>
            <Dialog.Close asChild>
              <Button>Close</Button>
            </Dialog.Close>
            <ButtonLink href="/scenarios/modal" scroll={false}>
              Close by link
            </ButtonLink>
          </Controls>
        </Dialog.Content>
      </Dialog.Overlay>
    </Dialog.Root>
  );
}
