// Text that is probably not wanted: its save has likely worked, or the user has pressed Cancel. A
// copy stays for a day, in case that is wrong. It needs no answer.
import {
  changedNames,
  type Fields,
  hasEditsOf,
  isBlank,
  sameValue,
  withFields,
} from "@/lib/fields";
import { contentOf, type DraftOwner, type Edits, shows, unsentPart } from "./owner";
import {
  moveDraft,
  newDraft,
  newStorageKey,
  removeDraft,
  type StoredDraft,
  tryWrite,
} from "./storage";

const oneDay = 24 * 60 * 60 * 1000;

interface Copy {
  draft: StoredDraft;
  /** For one that this form has made. */
  edits?: Edits;
  /** The copy of an earlier save, whose text this one has gone on from. */
  replaced?: Copy;
  /** Whether the user has typed since it could be offered. */
  isPassedOver?: boolean;
}

/** Tells one stored value from another, with no second copy of a long text. */
function fingerprint(json: unknown): number {
  const text = isBlank(json) ? "" : JSON.stringify(json);
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}

const isIn = (fields: Fields, { edits }: Copy): boolean =>
  edits !== undefined && hasEditsOf(fields, edits.text, edits.saved);

export class QuietCopies<Values> {
  /** The newest first. */
  private copies: Copy[] = [];

  constructor(private readonly owner: DraftOwner<Values>) {}

  load(drafts: StoredDraft[]): void {
    const own = this.copies.filter(({ edits }) => edits);
    const isOwn = (key: string) => own.some(({ draft }) => draft.storageKey === key);
    const others = drafts.filter(({ storageKey }) => !isOwn(storageKey));
    this.copies = [...own, ...others.map((draft) => ({ draft }))];
  }

  /** Says whether storage had room. With no scope it is kept only in case its save fails after all. */
  keep(scope: string | undefined, { text, saved }: Edits): boolean {
    const replaced = this.copies.find((copy) => isIn(saved, copy) || isIn(text, copy));
    const { text: earlier, saved: start } = replaced?.edits ?? { text: saved, saved };
    const edits = { text, saved: withFields(saved, start, changedNames(start, earlier)) };
    const content = contentOf(this.owner, edits);
    if (!content) return true;

    // Any save since the form started may be the last that took.
    const old = this.owner.source.pack(saved).values;
    const before = Object.keys(content.values).map((name) => {
      const earlierOnes = replaced?.draft.before?.[name] ?? [];
      return [name, [...earlierOnes, fingerprint(old[name])]];
    });
    const draft = newDraft(scope ? newStorageKey(scope) : "", content, oneDay);
    draft.before = Object.fromEntries(before);
    this.remove((copy) => copy === replaced);
    this.copies.unshift({
      draft,
      edits,
      replaced: replaced && { ...replaced, replaced: undefined },
    });
    return !scope || tryWrite(draft) === undefined;
  }

  /** A save is confirmed, and so are those that it has gone on from. Gives the edits that it lacked. */
  dropSent({ text, saved }: Edits): Edits[] {
    this.remove((copy) => isIn(saved, copy));
    const rest = this.copies.flatMap(({ edits }) => unsentPart(edits, text) ?? []);
    this.remove(({ edits }) => unsentPart(edits, text) !== undefined);
    return rest.reverse();
  }

  /** A save has failed after all. Says whether there was a copy of its text. */
  takeBack({ text, saved }: Edits): boolean {
    const copy = this.copies.find((other) => isIn(text, other) && !isIn(saved, other));
    this.remove((other) => other === copy);
    if (copy?.replaced) {
      if (copy.replaced.draft.storageKey) tryWrite(copy.replaced.draft);
      this.copies.unshift(copy.replaced);
    }
    return copy !== undefined;
  }

  /** If the record has the text of an earlier visit, that save took. */
  dropSaved(): void {
    const isSaved = ({ draft, edits }: Copy) =>
      !edits && !this.owner.isDirty() && shows(this.owner, { ...draft, files: undefined });
    this.remove(isSaved);
  }

  /** The newest copy whose save seems not to have taken. */
  toOffer(): StoredDraft | undefined {
    if (this.owner.isSaving?.()) return undefined;
    return this.copies.find(
      (copy) => copy.draft.storageKey && !copy.isPassedOver && this.isMissed(copy),
    )?.draft;
  }

  /** The user types on, so the line that offers them goes. */
  passOver(): void {
    for (const copy of this.copies) copy.isPassedOver = true;
  }

  /** It has been recovered, or another tab has removed it. */
  take(storageKey: string): void {
    this.copies = this.copies.filter(({ draft }) => draft.storageKey !== storageKey);
  }

  /** Only what was typed in this form goes along. */
  moveTo(scope: string): void {
    this.copies = this.copies.filter(({ edits }) => edits);
    for (const { draft } of this.copies) if (draft.storageKey) moveDraft(draft, scope);
  }

  remove(isUnwanted: (copy: Copy) => boolean): void {
    const unwanted = this.copies.filter(isUnwanted);
    for (const { draft } of unwanted) removeDraft(draft.storageKey);
    this.copies = this.copies.filter((copy) => !unwanted.includes(copy));
  }

  /** Whether the form lacks the text, and each edited field starts as it did before, or as the copy has it. */
  private isMissed(copy: Copy): boolean {
    const { source, saved } = this.owner;
    const { before = {}, values } = copy.draft;
    if (copy.edits) return !isIn(source.read(), copy) && this.isEmptied(copy.edits);
    const start = source.pack(saved() ?? source.read()).values;
    const startsAsBefore = Object.entries(before).every(([name, earlier]) =>
      [...earlier, fingerprint(values[name])].includes(fingerprint(start[name])),
    );
    return startsAsBefore && !shows(this.owner, { ...copy.draft, files: undefined });
  }

  private isEmptied({ text, saved }: Edits): boolean {
    const now = this.owner.source.read();
    return changedNames(saved, text).every((name) =>
      [saved, text].some((fields) => sameValue(fields.get(name), now.get(name))),
    );
  }
}
