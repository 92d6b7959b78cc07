// Tells the owner what happens at the form. It counts as touched only once the user is at it, because
// editors rewrite their value on load and scripts fill fields in.
import { sameFields } from "../compare";
import type { Listeners } from "../listeners";
import type { SourceOwner } from "../source";
import type { Contents } from "./contents";
import { holdsText, isCheckable, isNative, isPlainInput } from "./controls";
import { forgetDrop, noteDrop } from "./drops";
import { type EarlyEdit, fieldsBefore, repeatEdit } from "./early-edits";
import { QuickRead } from "./quick-read";
import { editors, isUnnamed } from "./unnamed";
import { type FormListeners, isTyping, refuseReset } from "./watch";

export class Activity implements FormListeners {
  constructor(
    private readonly owner: SourceOwner,
    private readonly contents: Contents,
    private readonly listeners: Listeners,
  ) {}

  readonly isInPopover = (element: Element): boolean =>
    this.contents.layout().panels.popovers.some((popover) => popover.contains(element));

  readonly onTouch = (event: Event, target: Element): void => {
    const { contents } = this;
    const { authors } = contents.reader;
    if (this.awaitsTouch()) this.listeners.emit({ type: "touch", before: contents.read() });
    if (this.typesOn(target)) return;
    contents.userActs(target);
    const zone = event instanceof DragEvent ? noteDrop(event) : undefined;
    const field = zone ?? target.closest(editors) ?? target;
    const name = contents.layout().names.get(field);
    const types = name !== undefined && isTyping(event);
    // What a script has done to the field until now is no edit.
    const startsTyping = types && !zone && !authors.hasTypedIn(name);
    if (startsTyping && (isUnnamed(name) || authors.isExcluded(name))) contents.read();

    authors.pressed(target);
    if (!types) return;
    authors.typesIn(name, contents.layout());
    if (zone || (!isNative(field) && event.type !== "keydown")) this.report("input");
  };

  readonly onInput = (event: Event, target: Element, byUser: boolean): void => {
    const { contents } = this;
    if (contents.written || contents.busy) return;
    if (!this.awaitsTouch() && this.typesOn(target)) {
      contents.reader.authors.typesOn();
      this.report("input");
      return;
    }
    const field = target.closest(editors) ?? target;
    const layout = contents.layout();
    const name = layout.names.get(field);
    const counts = byUser || this.owner.countsScripts();
    if (name !== undefined) {
      forgetDrop(field);
      contents.secrets.note(field, name, event.composedPath()[0] as Element);
      const { authors, unveiled } = contents.reader;
      if (byUser) {
        unveiled.delete(name);
        authors.pressed(field);
        const isText = isNative(field) && holdsText(field) && isPlainInput(field);
        if (isText) contents.reader.typing = { element: field, name, quick: new QuickRead() };
      }
      if (byUser || this.isRelayed(field, name)) authors.typesIn(name, layout);
      else if (counts) authors.claim(name);
    }
    if (counts && this.awaitsTouch()) this.touchLate(name);
    this.report("input");
  };

  readonly onClick = (target: Element, isInForm: boolean): void => {
    const { contents } = this;
    if (contents.busy) return;
    contents.reader.typing = undefined;
    contents.userActs(target);
    const touch = this.awaitsTouch() ? this.touchIfChanged() : undefined;
    const end = contents.reader.authors.acts();
    setTimeout(() => {
      if (!isInForm || touch) contents.read();
      touch?.();
      end();
    });
    this.report("possible");
  };

  readonly onElsewhere = (): void => void setTimeout(this.contents.reader.authors.acts());

  readonly onMutation = (targets: Node[]): void => {
    const { contents } = this;
    if (contents.busy) return;
    const { authors } = contents.reader;
    const layout = contents.layout();
    for (const field of targets.filter(isNative)) {
      if (field === contents.reader.typing?.element) continue;
      const name = layout.names.get(field);
      if (name === undefined) continue;
      contents.secrets.note(field, name);
      authors.answered(name);
      if (isCheckable(field) && this.isRelayed(field, name)) authors.typesIn(name, layout);
    }
    if (!this.owner.saved()) contents.read();
    this.report("possible");
  };

  readonly onReset = (event: Event): void => {
    const { contents } = this;
    if (contents.written) return;
    const refuse = (): void => refuseReset(event);
    this.listeners.emit({ type: "reset", before: contents.read(), refuse });
    if (!event.defaultPrevented) contents.reset();
  };

  readonly onSubmit = (): void => {
    this.contents.reader.typing = undefined;
    this.contents.read();
    this.contents.reader.authors.settled();
  };

  readonly onFormData = (data: FormData): void => {
    if (this.contents.busy !== "reading") this.contents.complete(data);
  };

  takeEarlyEdits(edits: EarlyEdit[]): void {
    const { contents } = this;
    const layout = contents.layout();
    const own = edits.filter(({ control }) => layout.names.has(control));
    if (own.length === 0) return;
    const earlier = fieldsBefore(own, layout);
    for (const name of earlier.keys()) contents.reader.authors.typesIn(name, layout);
    const before = new Map([...contents.read(), ...earlier]);
    // After React's commit, when a controlled field takes an event at once.
    queueMicrotask(() => {
      this.listeners.emit({ type: "touch", before });
      own.forEach(repeatEdit);
      this.report("input");
    });
  }

  private report(type: "input" | "possible"): void {
    this.listeners.emit({ type });
  }

  /** Whether a run of typing goes on, of which all has been noted. Any other target ends it. */
  private typesOn(target: Element): boolean {
    const { reader } = this.contents;
    if (reader.typing?.element !== target) reader.typing = undefined;
    return reader.typing !== undefined;
  }

  private awaitsTouch(): boolean {
    return !this.contents.written && !this.owner.saved();
  }

  /** A widget passes the user's choice on to its unseen select or checkbox, by a synthetic event. */
  private isRelayed(field: Element, name: string): boolean {
    const isUnseen = isUnnamed(name) && isNative(field) && !isPlainInput(field);
    return isUnseen && this.contents.reader.authors.hasCause();
  }

  /** For an edit that came with no warning: the field's earlier value is from the last reading. */
  private touchLate(name: string | undefined): void {
    const earlier = this.contents.reader.fields;
    const before =
      name === undefined
        ? earlier
        : new Map(this.contents.read()).set(name, earlier.get(name) ?? []);
    this.listeners.emit({ type: "touch", before });
  }

  /** A button outside the form has touched it only if its click changes a field. Call the result then. */
  private touchIfChanged(): () => void {
    let before = this.contents.read();
    let isCurrent = true;
    const unsubscribe = this.listeners.subscribe((change) => {
      if (change.type === "adopt")
        before = new Map([...before, ...(change.fields as typeof before)]);
      isCurrent &&= change.type !== "reset";
    });
    return () => {
      unsubscribe();
      const hasChanged = !sameFields(before, this.contents.reader.fields);
      if (isCurrent && this.awaitsTouch() && hasChanged)
        this.listeners.emit({ type: "touch", before });
    };
  }
}
