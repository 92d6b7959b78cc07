// Whose change is it? An input that the user sees changes by their hand. A hidden one changes with
// no event, whether for their click on a widget or for a script that renews a token.
import { toPath } from "../data";
import type { FormFields } from "../texts";
import { isControl, isPlainInput } from "./controls";
import type { Layout } from "./layout";
import { isToggle } from "./panels";
import { carries, isEmptyAndFocused } from "./twins";
import { isUnnamed } from "./unnamed";

const tokenName = /captcha|turnstile|csrf|xsrf|nonce|authenticity|(^|[^a-z])token$/i;

export const isTokenName = (name: string): boolean => tokenName.test(name);

/** Whether pressing this does only what the browser or a panel does, and works no widget. */
function isInert(target: Element): boolean {
  const pressed = target.closest("label, button, [role=tab], summary") ?? target;
  if (pressed instanceof HTMLLabelElement) return isControl(pressed.control);
  if (isControl(pressed))
    return isPlainInput(pressed) && !pressed.matches("[role], [readonly], [type=file]");
  const opensPanel = isToggle(pressed) && !pressed.hasAttribute("aria-haspopup");
  return opensPanel || pressed.matches("form, summary, button:not([type]), [type=submit]");
}

export class Authors {
  /** Fields that the user has changed. Whatever happens to them from then on counts too. */
  private readonly owned = new Set<string>();
  /** Fields that the user has typed in, with what the unseen inputs beside them held until then. */
  private readonly typed = new Map<string, string[]>();
  /** What a widget does may come at any time after its use, as with an upload. */
  private hasUsedWidget = false;
  /** Whether there is typing, unsent, from which a hidden value may follow. */
  private hasTyped = false;
  /** Those whose handlers have yet to show their effect. */
  private actions = 0;

  constructor(private readonly exclude: () => readonly string[]) {}

  pressed(target: Element): void {
    this.hasUsedWidget ||= !isInert(target);
  }

  /** For a click or a key anywhere in the page. Call the result once its handlers have run. */
  acts(): () => void {
    this.actions++;
    return () => this.actions--;
  }

  /** A hidden input has changed. If that answers an action, it may be read only after that has ended. */
  answered(name: string): void {
    if (this.actions > 0) this.owned.add(name);
  }

  typesIn(name: string, layout: Layout): void {
    this.hasTyped = true;
    if (this.typed.has(name)) return;
    this.typed.set(name, layout.mirrors.get(name)?.map(({ value }) => value) ?? []);
  }

  /** More typing, in a field that `typesIn` knows. */
  typesOn(): void {
    this.hasTyped = true;
  }

  /** A script has reported input, in a form that counts that as an edit. */
  claim(name: string): void {
    this.owned.add(name);
  }

  /** Whether the user has done anything that may change a hidden input. */
  hasCause(): boolean {
    return this.hasUsedWidget || this.hasTyped || this.actions > 0;
  }

  hasTypedIn(name: string): boolean {
    return this.typed.has(name);
  }

  /** The form has been submitted, or is back at what is saved. */
  settled(): void {
    this.hasTyped = false;
  }

  /** A write has given these fields other values, for the user. */
  wrote(names: string[], layout: Layout): void {
    for (const name of names) {
      this.owned.add(name);
      if (isUnnamed(name)) this.typesIn(name, layout);
    }
    this.hasTyped = false;
    this.hasUsedWidget = false;
  }

  /** Whether an unnamed field's text is in the hidden input beside it, which then speaks for both. */
  hasTwin(key: string, layout: Layout, now: FormFields): boolean {
    const [before, text = ""] = [this.typed.get(key), now.get(key)?.[0]];
    const isEditor = layout.unnamed.get(key)?.hasAttribute("contenteditable") ?? false;
    return (layout.mirrors.get(key) ?? []).some(({ name, value }, at) => {
      const hasFollowed = before?.[at] !== undefined && before[at] !== value;
      const counts = hasFollowed && !this.isExcluded(name) && !isTokenName(name);
      return counts && typeof text === "string" && carries(value, text, isEditor);
    });
  }

  /** Of the fields that have changed since `last`, those that are no edit. The rest are the user's from now on. */
  nobodys(names: string[], last: FormFields, layout: Layout, before: Layout): string[] {
    if (names.length === 0) return names;
    const focused = layout.names.get(document.activeElement as Element) ?? "";
    const editor = !this.typed.has(focused) && layout.unnamed.get(focused);
    const waking = editor && isEmptyAndFocused(editor) ? layout.mirrors.get(focused) : undefined;
    const hasCause = this.hasCause();

    return names.filter((name) => {
      if (this.typed.has(name)) return false;
      if (isUnnamed(name) || this.isExcluded(name)) return true;
      const controls = layout.named.get(name) ?? before.named.get(name);
      const isHidden = controls?.every((control) => !isPlainInput(control)) ?? true;
      if (isHidden && isTokenName(name)) return true;
      const isWaking = waking?.some((mirror) => mirror.name === name) ?? false;
      if (this.owned.has(name)) return isWaking && !last.get(name)?.some(Boolean);
      if (isWaking) return true;
      if (isHidden && controls && !hasCause) return true;
      // What a script sets up before the user comes is no sign that the field is theirs.
      if (hasCause) this.owned.add(name);
      return false;
    });
  }

  isExcluded(name: string): boolean {
    return this.exclude().some((excluded) => toPath(excluded) === toPath(name));
  }
}
