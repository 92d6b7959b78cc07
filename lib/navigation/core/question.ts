import type { Confirm } from "../types";
import type { Attempt } from "./attempt";
import type { Guard } from "./guards";

/** What the user is asked, on behalf of one guard or of several together. */
export interface Question {
  readonly guards: Guard[];
  readonly message: string | undefined;
  /** Who asks. Without it, the mounted dialog does. */
  readonly confirm: Confirm | undefined;
  /** Why the last "Save and leave" failed. */
  saveError?: Error;
}

/**
 * A link's own `confirm` asks for all. Otherwise guards with their own `confirm` ask one by one,
 * and then the others together: by the dialog, or by `fallback` if no dialog is mounted.
 */
export function nextQuestion(
  objectors: Guard[],
  linkConfirm: Confirm | undefined,
  fallback: ((message: string) => boolean) | undefined,
): Question {
  const alone = linkConfirm ? undefined : objectors.find(({ options }) => options.confirm);
  const guards = alone ? [alone] : objectors;
  const message = guards.find(({ options }) => options.message)?.options.message;
  const prompt = fallback && (() => fallback(message ?? "Leave without saving?"));
  return { guards, message, confirm: linkConfirm ?? alone?.options.confirm ?? prompt };
}

/** Runs one guard's `save`. Returns why it failed, if it did. */
export async function saveGuard(guard: Guard, attempt: Attempt): Promise<Error | undefined> {
  // Agreed beforehand, so that text typed during the save withdraws the agreement.
  attempt.approvals.set(guard, "keep");
  try {
    const saved = await guard.options.save?.();
    if (saved === false) throw new Error("Your changes could not be saved.");
    return undefined;
  } catch (error) {
    // Leave may have been pressed while it ran, and that answer stands.
    if (attempt.approvals.get(guard) === "keep") attempt.approvals.delete(guard);
    return error instanceof Error ? error : new Error(`${error}`);
  }
}
