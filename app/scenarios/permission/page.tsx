import type { ReactNode } from "react";

export default function Page(): ReactNode {
  return <p>This page is open to everyone.</p>;
}
