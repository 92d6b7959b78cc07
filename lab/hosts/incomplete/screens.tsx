"use client";

import Link from "next/link";
import { useEffect, useState } from "react";
import { useNavigationGuard } from "@/lib/navigation";

export function Form() {
  const [text, setText] = useState("");
  useNavigationGuard({ enabled: text !== "" });
  return (
    <main>
      <h1>form</h1>
      <input aria-label="Text" value={text} onChange={(event) => setText(event.target.value)} />
    </main>
  );
}

export function Away() {
  const [href, setHref] = useState("");
  // The link appears once the page has hydrated.
  useEffect(() => setHref(location.pathname.replace("away", "form")), []);
  return (
    <main>
      <h1>away</h1>
      {href && <Link href={href}>Open the form</Link>}
    </main>
  );
}
