"use client";

import { type ReactNode, useState } from "react";
import { useNavigationEvents, useNavigationGuard } from "@/lib/navigation";
import { Checkbox } from "../_shell/checkbox";
import { ButtonLink, Controls } from "../_shell/controls";

const adminPage = "/scenarios/permission/admin";

/** A courtesy, not security: the browser is the user's. The server must check too. */
export function Demo(): ReactNode {
  const [admin, setAdmin] = useState(false);
  const [refused, setRefused] = useState(false);

  useNavigationGuard({
    enabled: !admin,
    when: ({ to }) => to?.pathname === adminPage,
    confirm() {
      setRefused(true);
      return false;
    },
  });
  useNavigationEvents({ onStart: () => setRefused(false) });

  return (
    <>
      <Controls>
        <Checkbox checked={admin} onChange={setAdmin}>
          I am an admin
        </Checkbox>
        <ButtonLink href="/scenarios/permission">Public page</ButtonLink>
        <ButtonLink href={adminPage}>Admin page</ButtonLink>
      </Controls>
      {refused && !admin && (
        <p role="alert" className="text-destructive text-sm">
          Only admins may open that page.
        </p>
      )}
    </>
  );
}
