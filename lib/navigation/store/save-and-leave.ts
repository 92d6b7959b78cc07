import { current, notify, objectors, proceed, type Question, question } from "./machine";

/** Runs the asked guards' `save` in turn. A guard that has none is asked again afterwards. */
export async function saveAndLeave(asked: Question): Promise<void> {
  if (!current || asked !== question || asked.saving) return;
  asked.saving = true;
  asked.error = undefined;
  notify();
  // React would keep a Server Action's result waiting behind the held transition.
  await current.undo();
  for (const guard of asked.guards) {
    if (asked !== question) break;
    const { save } = guard.current;
    if (!save || !objectors(current).includes(guard)) continue;
    // Agreed beforehand, so that text typed during the save withdraws the agreement.
    current.agreed.set(guard, false);
    try {
      if ((await save()) === false) throw new Error("Your changes could not be saved.");
    } catch (error) {
      asked.error = error instanceof Error ? error : new Error(`${error}`);
      current?.agreed.delete(guard);
      break;
    }
  }
  asked.saving = false;
  proceed();
  notify();
}
