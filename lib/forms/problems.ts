// Finds the sentences in a failed result, each with the field that it is about.
import { errorKeys } from "@/lib/drafts/internal";
import { isRecord, isText } from "@/lib/fields";

/** A field's dotted name, and a sentence. One that is about no field has an empty name. */
export type Problem = [name: string, sentence: string];

const wrappers = ["fieldErrors", "formErrors", "_errors"];
/** The members of a node of `z.treeifyError`. Anywhere else they are the names of fields. */
const treeKeys = ["errors", "properties", "items"];

const isSentence = (value: unknown): boolean => isText(isRecord(value) ? value.message : value);

/** The field that an issue names. A GraphQL error, which has `locations`, names a query's part. */
function pathOf({ path, locations }: Record<string, unknown>): unknown[] {
  if (!Array.isArray(path) || locations) return [];
  return path.map((step) => (isRecord(step) ? step.key : step));
}

function inMembers(value: Record<string, unknown>, path: unknown[]): Problem[] {
  const isTree =
    Array.isArray(value.errors) && Object.keys(value).every((key) => treeKeys.includes(key));
  return Object.entries(value).flatMap(([key, item]) =>
    inValue(item, isTree || wrappers.includes(key) ? path : [...path, key]),
  );
}

function inValue(value: unknown, path: unknown[]): Problem[] {
  if (isText(value)) return value ? [[path.join("."), value]] : [];
  if (Array.isArray(value)) {
    return value.flatMap((item, row) => inValue(item, isSentence(item) ? path : [...path, row]));
  }
  if (!isRecord(value)) return [];
  if (!isSentence(value)) return inMembers(value, path);
  return inValue(value.message, [...path, ...pathOf(value)]);
}

/** What an envelope, or a validation's error, holds under the usual keys. */
export function problemsIn(envelope: unknown): Problem[] {
  if (!isRecord(envelope)) return [];
  return [...errorKeys, "issues"].flatMap((key) => {
    const value = envelope[key];
    // A ZodError's own message is all its issues as JSON.
    if (isRecord(value) && Array.isArray(value.issues) && isRecord(value.issues[0])) {
      return inValue(value.issues, []);
    }
    // Under these keys, "message" is the name of a field.
    const isByField = /errors$/i.test(key) && isRecord(value) && !(value instanceof Error);
    return isByField ? inMembers(value, []) : inValue(value, []);
  });
}
