// A form whose values are what its elements would send.
import { sameFields } from "../compare";
import { toPath } from "../data";
import { createListeners } from "../listeners";
import type { Fields, Source, SourceOwner } from "../source";
import { type FormFields, toTexts } from "../texts";
import { toValues } from "../typed";
import { type Control, controlsOf, isCheckable, isControl, isSecret } from "./controls";
import { type EarlyEdit, fieldsBefore, repeatEdit } from "./early-edits";
import { fillFields } from "./fill";
import { labelIn } from "./labels";
import { packTexts, unpackTexts } from "./pack";
import { readFields, toFormValues } from "./read";
import { refuseReset, watchForm } from "./watch";

/** All the fields that come back to this source were read from it. */
const asSent = (fields: Fields): FormFields => fields as FormFields;

/**
 * The form counts as touched only once the user is at it, because editors rewrite their value on
 * load and scripts fill fields in.
 */
export function createDomSource(owner: SourceOwner, earlyEdits: EarlyEdit[] = []): Source {
  const { emit, subscribe } = createListeners();
  /** Only grows: a password stays private after "show password" has made it a text field. */
  const secrets = new Set<string>();
  let form: HTMLFormElement | undefined;
  let isWatching = false;
  /** What the form reads as, from a `write` until its elements have followed. */
  let written: FormFields | undefined;
  let lastRead: FormFields = new Map();
  let lastEdited: Control | undefined;

  function read(): FormFields {
    if (form && isWatching && !written) lastRead = readFields(form);
    return written ?? lastRead;
  }

  /** While the field being typed in has a new text, no other needs reading. */
  function lastEditStands(saved: FormFields): boolean {
    if (!lastEdited || written || !isWatching || lastEdited.form !== form) return false;
    if (isCheckable(lastEdited) || /file|select/.test(lastEdited.type)) return false;
    return saved.get(lastEdited.name)?.includes(lastEdited.value) === false;
  }

  function noteSecrets(controls: Control[]): void {
    for (const control of controls) if (isSecret(control)) secrets.add(toPath(control.name));
  }

  function publicNames(): (name: string) => boolean {
    if (form) noteSecrets(controlsOf(form));
    for (const name of owner.exclude()) secrets.add(toPath(name));
    return (name) => !secrets.has(toPath(name));
  }

  function report(type: "input" | "possible", target?: Node): void {
    if (isControl(target)) {
      lastEdited = target;
      noteSecrets([target]);
    }
    emit({ type });
  }

  const awaitsTouch = (): boolean => !written && !owner.saved();

  /** For an edit that came with no warning: the field's earlier value is from the last reading. */
  function touchLate(target: Element): void {
    const earlier = lastRead;
    const before = isControl(target)
      ? new Map(read()).set(target.name, earlier.get(target.name) ?? [])
      : earlier;
    emit({ type: "touch", before });
  }

  /** A button outside the form has touched it only if its click changes a field. */
  function touchIfChanged(): void {
    const before = read();
    let isCurrent = true;
    const unsubscribe = subscribe(({ type }) => {
      isCurrent &&= type !== "reset";
    });
    setTimeout(() => {
      unsubscribe();
      if (isCurrent && awaitsTouch() && !sameFields(before, read()))
        emit({ type: "touch", before });
    });
  }

  function takeEarlyEdits(element: HTMLFormElement): void {
    const edits = earlyEdits.splice(0).filter(({ control }) => control.form === element);
    if (edits.length === 0) return;
    const before = new Map([...read(), ...fieldsBefore(edits, element)]);
    // After React's commit, when a controlled field takes an event at once.
    queueMicrotask(() => {
      emit({ type: "touch", before });
      edits.forEach(repeatEdit);
      report("input");
    });
  }

  function watch(element: HTMLFormElement): () => void {
    form = element;
    isWatching = true;
    read();
    noteSecrets(controlsOf(element));
    takeEarlyEdits(element);

    const stopWatching = watchForm(element, {
      onTouch() {
        if (awaitsTouch()) emit({ type: "touch", before: read() });
      },
      onInput(target, byUser) {
        if (written) return;
        if (awaitsTouch() && (byUser || owner.countsScripts())) touchLate(target);
        report("input", target);
      },
      onClick() {
        if (awaitsTouch()) touchIfChanged();
        report("possible");
      },
      onMutation(target) {
        if (!owner.saved()) read();
        report("possible", target);
      },
      onReset(event) {
        if (!written) emit({ type: "reset", before: read(), refuse: () => refuseReset(event) });
      },
    });
    return () => {
      stopWatching();
      read();
      isWatching = false;
    };
  }

  return {
    kind: "dom",
    watch,
    subscribe,
    read,
    differsFrom: (saved) => lastEditStands(asSent(saved)) || !sameFields(saved, read()),
    formData: (submitter) => new FormData(form, submitter),
    labelOf: (name) => labelIn(form, name),
    write(fields) {
      written = asSent(fields);
      return () => {
        if (written !== fields) return;
        if (form) fillFields(form, written);
        lastRead = written;
        written = undefined;
        read();
        report("possible");
      };
    },
    isWriting: () => written !== undefined,
    pack: (fields, saved) =>
      packTexts(toFormValues(asSent(fields), form), asSent(fields), asSent(saved), publicNames()),
    unpack: (packed, onto) => ({ fields: unpackTexts(packed, asSent(onto), publicNames()) }),
    toValues: (fields, like) =>
      like
        ? toValues(asSent(fields), like.values, asSent(like.fields))
        : toFormValues(asSent(fields), form),
    toFields: toTexts,
  };
}
