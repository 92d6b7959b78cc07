// What a form's elements hold: reads them, hears of their changes, and puts other values in.
import { followsChange, textFieldOf } from "../acts";
import { Secrets } from "../secrets";
import type { SourceOwner } from "../source";
import type { FormFields } from "../texts";
import { type Reading, Tracker } from "../tracker";
import { currentTurn, type Turn } from "../turns";
import { isNative, isPlainInput } from "./controls";
import { forgetDrop, noteDrop } from "./drops";
import { type EarlyEdit, fieldsBefore, repeatEdit } from "./early-edits";
import { contains } from "./elements";
import { fillFields, fillGroup } from "./fill";
import { watchForm } from "./form-events";
import type { Layout } from "./layout";
import { LayoutWatch } from "./layout-watch";
import { isOnToggle } from "./panels";
import { QuickRead } from "./quick-read";
import { entriesOf } from "./read";
import { Reader } from "./reader";
import { isUnnamed } from "./unnamed";

export class Contents {
  readonly reader: Reader;
  readonly secrets: Secrets;
  readonly tracker: Tracker;
  form?: HTMLFormElement;
  /** What the form reads as, from a `write` until its elements have followed. */
  private written?: FormFields;
  /** What the source itself is doing to the form, whose events are then no news. */
  private busy?: "reading" | "filling";
  /** None while the form is not watched. */
  private watch?: LayoutWatch;

  constructor(owner: SourceOwner) {
    this.reader = new Reader(owner);
    this.secrets = new Secrets(owner);
    this.tracker = new Tracker(
      {
        take: () => this.take(),
        isBusy: () => this.written !== undefined || this.busy !== undefined,
        owns: (target) => this.layout().panels.popovers.some((panel) => contains(panel, target)),
        onEvent: (event, target, turn) => this.onEvent(event, target, turn),
      },
      owner,
    );
  }

  /** Follows the form until the result is called. */
  start(form: HTMLFormElement, earlyEdits: EarlyEdit[]): () => void {
    const { tracker } = this;
    // At once, as the elements of a panel that has closed may soon be emptied.
    const watch = new LayoutWatch(form, () => {
      tracker.shared.read();
      tracker.shared.mayHaveChanged();
    });
    [this.form, this.watch] = [form, watch];
    const stops = [
      tracker.watch(form),
      watchForm(form, tracker, {
        onReset: () => this.onReset(),
        onField: (field) => this.noteField(field),
        onFormData: (data) => this.busy !== "reading" && this.complete(data),
      }),
    ];
    this.takeEarlyEdits(earlyEdits);
    return () => {
      for (const stop of stops) stop();
      watch.stop();
      this.watch = undefined;
    };
  }

  layout(): Layout {
    return this.watch?.current() ?? this.reader.layout;
  }

  write(fields: FormFields): () => void {
    const { reader, tracker } = this;
    const changed = tracker.willWrite(fields).filter((name) => fields.has(name));
    // The elements are mounted again, even if no value changes.
    tracker.willChange(changed);
    this.written = fields;
    return () => {
      if (this.written !== fields) return;
      this.watch?.forget();
      this.watch?.justOpened.clear();
      reader.quick = undefined;
      for (const name of changed.filter(isUnnamed)) reader.typed.add(name, this.layout());
      this.forgetDrops();
      // A widget's visible half has followed its hidden one, so it is left as it is.
      const isTyped = (key: string) => reader.typed.has(key) && !reader.twins.has(key);
      this.fill(new Map([...fields].filter(([name]) => !isUnnamed(name) || isTyped(name))));
      this.written = undefined;
      this.take(fields);
      tracker.shared.mayHaveChanged();
    };
  }

