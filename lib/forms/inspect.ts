// For developer tools: what each form knows. It only reads, and no form imports it.
import type { Edit, Verdict } from "@/lib/drafts/internal";
import { group, labelIn, orderName } from "@/lib/fields";
import { lineThatSettles } from "./advice";
import { describeFailure, type Fault, toFailure } from "./failure";
import { type Form, formListeners, mountedForms } from "./form";
import { failureOf, type Sign, type Word } from "./verdicts";

export interface EditFacts {
  name: string;
  label: string;
  author: string;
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

const sentences: Record<NonNullable<Fault["source"]> | Sign | Word, string> = {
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

function lastSaveOf({ saves: { last }, failure, options }: Form): SaveFacts | undefined {
  const fault = failure ?? (last?.verdict === "failed" && failureOf(last));
  if (last?.running && !last.verdict) {
    return { verdict: "running", evidence: "The submit, or a request tied to it, has yet to end." };
  }
  if (fault) {
    const cause = fault.source ? sentences[fault.source] : "The submit was stopped.";
    const reason = describeFailure(toFailure(fault, "submit", { failurePrefix: "" }));
    return { verdict: "failed", evidence: fault.source === "error" ? cause : `${cause} ${reason}` };
  }
  if (!last) return undefined;
  const { verdict, word, hasWorked, signs, hasTyped, hasPressed } = last;
  const said = new Set((word ? [word] : signs).map((each) => sentences[each]));
  const worked = hasWorked && !word ? "The tracked request ended, and named no error." : "";
  if (verdict) return { verdict, evidence: [worked, ...said].join(" ").trim() };
  const act = hasTyped ? "typed" : hasPressed && "pressed something";
  const since = act ? ` The user has ${act} since, so what the app does next is no sign.` : "";
  const evidence = `The submit ended, and nothing said how it went.${since}`;
  return { verdict: "unknown", evidence, advice: lineThatSettles(options) };
}

function factsOf(form: Form): FormFacts {
  const { live, source, offers, key, element } = form;
  const describe = (edit: Edit): EditFacts => ({
    name: edit.name,
    label:
      edit.name === orderName ? "The order of the fields" : labelIn(source.groups(), edit.name),
    author: edit.by === "late" ? "by the user or the app" : "by the user",
    text: offers.describe(edit, edit.value).slice(0, longestText),
  });
  const edits = live.filter(({ value }) => value !== group).map(describe);
  return { element, draftKey: key, edits, lastSave: lastSaveOf(form) };
}

/** Gives the listener the facts of the mounted forms as they change, until the result is called. */
export function watchForms(listener: (forms: FormFacts[]) => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function tellSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(() => listener([...mountedForms].map(factsOf)));
  }
  formListeners.add(tellSoon);
  tellSoon();
  return () => {
    formListeners.delete(tellSoon);
    clearTimeout(timer);
  };
}
