// What a developer is told about a form, in development.
import { useEffect, useRef, useState } from "react";
import { adapterFor, isRecord } from "@/lib/fields";
import type { FormOptions } from "./types";

const otherRecord = "useGuardedForm: draftKey has changed. Give the component a new key.";
const unknownModel =
  "GuardedForm: `model` has an unknown shape, so the form's elements are read in its place. Pass " +
  "the whole result of react-hook-form's or TanStack Form's useForm(), or { values, setValues }.";
const tooOld = (oldest: string): string =>
  `GuardedForm: the library of \`model\` is older than ${oldest}, the oldest that is supported. ` +
  "Update it, or the form may misjudge a save.";
const noWayToSave =
  "GuardedForm: the form has no way to save. Pass `action`, a function that takes FormData, or " +
  "`onSubmit`, the handler that the <form> had.";
const noVerdict =
  "GuardedForm: nothing has said whether the last submit worked, so the form stays guarded, and " +
  "does not save by itself. ";

/** A mutation's callback may well settle the save within this time. */
const verdictPatience = 2000;

/** The oldest supported version of a model's library, if its shape shows that it is older. */
function versionNeededBy(model: unknown): string | undefined {
  const { control, subscribe, store } = Object(model);
  if (control) return subscribe || control._names?.disabled ? undefined : "react-hook-form 7.54.2";
  return store && !("isSubmitSuccessful" in store.state) ? "TanStack Form 1.0" : undefined;
}

/** The line that would tell this form how its saves end, whatever the version of its library. */
export function lineThatSettles(options: object): string {
  const { action, model } = options as FormOptions<object, unknown>;
  if ("actionState" in options) {
    return "Have the action return { success: true } or { error }, or pass `readResult`.";
  }
  if (action) return "Pass actionState={state}, with the state of useActionState.";
  const track =
    "Wrap the request in trackSave(…), or call trackMutations(queryClient) once for the app. ";
  // A library's handleSubmit may drop what its callback returns, and TanStack Form's reset(values)
  // is undone by the next render.
  const isHookForm = isRecord(model) && "control" in model;
  return `${track}Or call ${isHookForm ? "form.reset(values)" : "markSaved()"} where the save has worked.`;
}

function useDevelopmentAdvice<Values extends object, Result>(
  options: FormOptions<Values, Result>,
  isInDoubt: boolean,
): () => void {
  const said = useRef(new Set<string>());
  function say(level: "error" | "warn", message: string): void {
    if (!said.current.has(message)) console[level](message);
    said.current.add(message);
  }
  const advise = (): void => say("warn", noVerdict + lineThatSettles(options));

  // The form keeps its first record, so that no text can land in another record's draft.
  const [first] = useState(options);
  useEffect(() => {
    const { model, action, onSubmit, draftKey } = options;
    if (draftKey !== first.draftKey) say("error", otherRecord);
    const adapter = adapterFor(() => model);
    if (model !== undefined && !adapter) say("error", unknownModel);
    const oldest = adapter && versionNeededBy(model);
    if (oldest) say("warn", tooOld(oldest));
    if (action === undefined ? !onSubmit : typeof action !== "function") say("error", noWayToSave);
    const timer = isInDoubt ? setTimeout(advise, verdictPatience) : undefined;
    return () => clearTimeout(timer);
  });
  return () => isInDoubt && advise();
}

/** `isInDoubt`: the last save has ended with no verdict. The result gives that advice at once. */
export const useAdvice: typeof useDevelopmentAdvice =
  process.env.NODE_ENV === "production" ? () => () => {} : useDevelopmentAdvice;
