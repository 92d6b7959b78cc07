import type { ReactNode } from "react";
import { buttonStyle } from "@/components/ui/button";

export const here = "/scenarios/ways-out";
export const away: string = `${here}/away`;
export const look: { className: string } = { className: buttonStyle() };

export function Group({ title, children }: { title?: string; children: ReactNode }): ReactNode {
  return (
    <div className="flex flex-wrap items-center gap-2">
      {title && <h2 className="w-full font-medium text-sm">{title}</h2>}
      {children}
    </div>
  );
}
