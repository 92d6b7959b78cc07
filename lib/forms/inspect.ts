// For developer tools: what each form knows. It only reads, and no form imports it.
import { changedNames, type Fields, nextTask, type Source, toTexts } from "@/lib/fields";
import { lineThatSettles } from "./advice";
import { describeFailure, toFailure } from "./core/failure";
import { type Evidence, isRunning, type Save, savesOf, type Verdict } from "./core/state";
import { defaultMessages } from "./messages";
import { mountedForms, mountListeners } from "./mounted";
import type { FormStore } from "./store";

type AnyStore = FormStore<object, unknown>;

export interface EditFacts {
  name: string;
  label: string;
  /** None for a value that was put in whole, as by Restore or `setValues`. */
  author: "user" | "either" | undefined;
  /** None for a secret. */
  text: string | undefined;
}

export interface SaveFacts {
  verdict: Verdict | "running";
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

const sentences: Record<Evidence, string> = {
  result: "The save’s result said so.",
  throw: "The save threw an error.",
  validation: "The form library refused the values.",
  request: "The Server Action’s request failed.",
  return: "The action returned, and its result named no error.",
  redirect: "The save was answered with a redirect.",
  record: "The app rendered a record that holds what was sent.",
  reset: "The app reset the form to saved values.",
  markSaved: "The app called markSaved().",
  tracked: "The request that trackSave or trackMutations followed said so.",
  overlap: "The app called markSaved(), but may have meant an earlier save.",
  navigation: "The app navigated after the submit.",
  refresh: "The app refreshed the page after the submit.",
  emptied: "The app emptied or reset the fields after the submit.",
  removed: "The app took the form away after the submit.",
};

/** Why a navigation or a reset would now be no sign that the save has worked. */
function disturbanceOf({ hasTyped, hasPressed }: Save<object, unknown>): string {
  if (!hasTyped && !hasPressed) return "";
  const act = hasTyped ? "typed" : "pressed something";
  return ` The user has ${act} since, so what the app does next is no sign.`;
}

function lastSaveOf({ state, options }: AnyStore): SaveFacts | undefined {
  const save = savesOf(state).at(-1);
  const { failure } = state;
  if (save?.verdict === "unknown" && isRunning(save)) {
    return { verdict: "running", evidence: "The submit, or a request tied to it, has yet to end." };
  }
  if (failure) {
    const evidence = save?.verdict === "failed" && save.evidence;
    const cause = evidence ? sentences[evidence] : "The submit was stopped.";
    const reason = describeFailure(toFailure(failure, { ...defaultMessages, failurePrefix: "" }));
    return { verdict: "failed", evidence: `${cause} ${reason}` };
  }
  if (!save) return undefined;
  if (save.verdict !== "unknown" && save.evidence) {
    return { verdict: save.verdict, evidence: sentences[save.evidence] };
  }
  const evidence = `The submit ended, and nothing said how it went.${disturbanceOf(save)}`;
  return { verdict: "unknown", evidence, advice: lineThatSettles(options) };
}

const isWithin = (path: string, top: string): boolean => path === top || path.startsWith(`${top}.`);

/** Text comes only from what a draft would hold, so the two agree on what is secret. */
function editsOf(source: Source, saved: Fields, now: Fields): EditFacts[] {
  const { values, edited = [], secrets = [] } = source.pack(now, saved);
  const texts = [...toTexts(values)];

  function textOf(path: string): string | undefined {
    if (edited.includes(path)) {
      const own = texts.filter(([name]) => isWithin(name, path)).flatMap(([, own]) => own);
      return source.describe(path, own).slice(0, longestText);
    }
    const files = [now.get(path)].flat().filter((entry): entry is File => entry instanceof File);
    return files.length > 0 ? files.map(({ name }) => name).join(", ") : undefined;
  }

  // A model's field can be an object, whose edits have dotted paths.
  return changedNames(saved, now).flatMap((field) => {
    const isPart = (path: string): boolean =>
      source.kind === "model" ? isWithin(path, field) : path === field;
    const parts = [...edited, ...secrets].filter(isPart);
    return (parts.length > 0 ? parts : [field]).map((name) => ({
      name,
      label: source.labelOf(name),
      author: source.authorOf(field),
      text: textOf(name),
    }));
  });
}

function factsOf(store: AnyStore, now: Fields | undefined): FormFacts {
  const saved = store.state.saved.fields;
  return {
    element: store.element,
    draftKey: store.options.draftKey,
    edits: saved && now ? editsOf(store.source, saved, now) : [],
    lastSave: lastSaveOf(store),
  };
}

/** Gives the listener the facts of the mounted forms as they change, until the result is called. */
export function watchForms(listener: (forms: FormFacts[]) => void): () => void {
  const watched = new Map<AnyStore, () => void>();
  const readings = new WeakMap<AnyStore, Fields>();
  let isDue = false;
  let isStopped = false;

  async function tellSoon(): Promise<void> {
    if (isDue) return;
    isDue = true;
    await nextTask();
    isDue = false;
    if (!isStopped) listener([...mountedForms].map((store) => factsOf(store, readings.get(store))));
  }

  function watch(store: AnyStore): () => void {
    // This asks for a look once the app is at rest, as every render does.
    store.source.mayHaveChanged();
    return store.subscribe(({ type }) => {
      // A reading decides whose each change was, so we take the form's own and make none.
      if (type === "looked") readings.set(store, store.source.read());
      tellSoon();
    });
  }

  function onMount(): void {
    for (const [store, stop] of watched) {
      if (!mountedForms.has(store) && watched.delete(store)) stop();
    }
    for (const store of mountedForms) if (!watched.has(store)) watched.set(store, watch(store));
    tellSoon();
  }

  mountListeners.add(onMount);
  onMount();
  return () => {
    isStopped = true;
    mountListeners.delete(onMount);
    for (const stop of watched.values()) stop();
  };
}
