import { type Control, isCheckable, isControl } from "./controls";
import { type EarlyEdit, fieldsBefore, repeatEdit } from "./early-edits";
import { type Fields, readFields, sameFields } from "./fields";
import { watchForm } from "./watch";

export interface FormChange {
  /** Whether a field reported input. If not, the change is only possible. */
  typed: boolean;
  /** The field, where one is known. */
  control?: Control;
}

/**
 * Knows whether a form differs from what is saved. The baseline is taken when the user first
 * touches the form, because editors rewrite their value on load and scripts fill fields in.
 */
export interface FormTracker {
  /** Watches a form until the result is called. After that, `read` gives its last state. */
  start: (form: HTMLFormElement, countScripts?: boolean) => () => void;
  read: () => Fields;
  saved: () => Fields;
  isDirty: () => boolean;
  /** Takes the baseline now, unless there is one. */
  touch: () => void;
  isTouched: () => boolean;
  markSaved: (fields: Fields) => void;
  /** Drops the baseline: whatever the form holds at the next touch counts as saved. */
  untouch: () => void;
  /** Reads as `fields` until called with nothing, while the form is being rebuilt. */
  pin: (fields?: Fields) => void;
  isPinned: () => boolean;
  /** React resets a form after its action, even a failed one. This refuses that if text is unsaved. */
  refuseNextReset: (refuse?: boolean) => void;
  /** The listener runs during the event, before the page's own handlers, so it must be quick. */
  subscribe: (listener: (change: FormChange) => void) => () => void;
}

export function createTracker(earlyEdits: EarlyEdit[] = []): FormTracker {
  const listeners = new Set<(change: FormChange) => void>();
  let form: HTMLFormElement | undefined;
  let baseline: Fields | undefined;
  let pinned: Fields | undefined;
  let lastRead: Fields = new Map();
  let lastEdited: Control | undefined;
  let beforeClick: Fields | undefined;
  let refusesReset = false;

  function read(): Fields {
    if (form && !pinned) lastRead = readFields(form);
    return pinned ?? lastRead;
  }

  /** While the field being typed in has a new text, no other needs reading. */
  function lastEditStands(saved: Fields): boolean {
    if (!lastEdited || pinned || !form || lastEdited.form !== form) return false;
    if (isCheckable(lastEdited) || /file|select/.test(lastEdited.type)) return false;
    return saved.get(lastEdited.name)?.includes(lastEdited.value) === false;
  }

  function isDirty(): boolean {
    if (!baseline) return false;
    return lastEditStands(baseline) || !sameFields(baseline, read());
  }

  function touch(): void {
    baseline ??= read();
  }

  function emit(typed: boolean, target?: Node): void {
    const control = isControl(target) ? target : undefined;
    lastEdited = control ?? lastEdited;
    for (const listener of listeners) listener({ typed, control });
  }

  function untouch(): void {
    baseline = undefined;
    beforeClick = undefined;
    read();
    emit(false);
  }

  /** For an edit that came with no warning: the field's earlier value is from the last reading. */
  function touchLate(target: Element): void {
    const before = lastRead;
    baseline = isControl(target)
      ? new Map(read()).set(target.name, before.get(target.name) ?? [])
      : before;
  }

  /** A button outside the form has touched it only if its click changes a field. */
  function touchIfChanged(): void {
    beforeClick = read();
    setTimeout(() => {
      const before = beforeClick;
      beforeClick = undefined;
      if (baseline || !before || sameFields(before, read())) return;
      baseline = before;
      emit(false);
    });
  }

  function takeEarlyEdits(element: HTMLFormElement): void {
    const edits = earlyEdits.splice(0).filter(({ control }) => control.form === element);
    if (edits.length === 0) return;
    const saved = new Map([...read(), ...fieldsBefore(edits, element)]);
    // After React's commit, when a controlled field takes an event at once.
    queueMicrotask(() => {
      baseline = saved;
      edits.forEach(repeatEdit);
      emit(true);
    });
  }

  function start(element: HTMLFormElement, countScripts = false): () => void {
    // Widgets set themselves up again when a hidden page is shown, which is no edit.
    if (!isDirty()) baseline = undefined;
    form = element;
    read();
    takeEarlyEdits(element);

    const stopWatching = watchForm(element, {
      onTouch() {
        if (!pinned) touch();
      },
      onInput(target, byUser) {
        if (pinned) return;
        if (!baseline && (byUser || countScripts)) touchLate(target);
        emit(true, target);
      },
      onClick() {
        if (!baseline && !pinned) touchIfChanged();
        emit(false);
      },
      onMutation(target) {
        if (!baseline) read();
        emit(false, target);
      },
      onReset(event) {
        if (refusesReset && isDirty()) {
          event.preventDefault();
          // Some widgets reset themselves at the event, whether or not it is cancelled.
          event.stopPropagation();
        } else if (!pinned) untouch();
        refusesReset = false;
      },
    });
    return () => {
      stopWatching();
      read();
      form = undefined;
    };
  }

  return {
    start,
    read,
    saved: () => baseline ?? read(),
    isDirty,
    touch,
    isTouched: () => baseline !== undefined,
    markSaved(fields) {
      baseline = fields;
      emit(false);
    },
    untouch,
    pin(fields) {
      pinned = fields;
      read();
      emit(false);
    },
    isPinned: () => pinned !== undefined,
    refuseNextReset(refuse = true) {
      refusesReset = refuse;
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
