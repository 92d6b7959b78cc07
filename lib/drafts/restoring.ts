// Restore checks its result. An effect may clear a field that depends on another, a select may not
// have its options yet, and a widget may take no value from outside.
import {
  changedNames,
  type Fields,
  type FormValues,
  type Source,
  sameValue,
  toTexts,
  unnamedKey,
  withFields,
} from "@/lib/fields";

/** Each write can settle one more link in a chain of dependent fields. */
const mostWrites = 4;

export class Restoring {
  private readonly restored: string[];
  /** The restored fields that are not known to have stayed. */
  private names: string[];
  private writesLeft = mostWrites;
  private resumesLeft = mostWrites;
  /** The form as the last write has left it. None while more writes may come. */
  private result?: Fields;

  /** `unfit` is text that no field can ever take. */
  constructor(
    private readonly source: Source,
    private readonly wanted: Fields,
    private readonly unfit: FormValues = {},
  ) {
    this.restored = this.names = changedNames(source.read(), wanted);
  }

  /** Call it once the app's effects have run. It writes again what they have overwritten. */
  check(): void {
    const { source, wanted } = this;
    if (source.isWriting()) return;
    const now = source.read();
    const missing = this.names.filter((name) => !sameValue(wanted.get(name), now.get(name)));
    if (missing.length > 0 && this.writesLeft-- > 0) {
      const next = withFields(now, wanted, this.untouched(missing, now));
      this.result = undefined;
      source.write(next)();
    } else {
      this.names = missing;
      this.writesLeft = 0;
      this.result ??= now;
    }
  }

  /** The form may now take what it did not. */
  retry(): void {
    this.names = this.untouched(this.names, this.source.read());
    this.writesLeft = mostWrites;
  }

  /**
   * An effect may wait for a request before it overwrites a dependent field. The field that it
   * depends on stays, which tells it from a refetch. Says whether these will be written again.
   */
  resume(overwritten: string[]): boolean {
    const { restored } = this;
    const isPart =
      overwritten.length < restored.length && overwritten.every((name) => restored.includes(name));
    if (!isPart || this.resumesLeft-- <= 0) return false;
    this.names = [...new Set([...this.names, ...overwritten])];
    this.result = undefined;
    this.writesLeft = mostWrites;
    return true;
  }

  /** The user is at the form, and nothing is written under their hands. */
  stop(): void {
    this.writesLeft = 0;
  }

  get isOver(): boolean {
    return this.result !== undefined && this.unplaced() === undefined;
  }

  /** The text that has not stayed, for the user to copy. */
  unplaced(): FormValues | undefined {
    const { source, wanted, result, names } = this;
    if (!result) return undefined;
    const texts = toTexts(source.pack(wanted, withFields(wanted, result, names)).values);
    const missing = [...texts].flatMap(([name, list]) =>
      list.some(Boolean) ? [[name, list]] : [],
    );
    const all = { ...Object.fromEntries(missing), ...this.unfit };
    return Object.keys(all).length > 0 ? all : undefined;
  }

  /** The form's fields with that text, which stays in the draft. */
  withUnplaced(now: Fields): Fields {
    const unfit = Object.entries(this.unfit).map(
      ([name, texts]) => [unnamedKey(name), [texts].flat().join("\n")] as const,
    );
    return new Map([...withFields(now, this.wanted, this.untouched(this.names, now)), ...unfit]);
  }

  /** Those that the user has not typed in since. */
  private untouched(names: string[], now: Fields): string[] {
    const { result = now } = this;
    return names.filter((name) => sameValue(result.get(name), now.get(name)));
  }
}
