// Fields whose elements are gone, though the user has not removed them.
import type { Entries, FormFields } from "../texts";
import type { Layout } from "./layout";
import { isOpen, titleOf, togglesIn } from "./panels";
import { entriesOf } from "./read";
import { isUnnamed, readUnnamed } from "./unnamed";

/** Its tab, accordion or popover has closed. */
interface InPanel {
  reason: "closed";
  /** That of its toggle. */
  title: string;
  /** The innermost first. None while its toggle is out of the page too. */
  toggles: Element[];
  isDisabled: boolean;
  /** Whether a write has put it here, so that its element has never had these entries. */
  isWritten: boolean;
}

/** A disabled widget has taken its hidden input away, or an unnamed field's text lives on in state. */
type Reason = InPanel | { reason: "disabled"; host: Element } | { reason: "unnamed" };
export type Absent = Reason & { entries: Entries };

const isClosed = (toggle: Element): boolean => toggle.isConnected && !isOpen(toggle);

function isDisabledWidget(host: Element): boolean {
  const disabled = "[aria-disabled=true]:not(button, a), input:disabled";
  const isOff = host.matches(disabled) || host.querySelector(disabled) !== null;
  return host.isConnected && isOff && !host.querySelector("[name]");
}

function reasonFor(name: string, { toggles, hosts, named }: Layout): Reason | undefined {
  const around = toggles.get(name) ?? [];
  if (around[0] && around.some(isClosed)) {
    const isDisabled = named.get(name)?.every(({ disabled }) => disabled) ?? false;
    return {
      reason: "closed",
      title: titleOf(around[0]),
      toggles: around,
      isDisabled,
      isWritten: false,
    };
  }
  const host = hosts.get(name)?.find(isDisabledWidget);
  if (host) return { reason: "disabled", host };
  return isUnnamed(name) ? { reason: "unnamed" } : undefined;
}

/** A title that several toggles share, as those of rows may, names none of them. */
function togglesByTitle(): Map<string, Element | undefined> {
  const toggles = new Map<string, Element | undefined>();
  for (const toggle of togglesIn(document.body)) {
    const title = titleOf(toggle);
    toggles.set(title, toggles.has(title) ? undefined : toggle);
  }
  return toggles;
}

export class AbsentFields {
  readonly all = new Map<string, Absent>();
  /** For each field that is known to live in a panel: the title of its toggle. */
  readonly titles = new Map<string, string>();

  /** Keeps those of `last` that `now` lacks for a good reason. `before` is the layout of `last`. */
  keep(before: Layout, last: FormFields, now: FormFields): string[] {
    const gone = [...last].filter(([name]) => !now.has(name) && !this.all.has(name));
    return gone.flatMap(([name, lastEntries]) => {
      const reason = reasonFor(name, before);
      if (!reason) return [];
      // Removed elements still have their values, and these may be newer than the last reading.
      const [controls, element] = [before.named.get(name), before.unnamed.get(name)];
      const isInput = element && !element.hasAttribute("contenteditable");
      const entries = controls ? entriesOf(controls) : isInput ? readUnnamed(element) : lastEntries;
      this.all.set(name, { ...reason, entries });
      return reason.reason === "closed" ? [name] : [];
    });
  }

  /** Lets go of those whose reason has ended without their coming back, as when their row is removed. */
  review(layout: Layout, justOpened: ReadonlySet<Element>): void {
    const titles = new Map<Element, string>();
    for (const [name, [toggle]] of layout.toggles) {
      if (toggle && !titles.has(toggle)) titles.set(toggle, titleOf(toggle));
      this.titles.set(name, (toggle && titles.get(toggle)) ?? "");
    }
    if (this.all.size === 0) return;

    const filled = new Set([...layout.toggles.values()].flat());
    const byTitle = togglesByTitle();
    for (const [name, field] of this.all) {
      if (field.reason === "disabled" && !isDisabledWidget(field.host)) this.all.delete(name);
      if (field.reason !== "closed") continue;
      if (!field.toggles[0]?.isConnected && field.toggles.some(isClosed)) field.toggles = [];
      const found = field.toggles.length === 0 && byTitle.get(field.title);
      if (found) field.toggles = [found];
      const [toggle] = field.toggles;
      if (!toggle || field.toggles.some(isClosed)) continue;
      // An open panel may take a while to show its fields.
      const isLoading = toggle.isConnected && (justOpened.has(toggle) || !filled.has(toggle));
      if (!isLoading) this.all.delete(name);
    }
  }

  /** The form has been given `fields`. Those that it does not show `now` wait for their panels. */
  replace(fields: FormFields, now: FormFields): void {
    this.all.clear();
    for (const [name, entries] of fields) {
      const title = this.titles.get(name);
      if (now.has(name) || title === undefined) continue;
      const place = { reason: "closed", title, toggles: [] as Element[] } as const;
      this.all.set(name, { ...place, isDisabled: false, isWritten: true, entries });
    }
  }

  fields(): FormFields {
    return new Map(Array.from(this.all, ([name, { entries }]) => [name, entries]));
  }

  /** What the browser would send of them, were their panels open. */
  toSend(): [string, Entries][] {
    return [...this.all]
      .filter(([name, field]) => field.reason === "closed" && !field.isDisabled && !isUnnamed(name))
      .map(([name, { entries }]) => [name, entries]);
  }
}
