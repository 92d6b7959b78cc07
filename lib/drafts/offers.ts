import { type Fields, hasEditsOf, isPlain, sameValue } from "@/lib/fields";
import { type DraftOwner, type Edits, shows, unsentPart } from "./owner";
import {
  isFromThisTab,
  moveDraft,
  readDraft,
  removeDraft,
  type StoredDraft,
  tabOf,
  tryWrite,
} from "./storage";

/** `base` with `values` laid over it. A list counts as one value. */
export function mergeValues(base: object, values: object): Record<string, unknown> {
  const merged = Object.entries(values).map(([key, value]) => {
    const old: unknown = Reflect.get(base, key);
    return [key, isPlain(old) && isPlain(value) ? mergeValues(old, value) : value];
  });
  return { ...base, ...Object.fromEntries(merged) };
}

/** Two drafts of different fields, as one. */
function combine(first: StoredDraft, other: StoredDraft): StoredDraft {
  const both = (key: "edited" | "files" | "secrets") =>
    first[key] || other[key] ? [...(first[key] ?? []), ...(other[key] ?? [])] : undefined;
  return {
    ...first,
    values: mergeValues(other.values, first.values),
    edited: both("edited"),
    files: both("files"),
    secrets: both("secrets"),
    order: first.order ?? other.order,
    panels: first.panels || other.panels ? { ...other.panels, ...first.panels } : undefined,
    types: first.types && { ...other.types, ...first.types },
    incomplete: first.incomplete || other.incomplete,
  };
}

function canCombine(first: StoredDraft, other: StoredDraft): boolean {
  const overlaps = (a: string, b: string) =>
    `${a}.`.startsWith(`${b}.`) || `${b}.`.startsWith(`${a}.`);
  return (
    tabOf(first.storageKey) === tabOf(other.storageKey) &&
    sameValue(
      [first.version, first.data, !first.types],
      [other.version, other.data, !other.types],
    ) &&
    !first.edited?.some((name) => other.edited?.some((path) => overlaps(name, path)))
  );
}

/** The drafts that wait for an answer: this tab's first, and then the newest. */
export class Offers<Values> {
  private waiting: StoredDraft[] = [];
  /** Text that has left this very form. It is kept here too, as storage may be full. */
  private readonly fromThisForm = new WeakMap<StoredDraft, Edits | undefined>();

  constructor(private readonly owner: DraftOwner<Values>) {}

  /** The first, with what the same tab has typed into other fields, and the keys of them all. */
  get first(): { draft: StoredDraft; keys: string[] } | undefined {
    let [draft] = this.waiting;
    if (!draft) return undefined;
    const keys = [draft.storageKey];
    for (const other of this.waiting.slice(1)) {
      if (!canCombine(draft, other)) continue;
      draft = combine(draft, other);
      keys.push(other.storageKey);
    }
    return { draft, keys };
  }

  /** Takes what storage has, and gives the keys of those that do not fit the form. */
  load(drafts: StoredDraft[]): string[] {
    const kept = this.waiting.filter((draft) => this.fromThisForm.has(draft));
    const stored = drafts
      .filter(({ storageKey }) => !kept.some((draft) => draft.storageKey === storageKey))
      .sort((a, b) => Number(isFromThisTab(b.storageKey)) - Number(isFromThisTab(a.storageKey)));
    this.waiting = [...kept, ...stored.filter((draft) => this.accepts(draft))];
    return stored.filter((draft) => !this.waiting.includes(draft)).map((draft) => draft.storageKey);
  }

  /** Offers no text that the record has. It may load long after its form has mounted. */
  dropSaved(): void {
    if (this.waiting.length === 0 || this.owner.isDirty()) return;
    this.remove((draft) => !this.fromThisForm.has(draft) && shows(this.owner, draft));
  }

  /** Removes what has left this form and is in `sent`. Gives the edits that were with it. */
  dropSent(sent: Fields): Edits[] {
    const partOf = (draft: StoredDraft) => unsentPart(this.fromThisForm.get(draft), sent);
    const rest = this.waiting.flatMap((draft) => partOf(draft) ?? []);
    this.remove((draft) => partOf(draft) !== undefined);
    return rest.reverse();
  }

  /** Takes out the text that the form has lost and now shows again, and gives its edits. */
  takeReturned(): Edits[] {
    return this.waiting.flatMap((draft) => {
      const edits = this.fromThisForm.get(draft);
      if (!edits || !hasEditsOf(this.owner.source.read(), edits.text, edits.saved)) return [];
      this.remove((other) => other === draft);
      return edits;
    });
  }

  /** Follows another tab's change to a draft. */
  refresh(storageKey: string): void {
    this.waiting = this.waiting.flatMap((draft) => {
      const stored = draft.storageKey === storageKey ? readDraft(storageKey) : draft;
      if (!stored || !this.accepts(stored)) return [];
      return this.fromThisForm.has(draft) ? draft : stored;
    });
  }

  find(storageKey: string): StoredDraft | undefined {
    return this.waiting.find((draft) => draft.storageKey === storageKey);
  }

  take(keys: string[]): void {
    this.waiting = this.waiting.filter(({ storageKey }) => !keys.includes(storageKey));
  }

  /** Offers text that the form had, and has lost with no word from the user. */
  add(draft: StoredDraft, edits?: Edits): void {
    this.fromThisForm.set(draft, edits);
    this.waiting.unshift(draft);
  }

  /** Deletes them all. Returns what brings them back. */
  dismiss(): (() => void) | undefined {
    const all = this.waiting;
    this.remove(() => true);
    if (all.length === 0) return undefined;
    return () => {
      for (const draft of [...all].reverse()) {
        tryWrite(draft);
        this.add(draft);
      }
    };
  }

  /** Only what was typed in this form goes along. */
  moveTo(scope: string): void {
    this.waiting = this.waiting.filter((draft) => this.fromThisForm.get(draft));
    for (const draft of this.waiting) moveDraft(draft, scope);
  }

  private remove(isUnwanted: (draft: StoredDraft) => boolean): void {
    const unwanted = this.waiting.filter(isUnwanted);
    for (const { storageKey } of unwanted) removeDraft(storageKey);
    this.waiting = this.waiting.filter((draft) => !unwanted.includes(draft));
  }

  private accepts(draft: StoredDraft): boolean {
    return this.owner.accepts?.(draft) ?? true;
  }
}
