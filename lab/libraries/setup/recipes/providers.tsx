"use client";

import type { ReactNode } from "react";
import { FormDefaults } from "@/lib/forms";

export function Providers({
  userId,
  children,
}: {
  userId?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <FormDefaults user={userId} exclude={["salary"]} messages={{ unsaved: "Nicht gespeichert" }}>
      {children}
    </FormDefaults>
  );
}
