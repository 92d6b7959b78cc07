import type { RefObject } from "react";
import { type NavigationDetails, useNavigationGuard } from "@/lib/navigation";
import type { Controller } from "./controller";
import type { GuardedFormOptions } from "./types";

/** How long leaving waits for an autosave before it asks after all. */
const patience = 5000;

/** Guards a form's unsaved text. With `autosave`, leaving first tries to save it. */
export function useFormGuard<Values extends object, Result>(
  element: RefObject<HTMLFormElement | null>,
  { handle, saver, saveAll }: Controller<Values, Result>,
  { when, message }: GuardedFormOptions<Values, Result>,
  autosaves: boolean,
): void {
  const shared = {
    element,
    followRedirect: saver.followRedirect,
    saving() {
      const flight = saver.flight();
      return flight && { id: flight, awaited: true };
    },
    when(navigation: NavigationDetails): boolean {
      const asks = when?.(navigation) ?? true;
      const flight = saver.flight();
      if (flight && asks) flight.leaving = true;
      return asks;
    },
  };

  // A guard with its own `confirm` has its turn first. This one always agrees, and the next then
  // asks only if something is still unsaved.
  useNavigationGuard({
    ...shared,
    enabled: autosaves && handle.isDirty,
    confirm: () =>
      new Promise((resolve) => {
        const agree = (): void => resolve(true);
        setTimeout(agree, patience);
        saveAll().then(agree, agree);
      }),
  });

  useNavigationGuard({
    ...shared,
    enabled: handle.isDirty,
    message,
    save: saveAll,
    discard: handle.discard,
  });
}
