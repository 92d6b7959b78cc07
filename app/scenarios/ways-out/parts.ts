import { buttonStyle } from "@/components/ui/button";

export const here = "/scenarios/ways-out";
export const away: string = `${here}/away`;
export const look: { className: string } = { className: buttonStyle() };
