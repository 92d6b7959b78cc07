import type { DraftVersion, FormValues } from "@/lib/drafts";
import {
  changedNames,
  type Fields,
  type FormTracker,
  fillFields,
  isText,
  sameEntries,
  toFields,
  toFormValues,
} from "@/lib/drafts/toolkit";
import { rememberFocus } from "./focus";
import { includesValues, pathOf, sameValues, toValues } from "./values";

/** What the fields are rendered from. */
export interface Shown<Values> {
  values: Values;
  key: number;
  texts?: FormValues;
}

export interface SavedRecord<Values> {
  values: Values;
  version: DraftVersion | undefined;
}

/**
 * Decides what the fields hold. Other values go in by mounting the fields again, which works for
 * any widget, and then through the DOM, for fields whose state lives outside them.
 */
export interface Contents<Values> {
  /** The version that the text in the form is based on. */
  version: () => DraftVersion | undefined;
  read: () => Values;
  /** Takes the record of the latest render. `clean` is how the form was before that render. */
  receive: (record: SavedRecord<Values>, clean: boolean) => void;
  /** Tells that `shown` is in the DOM. */
  rendered: (shown: Shown<Values>) => void;
  /** Shows fields as an edit, and gives their values. */
  edit: (fields: Fields, version?: DraftVersion) => Values;
  saved: (fields: Fields, byAutosave: boolean) => void;
  setSaved: (values: Partial<Values>) => void;
  /** Goes back to the saved values, or on to these. */
  reset: (values?: Values) => void;
  /** Goes on to the latest record. */
  restart: () => void;
}

interface Surroundings<Values> {
  form: () => HTMLFormElement;
  tracker: FormTracker;
  render: (shown: Shown<Values>) => void;
  onRefresh: () => void;
}

export function createContents<Values extends object>(
  initial: SavedRecord<Values>,
  { form, tracker, render, onRefresh }: Surroundings<Values>,
): Contents<Values> {
  let latest = initial;
  /** Whether `latest` came while text was unsaved, and has yet to be shown. */
  let waiting = false;
  let savedValues = initial.values;
  let version = initial.version;
  let shown: Shown<Values> = { values: initial.values, key: 0 };
  let afterRender: (() => void) | undefined;
  /** The form's last save, until the record arrives that it brought about. */
  let ownSave: { byAutosave: boolean } | undefined;

  const typed = (fields: Fields): Values => toValues(fields, savedValues, tracker.saved());

  function show(next: Shown<Values>, then?: () => void): void {
    shown = next;
    afterRender = then;
    render(next);
  }

  function rebuild(values: Values, fields: Fields, isSaved: boolean): void {
    const element = form();
    const refocus = rememberFocus(element);
    if (isSaved) tracker.untouch();
    tracker.pin(fields);
    show({ values, key: shown.key + 1, texts: toFormValues(fields, element) }, () => {
      fillFields(element, fields);
      tracker.pin();
      refocus();
    });
  }

  /** `values` as texts, for the fields that show a saved value just as it is. */
  function textsFor(values: Partial<Values>): Fields {
    const [before, saved] = [toFields(savedValues), tracker.saved()];
    const isVerbatim = (name: string): boolean =>
      saved.has(name) && sameEntries(saved.get(name), before.get(name));
    return new Map([...toFields(values)].filter(([name]) => isVerbatim(name)));
  }

  function startFrom(values: Values): void {
    const texts = textsFor(values);
    savedValues = values;
    rebuild(values, texts, true);
  }

  function restart(): void {
    version = latest.version;
    waiting = false;
    startFrom(latest.values);
    onRefresh();
  }

  /** Mounting again costs the caret and the undo history, so it waits until it proves needed. */
  function refresh(mayRebuild: boolean): void {
    const { values } = latest;
    version = latest.version;
    waiting = false;
    const agrees = (): boolean =>
      includesValues(toValues(tracker.read(), values, tracker.saved()), values);
    const texts = textsFor(values);
    savedValues = values;
    show({ values, key: shown.key }, () => {
      if (mayRebuild && !agrees()) rebuild(values, texts, true);
      else if (tracker.isTouched()) tracker.markSaved(tracker.read());
    });
    onRefresh();
  }

  /** After the form's own save, with more typed since: a hidden `version` must still move on. */
  function refreshUnedited(): void {
    const { values } = latest;
    const edited = changedNames(tracker.saved(), tracker.read()).map(
      (name) => pathOf(name, values)[0],
    );
    const unedited = Object.entries(values).filter(([key]) => !edited.includes(key));
    savedValues = values;
    version = latest.version;
    if (!afterRender)
      show({ ...shown, values: { ...shown.values, ...Object.fromEntries(unedited) } });
  }

  return {
    version: () => version,
    read: () => typed(tracker.read()),
    receive(record, clean) {
      const before = latest;
      latest = record;
      if (sameValues(before.values, record.values)) {
        if (before.version !== record.version) version = record.version;
        return;
      }
      const cause = ownSave;
      ownSave = undefined;
      // A server that trims the text must not do so under the hands of someone who is typing.
      if (clean && tracker.isPinned()) restart();
      else if (clean) refresh(!cause?.byAutosave);
      else if (cause) refreshUnedited();
      else waiting = true;
    },
    rendered(current) {
      // Not within React's commit, where a controlled field would not take an event at once.
      queueMicrotask(() => {
        if (current !== shown) return;
        const then = afterRender;
        afterRender = undefined;
        then?.();
      });
    },
    edit(fields, basedOn = version) {
      tracker.touch();
      const files = [...tracker.read()].filter(([, entries]) => !entries.every(isText));
      const values = typed(fields);
      version = basedOn;
      rebuild(values, new Map([...fields, ...files]), false);
      return values;
    },
    saved(fields, byAutosave) {
      savedValues = typed(fields);
      waiting = false;
      ownSave = { byAutosave };
      tracker.markSaved(fields);
    },
    setSaved(values) {
      savedValues = { ...savedValues, ...values };
      const saved = tracker.saved();
      const known = [...toFields(values)].filter(([name]) => saved.has(name));
      tracker.markSaved(new Map([...saved, ...known]));
    },
    reset(values) {
      if (values) startFrom(values);
      else if (waiting) restart();
      else {
        version = latest.version;
        rebuild(savedValues, tracker.saved(), true);
      }
    },
    restart,
  };
}
