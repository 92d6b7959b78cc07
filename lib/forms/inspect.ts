// For developer tools: what each form knows. It only reads, and no form imports it.
import { type Edit, liveEdits, type Verdict } from "@/lib/drafts/internal";
import { group, labelIn, orderName } from "@/lib/fields";
import { lineThatSettles } from "./advice";
import { describeFailure, toFailure } from "./failure";
import type { Form } from "./form";
import { defaultMessages } from "./messages";
import { formListeners, mountedForms } from "./mounted";
import { type Cause, failureOf, type Save, type Sign, type Word } from "./verdicts";

export interface EditFacts {
  name: string;
  label: string;
  /** `either` is a late change, which may be the app's. */
  author: "user" | "either";
  /** With its secrets masked. */
  text: string;
}

export interface SaveFacts {
  verdict: Verdict | "unknown" | "running";
  /** What the verdict rests on, in sentences. */
  evidence: string;
  /** For an unknown verdict: the line that would settle it. */
  advice?: string;
}

export interface FormFacts {
  element: Element | undefined;
  draftKey: string | undefined;
  edits: EditFacts[];
  lastSave: SaveFacts | undefined;
}

const longestText = 200;

const sentences: Record<Cause | Sign | Word, string> = {
  result: "The save’s result said so.",
  throw: "The save threw an error.",
  validation: "The form library refused the values.",
  error: "The app set an error on the form.",
  request: "The Server Action’s request failed.",
  tracked: "The request that trackSave or trackMutations followed said so.",
  markSaved: "The app called markSaved().",
  reset: "The app called reset(values).",
  return: "The action returned, and its result named no error.",
  redirect: "The save was answered with a redirect.",
  record: "The app rendered a record that holds what was sent.",
  overlap: "The app called markSaved(), but may have meant an earlier save.",
  navigation: "The app navigated after the submit.",
  refresh: "The app refreshed the page after the submit.",
  emptied: "The app emptied or reset the fields after the submit.",
  removed: "The app took the form away after the submit.",
};

function evidenceOf({ word, hasWorked, signs }: Save): string {
  if (word) return sentences[word];
  const first = hasWorked ? ["The tracked request ended, and named no error."] : [];
  return [...first, ...new Set(signs.map((sign) => sentences[sign]))].join(" ");
}

/** Why a navigation or a reset would now be no sign that the save has worked. */
function disturbanceOf({ hasTyped, hasPressed }: Save): string {
  if (!hasTyped && !hasPressed) return "";
  const act = hasTyped ? "typed" : "pressed something";
  return ` The user has ${act} since, so what the app does next is no sign.`;
}

function lastSaveOf({ saves: { last, failure }, options }: Form): SaveFacts | undefined {
  if (last?.running && !last.verdict) {
    return { verdict: "running", evidence: "The submit, or a request tied to it, has yet to end." };
  }
  const failed = last?.verdict === "failed" ? failureOf(last) : undefined;
  const fault = failure?.fault ?? failed?.fault;
  if (fault) {
    const cause = failed ? sentences[failed.cause] : "The submit was stopped.";
    const words = { ...defaultMessages, failurePrefix: "" };
    const reason = describeFailure(toFailure({ fault, trigger: "submit", by: "form" }, words));
    return {
      verdict: "failed",
      evidence: failed?.cause === "error" ? cause : `${cause} ${reason}`,
    };
  }
  if (!last) return undefined;
  if (last.verdict) return { verdict: last.verdict, evidence: evidenceOf(last) };
  const evidence = `The submit ended, and nothing said how it went.${disturbanceOf(last)}`;
  return { verdict: "unknown", evidence, advice: lineThatSettles(options) };
}

function factsOf(form: Form): FormFacts {
  const { ledger, source, offers, key, form: element } = form.keeper;
  const describe = (edit: Edit): EditFacts => ({
    name: edit.name,
    label:
      edit.name === orderName ? "The order of the fields" : labelIn(source.groups(), edit.name),
    author: edit.by === "late" ? "either" : "user",
    text: offers.describe(edit, edit.value).slice(0, longestText),
  });
  const edits = liveEdits(ledger).filter(({ value }) => value !== group);
  return { element, draftKey: key, edits: edits.map(describe), lastSave: lastSaveOf(form) };
}

/** Gives the listener the facts of the mounted forms as they change, until the result is called. */
export function watchForms(listener: (forms: FormFacts[]) => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function tellSoon(): void {
    timer ??= setTimeout(() => {
      timer = undefined;
      listener([...mountedForms].map(factsOf));
    });
  }
  formListeners.add(tellSoon);
  tellSoon();
  return () => {
    formListeners.delete(tellSoon);
    clearTimeout(timer);
  };
}
