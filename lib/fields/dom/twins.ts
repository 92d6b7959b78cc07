// A widget's visible input or editor, and the hidden input beside it, are one field.

const numberOrDate = /^[\d\s.,:+\-/TZ]*$/;

/**
 * Whether a hidden input has what the user typed, in whatever format. Being neighbours is not enough:
 * the hidden one may be a slug, a total or the record's id.
 */
export function carries(hidden: string, typed: string, isEditor: boolean): boolean {
  if (isEditor) {
    // The two ends, as a hidden input may follow only after a pause.
    const ends = [
      typed.slice(0, 200).match(/[\p{L}\p{N}]+/u)?.[0],
      typed
        .slice(-200)
        .match(/[\p{L}\p{N}]+/gu)
        ?.at(-1),
    ];
    return ends.every((word) => hidden.includes(word ?? typed));
  }
  const numbers = typed.match(/\d+/g);
  if (!numbers || !numberOrDate.test(hidden)) return hidden.includes(typed);
  const digits = hidden.replace(/\D/g, "");
  return numbers.every((number) => digits.includes(number.replace(/^0+|0+$/g, "")));
}

/** Many editors first fill their hidden input when they get the focus, with an empty document. */
export function isEmptyAndFocused(editor: Element): boolean {
  const isEmpty =
    !editor.textContent?.trim() && !editor.querySelector("img[src], video, iframe, hr, table");
  return isEmpty && editor.hasAttribute("contenteditable") && editor.matches(":focus-within");
}
