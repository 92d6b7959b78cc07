import type { ReactNode } from "react";

export default function HomePage(): ReactNode {
  return <h1 className="font-semibold text-2xl tracking-tight">Guarded navigation for Next.js</h1>;
}
