export { SlowPage as default } from "../../../scenarios/_shell/slow-page";

export const instant: boolean = false;
