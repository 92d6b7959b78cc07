// The order of fields counts, as rows can be moved. So it must not change when a panel opens or closes.
import type { Entries, FormFields } from "../texts";

/** `now`, with each of `absent` after the field that it followed in `last`. */
export function inOldPlaces(now: FormFields, absent: FormFields, last: FormFields): FormFields {
  if (absent.size === 0) return now;
  const followers = new Map<string | undefined, string[]>();
  let before: string | undefined;
  for (const name of new Set([...last.keys(), ...absent.keys()])) {
    if (now.has(name)) before = name;
    else if (followers.has(before)) followers.get(before)?.push(name);
    else followers.set(before, [name]);
  }

  const fields = new Map<string, Entries>();
  for (const lead of [undefined, ...now.keys()]) {
    for (const name of [lead, ...(followers.get(lead) ?? [])]) {
      const entries = name === undefined ? undefined : (now.get(name) ?? absent.get(name));
      if (name !== undefined && entries) fields.set(name, entries);
    }
  }
  return fields;
}

/**
 * An owner adds adopted fields at the end of what is saved. So fields that arrive together are read
 * as a batch, after those that were there before, and in the form's order among themselves.
 */
export class Batches {
  private readonly numbers = new Map<string, number>();
  private count = 0;

  /** Any new field that is not in `batch`, such as an added row's, joins its neighbour's. */
  sort(fields: FormFields, batch: string[]): FormFields {
    if (batch.length > 0) this.count++;
    if (this.count === 0) return fields;

    const { numbers } = this;
    const isFirst = numbers.size === 0;
    for (const name of batch) numbers.set(name, this.count);
    let neighbour = 0;
    for (const name of fields.keys()) {
      if (!numbers.has(name)) numbers.set(name, isFirst ? 0 : neighbour);
      neighbour = numbers.get(name) ?? 0;
    }
    return new Map([...fields].sort(([a], [b]) => (numbers.get(a) ?? 0) - (numbers.get(b) ?? 0)));
  }
}
