// What a form's elements hold: reads them, and puts other values in.
import { changedNames } from "../compare";
import type { Change, SourceOwner } from "../source";
import type { FormFields } from "../texts";
import { isNative } from "./controls";
import { forgetDrop } from "./drops";
import { fillFields, fillGroup } from "./fill";
import type { Layout } from "./layout";
import { LayoutWatch } from "./layout-watch";
import { isOnToggle } from "./panels";
import { entriesOf } from "./read";
import { Reader } from "./reader";
import { Secrets } from "./secrets";
import { isUnnamed } from "./unnamed";

export class Contents {
  readonly reader: Reader;
  readonly secrets: Secrets;
  form?: HTMLFormElement;
  /** What the form reads as, from a `write` until its elements have followed. */
  written?: FormFields;
  /** What the source itself is doing to the form, whose events are then no news. */
  busy?: "reading" | "filling";
  /** None while the form is not watched. */
  private watch?: LayoutWatch;

  constructor(
    owner: SourceOwner,
    private readonly emit: (change: Change) => void,
  ) {
    this.reader = new Reader(owner);
    this.secrets = new Secrets(owner.exclude);
  }

  /** Follows the form until the result is called. After that, `read` gives its last state. */
  start(form: HTMLFormElement): () => void {
    const watch = new LayoutWatch(form, () => {
      this.read();
      this.emit({ type: "possible" });
    });
    this.form = form;
    this.watch = watch;
    this.read();
    return () => {
      this.read();
      watch.stop();
      this.watch = undefined;
    };
  }

  layout(): Layout {
    return this.watch?.current() ?? this.reader.layout;
  }

  readonly read = (): FormFields => this.written ?? this.takeReading();

  /** While the field being typed in has a new text, no other needs reading. */
  hasNewText(saved: FormFields): boolean {
    const { typing } = this.reader;
    if (!typing || !this.watch || this.written || !typing.element.isConnected) return false;
    const { name, element } = typing;
    const { value } = element;
    // An unnamed one may be empty, which is no entry, or have a hidden input that speaks for it.
    const isUnsure = isUnnamed(name) && (value === "" || this.layout().mirrors.get(name)?.length);
    return !isUnsure && saved.get(name)?.includes(value) === false;
  }

  /** The user moves on from opening panels, so what happens in them from now on is their doing. */
  userActs(target: Element): void {
    const { watch } = this;
    if (!watch || watch.justOpened.size === 0 || isOnToggle(target)) return;
    this.read();
    watch.justOpened.clear();
    this.reader.unveiled.clear();
  }

  write(fields: FormFields): () => void {
    const { authors } = this.reader;
    const changed = changedNames(this.read(), fields).filter((name) => fields.has(name));
    this.written = fields;
    return () => {
      if (this.written !== fields) return;
      this.watch?.forget();
      this.reader.unveiled.clear();
      this.reader.typing = undefined;
      authors.wrote(changed, this.layout());
      this.forgetDrops();
      // A widget's visible half has followed its hidden one, so it is left as it is.
      const isTyped = (key: string) => authors.hasTypedIn(key) && !this.reader.twins.has(key);
      this.fill(new Map([...fields].filter(([name]) => !isUnnamed(name) || isTyped(name))));
      this.written = undefined;
      this.takeReading(fields);
      this.emit({ type: "possible" });
    };
  }

  /** The browser is about to reset the elements, and what is out of its reach goes with them. */
  reset(): void {
    this.reader.dropAbsent();
    this.forgetDrops();
  }

  /** Adds what the browser does not send: the fields of closed panels, and of popovers in portals. */
  complete(data: FormData): void {
    const { outside } = this.reader.layout;
    const open = outside.filter((control) => !control.matches(":disabled"));
    const closed = this.reader.absent.toSend().filter(([name]) => !data.has(name));
    for (const control of open)
      for (const entry of entriesOf([control])) data.append(control.name, entry);
    for (const [name, entries] of closed) for (const entry of entries) data.append(name, entry);
  }

  private takeReading(written?: FormFields): FormFields {
    const { form, watch, reader } = this;
    if (!form || !watch || this.busy) {
      reader.fields = written ?? reader.fields;
      return reader.fields;
    }
    const { fields, adopted, closed } = this.doing("reading", () =>
      reader.read(form, watch, written),
    );
    this.secrets.noteAll(reader.layout);
    if (adopted.size > 0) this.emit({ type: "adopt", fields: adopted });
    if (closed.length > 0) this.emit({ type: "close", names: closed });
    // Not within React's commit, where a controlled field would not take an event at once.
    if (reader.toRefill.size > 0) queueMicrotask(() => this.refill());
    return fields;
  }

  private refill(): void {
    const fields = new Map(this.reader.toRefill);
    this.reader.toRefill.clear();
    if (fields.size === 0 || this.written) return;
    this.fill(fields);
    this.emit({ type: "possible" });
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
