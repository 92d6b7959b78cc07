import type { ReactNode } from "react";

export default function Page(): ReactNode {
  return <p>The ready page has arrived.</p>;
}
