// A field with no name counts only once the user has typed in it. Until then it may be anything,
// such as a count of characters. And it is one field with the hidden input that takes its text.
import { isAmong, isTokenName, type SecretOptions } from "../secrets";
import type { FormFields } from "../texts";
import { carries } from "../words";
import type { Layout } from "./layout";

export class TypedFields {
  /** With what the unseen inputs beside each held until it was typed in. */
  private readonly mirrorsBefore = new Map<string, string[]>();

  constructor(private readonly options: SecretOptions) {}

  add(name: string, layout: Layout): void {
    if (this.has(name)) return;
    this.mirrorsBefore.set(name, layout.mirrors.get(name)?.map(({ value }) => value) ?? []);
  }

  has(name: string): boolean {
    return this.mirrorsBefore.has(name);
  }

  /** Whether an unnamed field's text is in the hidden input beside it, which then speaks for both. */
  hasTwin(key: string, layout: Layout, now: FormFields): boolean {
    const [before, text = ""] = [this.mirrorsBefore.get(key), now.get(key)?.[0]];
    const isEditor = layout.unnamed.get(key)?.hasAttribute("contenteditable") ?? false;
    return (layout.mirrors.get(key) ?? []).some(({ name, value }, at) => {
      const hasFollowed = before?.[at] !== undefined && before[at] !== value;
      const counts = hasFollowed && !isAmong(this.options.exclude(), name) && !isTokenName(name);
      return counts && typeof text === "string" && carries(value, text, isEditor);
    });
  }
}
