import { type Fields, type FormValues, type Packed, sameValue, toTexts } from "@/lib/fields";

/**
 * Restored text that the form has not taken: that of a row which is not there, or of a widget
 * which was given no new value. It stays in the draft, and is shown to the user.
 */
export interface Unplaced {
  /** Looks at the form, and gives what is still missing from it. */
  check: (fields: Fields) => FormValues | undefined;
  /** The missing text of the fields that the user has not typed in since. */
  toKeep: (fields: Fields) => FormValues;
}

/** For text that no field can ever take. */
export function unfitText(text: FormValues): Unplaced {
  return { check: () => text, toKeep: () => ({}) };
}

/** For the DOM's fields. `before` is the form as it was when the draft was restored. */
export function trackUnplaced({ values, edited }: Packed, before: Fields): Unplaced {
  const wanted = toTexts(values);
  const hasText = (name: string): boolean => wanted.get(name)?.some(Boolean) ?? false;
  const missing = new Set((edited ?? [...wanted.keys()]).filter(hasText));

  function valuesOf(names: string[]): FormValues {
    return Object.fromEntries(names.map((name) => [name, [...(wanted.get(name) ?? [])]]));
  }

  /** Whether the form has only the first of a list's rows. */
  function isPart(name: string, fields: Fields): boolean {
    const rows = [fields.get(name) ?? []].flat();
    return sameValue(rows, wanted.get(name)?.slice(0, rows.length));
  }

  return {
    check(fields) {
      for (const name of missing) {
        if (sameValue(wanted.get(name), fields.get(name))) missing.delete(name);
      }
      return missing.size > 0 ? valuesOf([...missing]) : undefined;
    },
    toKeep: (fields) =>
      valuesOf(
        [...missing].filter(
          (name) => sameValue(before.get(name), fields.get(name)) || isPart(name, fields),
        ),
      ),
  };
}
