// What the editor's text is based on, and how that goes into a draft and comes back.
// Drafts outlive releases, so every form of `data` that was ever written must still be read.
import type { Article } from "../article";
import { type ArticleFields, cleanFields, type FieldName, fieldNames, toFields } from "../fields";
import type { SaveTarget } from "../schema";
import { isPick, type Picks } from "./picks";
import { type Base, baseOf } from "./saver";

export interface Progress {
  /** What the form showed before any edit. None until a new article is first saved. */
  base?: Base;
  /** For each field that a draft has brought back, the text that the draft's edit began from. */
  restored?: Partial<ArticleFields>;
  picks: Picks;
}

/** What a draft holds beside the edited fields. */
export interface DraftData {
  base?: { target: SaveTarget; fields?: Partial<ArticleFields> };
  picks: Picks;
}

/** The editor's page: the id in its address, and what is stored under that. */
export interface Page {
  id?: number;
  article?: Article;
}

export interface RestoredDraft {
  version?: unknown;
  data?: unknown;
  /** The fields that it has changed in the form. */
  changes?: { name: string }[];
}

function only(
  fields: Partial<ArticleFields>,
  test: (name: FieldName) => boolean,
): Partial<ArticleFields> {
  const names = fieldNames.filter((name) => fields[name] !== undefined && test(name));
  return Object.fromEntries(names.map((name) => [name, fields[name]]));
}

function isShown(target: SaveTarget, { article }: Page): boolean {
  return "id" in target && target.id === article?.id;
}

/** What a save of `typed` is merged against. */
export function baseFor({ base, restored = {} }: Progress, typed: ArticleFields): Base | undefined {
  if (!base?.fields) return base;
  const mine = cleanFields(typed);
  // A restored field that is back at its old text would pass for untouched, and their change win.
  const older = only(restored, (name) => restored[name] !== mine[name]);
  return { target: base.target, fields: { ...base.fields, ...older } };
}

/**
 * After a merged save with more typed, the form takes in the other writer's changes to the fields that
 * it can. An edit of such a field begins from their text.
 */
export function caughtUp(progress: Progress, shown: ArticleFields, { article }: Page): Progress {
  const { target, fields } = progress.base ?? {};
  if (!article || !fields || !target || !("id" in target)) return progress;
  if (target.id !== article.id || target.version >= article.version) return progress;
  const stored = toFields(article);
  const taken = only(stored, (name) => stored[name] === shown[name]);
  return { ...progress, base: { target, fields: { ...fields, ...taken } } };
}

/**
 * Of the base's fields, a draft keeps those that were edited, and the title to be listed by. It keeps
 * all if the page will not show them again, as when a new article was saved and then typed in.
 */
export function toDraftData(progress: Progress, typed: ArticleFields, page: Page): DraftData {
  const { picks } = progress;
  const base = baseFor(progress, typed);
  if (!base?.fields || !isShown(base.target, page)) return { base, picks };
  const { target, fields } = base;
  const needed = only(fields, (name) => name === "title" || fields[name] !== typed[name]);
  return { base: { target, fields: needed }, picks };
}

function asRecord(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? { ...value } : {};
}

function readTarget({ id, version, creationKey }: Record<string, unknown>): SaveTarget | undefined {
  if (typeof creationKey === "string") return { creationKey };
  return typeof id === "number" && typeof version === "number" ? { id, version } : undefined;
}

/** The texts that a draft's edits began from. A draft of the first release has none. */
export function baseFieldsIn(data: unknown): Partial<ArticleFields> | undefined {
  const fields = asRecord(asRecord(asRecord(data).base).fields);
  const isSound =
    "title" in fields && Object.values(fields).every((text) => typeof text === "string");
  return isSound ? (fields as Partial<ArticleFields>) : undefined;
}

/**
 * The progress once a draft is in the form, which then has `values`. `missing` are the fields of the
 * draft's article that neither the draft's edits nor the page supply.
 */
export function afterRestore(
  before: Progress,
  draft: RestoredDraft,
  values: ArticleFields,
  page: Page,
): { progress: Progress; missing: Partial<ArticleFields> } {
  const data = asRecord(draft.data);
  const target =
    readTarget(asRecord(asRecord(data.base).target)) ??
    readTarget({ id: page.id, version: draft.version });
  if (!target) return { progress: before, missing: {} };

  const fields = baseFieldsIn(data);
  const validPicks = Object.entries(asRecord(data.picks)).filter(([, pick]) => isPick(pick));
  const picks = { ...before.picks, ...(Object.fromEntries(validPicks) as Picks) };
  const isChanged = (name: FieldName): boolean =>
    draft.changes?.some((change) => change.name === name) ?? true;

  if (!page.article || !("id" in target) || !isShown(target, page)) {
    const loaded = toFields(page.article);
    const missing = only(fields ?? {}, (name) => !isChanged(name) && values[name] === loaded[name]);
    // A draft that has outlived its article becomes a new one.
    const isOrphan = "id" in target && target.id === page.id;
    const base = isOrphan ? undefined : { target, fields: fields && { ...loaded, ...fields } };
    return { progress: { base, picks }, missing };
  }

  const current =
    before.base && isShown(before.base.target, page) ? before.base : baseOf(page.article);
  const version = "id" in current.target ? current.target.version : target.version;
  const isKnown = fields !== undefined || target.version === version;
  // Naming the earlier version makes the save fetch the stored article, and merge with it.
  const earlier = { id: target.id, version: Math.min(target.version, version) };
  return {
    progress: {
      base: { target: earlier, fields: isKnown ? current.fields : undefined },
      restored: {
        ...only(before.restored ?? {}, (name) => !isChanged(name)),
        ...only(fields ?? {}, isChanged),
      },
      picks,
    },
    missing: {},
  };
}
