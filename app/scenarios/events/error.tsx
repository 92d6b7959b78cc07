"use client";

import type { ReactNode } from "react";

export default function ErrorPage(): ReactNode {
  return (
    <p className="text-destructive">The page failed. Its error page is the navigation’s end.</p>
  );
}
