// What drafts need to know of a form, and what follows from it for a stored draft.
import {
  changedNames,
  type Fields,
  isBlank,
  type Source,
  sameFields,
  sameValue,
  toTexts,
  withFields,
} from "@/lib/fields";
import type { DraftContent, StoredDraft } from "./storage";
import type { DraftOffer, DraftOptions, FieldChange } from "./types";

/** Edits: they lead from `saved` to `text`. */
export interface Edits {
  text: Fields;
  saved: Fields;
}

export interface DraftOwner<Values> {
  source: Source;
  /** None until the user has edited the form. */
  saved: () => Fields | undefined;
  /** What a save in flight has sent. */
  sent?: () => Fields | undefined;
  isDirty: () => boolean;
  isSaving?: () => boolean;
  options: () => Pick<DraftOptions<Values>, "version" | "data" | "maxAge" | "recover">;
  /** Puts fields into the form, as an edit. */
  restore: (fields: Fields, offer: DraftOffer<Values>) => void;
  /** Whether a draft can be put into this form. By default, any can. */
  accepts?: (draft: StoredDraft) => boolean;
  /** Whether Restore sets every stored field. Earlier releases could not tell which were edited. */
  restoresAll?: boolean;
  /**
   * The form has come back with the text that it left unsaved, as that lives outside it. Takes
   * `saved` as what is saved, unless it knows better, and says whether it did.
   */
  resume?: (saved: Fields) => boolean;
}

/** What is left of `edits` once `sent` is saved. None if that has no part of them. */
export function unsentPart(edits: Edits | undefined, sent: Fields): Edits | undefined {
  if (!edits) return undefined;
  const { text, saved } = edits;
  const names = changedNames(saved, text).filter((name) =>
    sameValue(text.get(name), sent.get(name)),
  );
  return names.length > 0 ? { text: withFields(text, saved, names), saved } : undefined;
}

/** Finding a label takes a look at the whole form, and nobody reads more than this. */
const mostLabels = 50;

/** None if a draft may hold nothing of these edits, as with a password alone. */
export function contentOf<Values>(
  { source, options }: DraftOwner<Values>,
  { text, saved }: Edits,
): DraftContent | undefined {
  const packed = source.pack(text, saved);
  if (!(packed.edited?.length || packed.files || packed.order)) return undefined;
  const { version, data } = options();
  return { version, ...packed, data: data instanceof Function ? data(packed.edited ?? []) : data };
}

/** A draft of an earlier release has the unedited fields too. This takes them all as edited. */
function whole(source: Source, draft: StoredDraft): StoredDraft {
  const { values, edited = [], types } = draft;
  const tops = new Set(edited.flatMap((path) => [path, path.split(".")[0]]));
  if (Object.keys(values).every((key) => tops.has(key) || isBlank(values[key]))) return draft;
  const needsNames = source.kind === "model" && !types && draft.edited;
  return { ...draft, edited: needsNames ? Object.keys(values) : undefined };
}

/** The form as it would be with a draft's edits. */
export function applied<Values>(
  { source, options, restoresAll }: DraftOwner<Values>,
  draft: StoredDraft,
): ReturnType<Source["unpack"]> {
  // With its record gone, the draft is all that is left of the other fields too.
  const isOrphan = draft.version !== undefined && options().version === undefined;
  return source.unpack(restoresAll || isOrphan ? whole(source, draft) : draft, source.read());
}

/** Whether the form already has all of a draft's text. */
export function shows<Values>(owner: DraftOwner<Values>, draft: StoredDraft): boolean {
  const { fields, unfit } = applied(owner, draft);
  return !draft.files && !unfit && sameFields(owner.source.read(), fields);
}

export function changesOf<Values>(owner: DraftOwner<Values>, draft: StoredDraft): FieldChange[] {
  const { source } = owner;
  const [now, next] = [source.read(), applied(owner, draft).fields];
  const before = toTexts(source.pack(now, next).values);
  const after = toTexts(source.pack(next, now).values);
  return changedNames(before, after).map((name, index) => {
    const [old = [], texts = []] = [before.get(name), after.get(name)];
    const isRead = index < mostLabels;
    const describe = (list: readonly string[]) =>
      isRead ? source.describe(name, list) : list.join(", ");
    return {
      name,
      label: isRead ? source.labelOf(name) : name,
      before: describe(old),
      after: describe(texts),
      // A checkbox sends "on", or nothing at all.
      ...([...old, ...texts].join() === "on" && { isSwitch: true }),
    };
  });
}

export function offerOf<Values>(owner: DraftOwner<Values>, draft: StoredDraft): DraftOffer<Values> {
  const { source } = owner;
  const { savedAt, version, incomplete, files, secrets, data } = draft;
  const latest = owner.options().version;
  return {
    values: source.toValues(applied(owner, draft).fields) as Values,
    savedAt: new Date(savedAt),
    version,
    outdated: latest !== undefined && version !== latest,
    incomplete: incomplete === 1,
    files,
    secrets: secrets?.map(source.labelOf),
    data,
    changes: changesOf(owner, draft),
  };
}
