import { type Control, controlsOf, isSecret } from "./form/controls";
import {
  changedNames,
  type Fields,
  type FormValues,
  isText,
  sameFields,
  toFields,
  toFormValues,
} from "./form/fields";
import { fillFields } from "./form/fill";
import type { FormTracker } from "./form/tracker";
import type { StoredDraft } from "./storage";
import type { DraftOffer, DraftOptions } from "./types";
import { fitsShape, serialise, toPath, withPrivateFields } from "./values";

/** What a draft says about the form, apart from its key and its times. */
export type DraftContent = Pick<StoredDraft, "version" | "values" | "files" | "edited" | "data">;

/** The form as drafts see it: through the app's options where it gave any, else through the DOM. */
export interface Source<Values> {
  /** Whether the values are the form's own fields, and not an object of the app's. */
  readsFields: () => boolean;
  isDirty: () => boolean;
  /** What may be stored of the form as it is now. */
  content: () => DraftContent;
  /** Notes which fields are secret: of all, or of this one. */
  noteSecrets: (control?: Control) => void;
  /** Whether a draft can be put into this form. */
  accepts: (draft: StoredDraft) => boolean;
  /** Whether the form already has all of a draft's text. */
  shows: (draft: StoredDraft) => boolean;
  toOffer: (draft: StoredDraft) => DraftOffer<Values>;
  restore: (offer: DraftOffer<Values>) => void;
}

/** Fields that were added to the form after the draft was written do not count. */
function covers(shown: Fields, stored: Fields): boolean {
  return sameFields(new Map([...shown].filter(([name]) => stored.has(name))), stored);
}

export function createSource<Values extends object>(
  options: () => DraftOptions<Values>,
  tracker: FormTracker,
): Source<Values> {
  let lastForm: HTMLFormElement | null = null;
  /** Only grows: a password stays private after "show password" has made it a text field. */
  const privatePaths = new Set<string>();

  /** React empties the ref before the last write, so the element is remembered. */
  function form(): HTMLFormElement | null {
    lastForm = options().form.current ?? lastForm;
    return lastForm;
  }

  const readsFields = (): boolean => options().values === undefined;

  function noteSecrets(control?: Control): void {
    const element = form();
    const controls = control ? [control] : element ? controlsOf(element) : [];
    const names = controls.filter(isSecret).map(({ name }) => name);
    for (const name of [...names, ...(options().exclude ?? [])]) privatePaths.add(toPath(name));
  }

  function fieldValues(fields = tracker.read()): FormValues {
    const element = form();
    if (!element) return {};
    const values = toFormValues(fields, element);
    // A removed row is stored as empty, or it would come back with the draft.
    for (const name of tracker.saved().keys()) values[name] ??= [];
    return values;
  }

  function currentValues(): Values {
    const { values } = options();
    return typeof values === "function" ? values() : ((values ?? fieldValues()) as Values);
  }

  function content(): DraftContent {
    noteSecrets();
    const { version, data } = options();
    const fields = tracker.read();
    const edited = changedNames(tracker.saved(), fields);
    const files = edited
      .flatMap((name) => fields.get(name) ?? [])
      .flatMap((entry) => (isText(entry) ? [] : entry.name));
    const isPublic = (name: string): boolean => !privatePaths.has(toPath(name));
    return {
      version,
      values: readsFields()
        ? Object.fromEntries(Object.entries(fieldValues(fields)).filter(([name]) => isPublic(name)))
        : JSON.parse(serialise(currentValues(), privatePaths)),
      files: files.length > 0 ? files : undefined,
      edited: readsFields() ? edited.filter(isPublic) : undefined,
      data: typeof data === "function" ? data() : data,
    };
  }

  return {
    readsFields,
    content,
    noteSecrets,
    isDirty() {
      const { dirty = tracker.isDirty } = options();
      return typeof dirty === "function" ? dirty() : dirty;
    },
    accepts({ values }) {
      // Fields have no fixed shape: a second row turns a text into a list.
      const fits = readsFields() || fitsShape(values, content().values);
      return fits && options().validate?.(values) !== false;
    },
    shows({ values, files }) {
      const current = content().values;
      if (files) return false;
      if (!readsFields()) return JSON.stringify(values) === JSON.stringify(current);
      return covers(toFields(current), toFields(values));
    },
    toOffer({ values, savedAt, version, incomplete, files, data }) {
      const current = currentValues();
      const stored = withPrivateFields(values, current, privatePaths) as Values;
      return {
        // The draft's order comes first, as it may be all that was changed.
        values: { ...stored, ...current, ...stored },
        savedAt: new Date(savedAt),
        version,
        outdated: options().version !== undefined && version !== options().version,
        incomplete: incomplete === 1,
        files,
        data,
      };
    },
    restore(offer) {
      const { restore } = options();
      const element = form();
      tracker.touch();
      if (restore) restore(offer.values, offer);
      else if (element) {
        const files = [...tracker.read()].filter(([, entries]) => !entries.every(isText));
        fillFields(element, new Map([...toFields(offer.values), ...files]));
      }
    },
  };
}
