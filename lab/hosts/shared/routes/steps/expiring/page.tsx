"use client";

import { redirect } from "next/navigation";
import { useEffect, useState } from "react";
import { prefix } from "@/prefix";

/** Remembered over renders, as a server's answer would be. */
let hasExpired = false;

export default function Expiring() {
  const [, render] = useState(0);
  useEffect(() => {
    hasExpired = true;
    render(1);
  }, []);
  if (hasExpired) redirect(`${prefix.locale}/away`);
  return <h1>expiring</h1>;
}
