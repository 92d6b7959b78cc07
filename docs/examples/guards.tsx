"use client";

import Link from "next/link";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import {
  confirmLeave,
  confirmWith,
  skipGuards,
  useLeaveRequest,
  useNavigate,
  useReturnTo,
  withoutGuards,
} from "@/lib/navigation";

export function OwnDialog(): ReactNode {
  const request = useLeaveRequest();
  if (!request) return null;
  return (
    <div role="alertdialog" aria-label="Unsaved changes">
      <p>{request.message ?? "Leave without saving?"}</p>
      <button type="button" onClick={request.stay}>
        Stay
      </button>
      <button type="button" onClick={request.leave}>
        Leave
      </button>
    </div>
  );
}

export function Exceptions({ signOut }: { signOut: () => Promise<void> }): ReactNode {
  const router = useRouter();

  async function onSignOut(): Promise<void> {
    if (await confirmLeave()) await signOut();
  }
  const onSessionEnd = (): void => withoutGuards(() => router.replace("/sign-in"));

  return (
    <nav>
      <Link href="/help" onClick={skipGuards}>
        Help
      </Link>
      <Link href="/" onClick={confirmWith(() => confirm("Start again?"))}>
        Start again
      </Link>
      <button type="button" onClick={onSignOut}>
        Sign out
      </button>
      <button type="button" onClick={onSessionEnd}>
        End the session
      </button>
    </nav>
  );
}

export function Moves({ onArrival }: { onArrival: () => void }): ReactNode {
  const navigate = useNavigate();
  const list = useReturnTo("/articles", "/articles");

  async function openFirst(): Promise<void> {
    await navigate("/articles/1", { state: { from: "search" } }).finished;
    onArrival();
  }

  return (
    <nav>
      <Link href={list.href} onNavigate={list.onNavigate}>
        Back to articles
      </Link>
      <button type="button" onClick={openFirst}>
        Open the first
      </button>
    </nav>
  );
}
