"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { confirmLeave, useIsGuarded, useNavigationGuard } from "@/lib/navigation";
import { Checkbox } from "../_shell/checkbox";
import { Controls } from "../_shell/controls";

/** Lives in the layout, so it stays mounted from page to page. */
export function Account(): ReactNode {
  const router = useRouter();
  const [signedIn, setSignedIn] = useState(true);
  const [alwaysAsk, setAlwaysAsk] = useState(false);
  const guarded = useIsGuarded();
  useNavigationGuard({ enabled: alwaysAsk, message: "The layout asks every time." });

  async function signOut(): Promise<void> {
    // Ask first: once the session has ended, it is too late to stay.
    if (!(await confirmLeave())) return;
    setSignedIn(false);
    router.push("/scenarios/several-forms/help");
  }

  return (
    <div className="grid gap-3 border-b pb-5">
      <Controls>
        <p className="text-sm">{signedIn ? "You are signed in." : "You are signed out."}</p>
        <Badge role="status" tone={guarded ? "warning" : "success"} className="mr-auto">
          {guarded ? "Unsaved changes" : "All saved"}
        </Badge>
        <Button onClick={signedIn ? signOut : () => setSignedIn(true)}>
          {signedIn ? "Sign out" : "Sign in"}
        </Button>
      </Controls>
      <Checkbox checked={alwaysAsk} onChange={setAlwaysAsk}>
        Always-on guard in the layout
      </Checkbox>
    </div>
  );
}
