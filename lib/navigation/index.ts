export { confirmLeave } from "./confirm-leave";
export { diagnoseReply } from "./diagnose-reply";
export { confirmWith, skipGuards, withoutGuards } from "./exceptions";
export { guardClose } from "./guard-close";
export { NavigationProvider } from "./react/provider";
export type * from "./types";

// The hooks.

export { useHistoryEntries } from "./react/use-history-entries";
export { useIsGuarded } from "./react/use-is-guarded";
export { useLeaveRequest } from "./react/use-leave-request";
export { useNavigate } from "./react/use-navigate";
export { useNavigationEvents } from "./react/use-navigation-events";
export { useNavigationGuard } from "./react/use-navigation-guard";
export { useReturnTo } from "./react/use-return-to";
export { useScrollRestoration } from "./react/use-scroll-restoration";
