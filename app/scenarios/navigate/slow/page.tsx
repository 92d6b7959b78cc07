export { SlowPage as default } from "../../_shell/slow-page";

export const instant: boolean = false;
