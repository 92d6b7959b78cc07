"use client";

import { useEffect, useState } from "react";
import { Guard } from "@/library";

export default function FormPage() {
  const [text, setText] = useState("");
  const [guards, setGuards] = useState<number[]>([]);
  useEffect(() => setGuards([...Array(Number(sessionStorage.guards ?? 1)).keys()]), []);

  return (
    <form id="form" data-guards={guards.length}>
      <input aria-label="Text" value={text} onChange={(event) => setText(event.target.value)} />
      {guards.map((key) => (
        <Guard key={key} enabled={text !== ""} />
      ))}
    </form>
  );
}
