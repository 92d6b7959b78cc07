// What a developer is told about a form, in development.
import { useEffect, useRef, useState } from "react";
import { adapterFor } from "@/lib/fields";
import type { FormOptions } from "./types";

const otherRecord = "useGuardedForm: draftKey or user has changed. Give the component a new key.";
const unknownModel =
  "GuardedForm: `model` has an unknown shape, so the form's elements are read in its place. Pass " +
  "the whole result of react-hook-form's or TanStack Form's useForm(), or { values, setValues }.";
const noWayToSave =
  "GuardedForm: the form has no way to save. Pass `action`, a function that takes FormData, or " +
  "`onSubmit`, the handler that the <form> had.";
const noVerdict =
  "GuardedForm: nothing has said whether the last submit worked, so the form stays guarded, and " +
  "does not save by itself. ";

/** A mutation's callback may well settle the save within this time. */
const verdictPatience = 2000;

function lineThatSettles(options: FormOptions<never, never>): string {
  if ("actionState" in options) {
    return "Have the action return { success: true } or { error }, or pass `readResult`.";
  }
  if (options.action) return "Pass actionState={state}, with the state of useActionState.";
  const withModel = options.model ? "" : ", with model={form} on the tag";
  return (
    "Add one line: `return response.ok` in onSubmit, markSaved() where the save has worked, or " +
    `the form library's reset(values) there${withModel}.`
  );
}

/** `isInDoubt`: the last save has ended with no verdict. The result gives that advice at once. */
export function useAdvice<Values extends object, Result>(
  options: FormOptions<Values, Result>,
  isInDoubt: boolean,
): () => void {
  // The form keeps those of its first render, so that no text can land in another record's draft.
  const [{ draftKey, user }] = useState(options);
  const isOtherRecord = draftKey !== options.draftKey || user !== options.user;
  useEffect(() => {
    if (isOtherRecord) console.error(otherRecord);
  }, [isOtherRecord]);

  const said = useRef(new Set<string>());
  function say(level: "error" | "warn", message: string): void {
    if (process.env.NODE_ENV === "production" || said.current.has(message)) return;
    said.current.add(message);
    console[level](message);
  }
  const advise = (): void => say("warn", noVerdict + lineThatSettles(options as never));

  useEffect(() => {
    if (process.env.NODE_ENV === "production") return;
    const { model, action, onSubmit } = options;
    if (model !== undefined && !adapterFor(() => model)) say("error", unknownModel);
    if (action === undefined ? !onSubmit : typeof action !== "function") say("error", noWayToSave);
    const timer = isInDoubt ? setTimeout(advise, verdictPatience) : undefined;
    return () => clearTimeout(timer);
  });
  return () => isInDoubt && advise();
}
