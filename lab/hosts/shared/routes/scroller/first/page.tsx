"use client";

import { useEffect, useState } from "react";

/** Short at first, like a list whose rows are still loading. */
export default function First() {
  const [height, setHeight] = useState(50);
  useEffect(() => {
    const frame = requestAnimationFrame(() => setHeight(2000));
    return () => cancelAnimationFrame(frame);
  }, []);
  return <h1 style={{ height }}>first</h1>;
}
