// What drafts need to know of a form, and what follows from it for a stored draft.
import { changedNames, type Fields, type Source, sameFields, toTexts } from "@/lib/fields";
import type { DraftContent, StoredDraft } from "./storage";
import type { DraftOffer, DraftOptions, FieldChange } from "./types";

export interface DraftOwner<Values> {
  source: Source;
  /** None until the user has touched the form. */
  saved: () => Fields | undefined;
  isDirty: () => boolean;
  options: () => Pick<DraftOptions<Values>, "version" | "data" | "maxAge">;
  /** Puts fields into the form, as an edit. */
  restore: (fields: Fields, offer: DraftOffer<Values>) => void;
  /** Whether a draft can be put into this form. By default, any can. */
  accepts?: (draft: StoredDraft) => boolean;
  /** Whether Restore sets every field, as the owner cannot tell which were edited. */
  restoresAll?: boolean;
  /**
   * The form has come back with the text that it left unsaved, as that lives outside it. Takes
   * `saved` as what is saved, unless it knows better, and says whether it did.
   */
  resume?: (saved: Fields) => boolean;
}

/** Finding a label takes a look at the whole form, and nobody reads more than this. */
const mostLabels = 50;

export function contentOf<Values>(
  { source, options }: DraftOwner<Values>,
  fields: Fields,
  saved: Fields,
): DraftContent {
  const { version, data } = options();
  return { version, ...source.pack(fields, saved), data: data instanceof Function ? data() : data };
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

function whole(source: Source, draft: StoredDraft): StoredDraft {
  const needsNames = source.kind === "model" && !draft.types && draft.edited;
  return { ...draft, edited: needsNames ? Object.keys(draft.values) : undefined };
}

/** Whether the form already has all of a draft's text. */
export function shows<Values>(owner: DraftOwner<Values>, draft: StoredDraft): boolean {
  const { fields, unfit } = applied(owner, draft);
  if (draft.files || unfit) return false;
  const current = owner.source.read();
  if (draft.edited?.length) return changedNames(current, fields).length === 0;
  // All that differs may be the order of rows. Fields that were added since do not count.
  const stored = (all: Fields): Fields =>
    new Map([...all].filter(([name]) => Object.hasOwn(draft.values, name)));
  return changedNames(current, fields).length === 0 && sameFields(stored(current), stored(fields));
}

export function changesOf<Values>(owner: DraftOwner<Values>, draft: StoredDraft): FieldChange[] {
  const { source } = owner;
  const textsOf = (fields: Fields) => toTexts(source.pack(fields, fields).values);
  const [before, after] = [textsOf(source.read()), textsOf(applied(owner, draft).fields)];
  return changedNames(before, after).map((name, index) => ({
    name,
    label: index < mostLabels ? source.labelOf(name) : name,
    before: before.get(name)?.join(", ") ?? "",
    after: after.get(name)?.join(", ") ?? "",
  }));
}

export function offerOf<Values>(owner: DraftOwner<Values>, draft: StoredDraft): DraftOffer<Values> {
  const { source } = owner;
  const { savedAt, version, incomplete, files, data } = draft;
  const latest = owner.options().version;
  return {
    values: source.toValues(source.unpack(whole(source, draft), source.read()).fields) as Values,
    savedAt: new Date(savedAt),
    version,
    outdated: latest !== undefined && version !== latest,
    incomplete: incomplete === 1,
    files,
    data,
    changes: changesOf(owner, draft),
  };
}
