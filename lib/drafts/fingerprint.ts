// Tells what a field began from, with no copy of what the record held. Drafts store these numbers.
import { isBlank, isEmpty, listOf } from "@/lib/fields";

/** That of a field which was not there. */
const absent = -1;

export function fingerprint(value: unknown): number {
  if (value === undefined) return absent;
  if (isBlank(value)) return 0;
  let text: string;
  try {
    text = JSON.stringify(value) ?? "";
  } catch {
    // A bigint, or an instance that leads back to itself.
    text = String(value);
  }
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}

/** Whether a value is one of these. It may have been a text, a list of one, or a number then. */
export function isAmong(starts: readonly number[], value: unknown): boolean {
  const [only, other] = listOf(value);
  const spellings = other === undefined ? [only, [only], String(only)] : [value];
  if (isEmpty(value)) spellings.push(undefined, "", [""]);
  return spellings.some((spelling) => starts.includes(fingerprint(spelling)));
}