  private onEvent(event: Event, target: Element, turn: Turn | undefined): void {
    const { reader, watch } = this;
    if (!turn) {
      this.noteField(target);
      return;
    }
    // The user moves on from opening panels, so what happens in them from now on is their doing.
    if (!isOnToggle(target)) watch?.justOpened.clear();
    const zone = event.type === "drop" ? noteDrop(event as DragEvent) : undefined;
    const field = zone ?? textFieldOf(target) ?? target;
    const isTyping = turn.act === "typing";
    reader.quick = isTyping && isNative(field) ? (reader.quick ?? new QuickRead()) : undefined;

    const layout = this.layout();
    const name = layout.names.get(field);
    const isInput = followsChange(event, target);
    // Editors often fire no `input`, and take Enter as it is pressed.
    const types = isTyping || (event.type === "keydown" && turn.act === "press");
    if (name === undefined || !(zone || isInput || types)) return;
    if (isInput) forgetDrop(field);
    this.secrets.note(field, name, event.composedPath()[0] as Element);
    reader.typed.add(name, layout);
    if (zone || (!isNative(field) && !isInput && event.type !== "keydown")) {
      this.tracker.emit({ type: "input" });
    }
  }

  /** A script has changed a field. A widget passes the user's choice on to its unseen one so. */
  private noteField(field: Element): void {
    const layout = this.layout();
    const name = layout.names.get(field);
    if (name === undefined || this.busy) return;
    this.secrets.note(field, name);
    const act = currentTurn()?.act;
    const isUnseen = isUnnamed(name) && isNative(field) && !isPlainInput(field);
    if (isUnseen && act && act !== "look") this.reader.typed.add(name, layout);
  }

  /** What is out of the browser's reach goes with the elements' values. */
  private onReset(): void {
    this.reader.dropAbsent();
    this.forgetDrops();
  }

  private takeEarlyEdits(edits: EarlyEdit[]): void {
    const layout = this.layout();
    const own = edits.filter(({ control }) => layout.names.has(control));
    if (own.length === 0) return;
    const earlier = fieldsBefore(own, layout);
    for (const name of earlier.keys()) this.reader.typed.add(name, layout);
    const before = new Map([...this.reader.fields, ...earlier]);
    // After React's commit, when a controlled field takes an event at once.
    queueMicrotask(() =>
      this.tracker.typeAgain(before, earlier.keys(), () => own.forEach(repeatEdit)),
    );
  }

  /** Adds what the browser does not send: the fields of closed panels, and of popovers in portals. */
  private complete(data: FormData): void {
    const { outside } = this.reader.layout;
    const open = outside.filter((control) => !control.matches(":disabled"));
    const closed = this.reader.absent.toSend().filter(([name]) => !data.has(name));
    for (const control of open)
      for (const entry of entriesOf([control])) data.append(control.name, entry);
    for (const [name, entries] of closed) for (const entry of entries) data.append(name, entry);
  }

  private take(written?: FormFields): Reading {
    const { form, watch, reader } = this;
    if (!form || !watch) return { fields: reader.fields };
    const before = reader.layout;
    const closed = this.doing("reading", () => reader.read(form, watch, written));
    if (reader.layout !== before) {
      for (const [element, name] of reader.layout.names) this.secrets.note(element, name);
    }
    // Not within React's commit, where a controlled field would not take an event at once.
    if (closed.length > 0)
      queueMicrotask(() => this.tracker.emit({ type: "close", names: closed }));
    if (reader.toRefill.size > 0) queueMicrotask(() => this.refill());
    return { fields: reader.fields, isPassive: reader.isPassive };
  }

  private refill(): void {
    const fields = new Map(this.reader.toRefill);
    this.reader.toRefill.clear();
    if (fields.size === 0 || this.written) return;
    this.fill(fields);
    this.tracker.willChange(fields.keys());
  }

  private fill(fields: FormFields): void {
    const { named, unnamed } = this.layout();
    this.doing("filling", () => {
      fillFields(named, fields);
      for (const [key, element] of unnamed) {
        const entries = fields.get(key);
        if (entries && isNative(element)) fillGroup([element], entries);
      }
    });
  }

  private forgetDrops(): void {
    for (const element of this.layout().names.keys()) forgetDrop(element);
  }

  private doing<Result>(task: "reading" | "filling", run: () => Result): Result {
    const before = this.busy;
    this.busy = task;
    try {
      return run();
    } finally {
      this.busy = before;
    }
  }
}
