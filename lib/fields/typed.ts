// From a form's texts back to values with the shape and types of its `defaultValues`.
import { type Hints, typedLike } from "./convert";
import { toPath } from "./paths";
import { type Fields, isRecord, isText, listOf, own } from "./values";

/** The fields under one name, such as `rows` for `rows.0.text` and `rows[1].text`. */
interface Branch {
  texts?: string[];
  hints?: Hints;
  children: Map<string, Branch>;
}

type Row = [key: string, row: Branch];

const newBranch = (): Branch => ({ children: new Map() });
const isIndex = (key: string): boolean => /^\d+$/.test(key);
const byNumber = ([a]: unknown[], [b]: unknown[]): number => Number(a) - Number(b);

const hasTexts = ({ texts = [], children }: Branch): boolean =>
  texts.length > 0 || [...children.values()].some(hasTexts);

/** Equal for branches that hold the same. */
const contentOf = ({ texts, children }: Branch = newBranch()): string =>
  JSON.stringify(texts) + Array.from(children, ([key, child]) => `${key}:(${contentOf(child)})`);

/** The keys that lead to a field's value. A name that `defaults` cannot place stays one key. */
export function pathOf(name: string, defaults: object): [string, ...string[]] {
  const [top = "", ...rest] = toPath(name).split(".");
  return !Object.hasOwn(defaults, name) && Object.hasOwn(defaults, top) ? [top, ...rest] : [name];
}

/** Numbered rows go by their numbers. Those named after ids keep the order that the form has. */
function rowsOf({ children }: Branch = newBranch()): Row[] {
  const rows = [...children].filter(([, row]) => hasTexts(row));
  return rows.every(([key]) => isIndex(key)) ? rows.sort(byNumber) : rows;
}

/** A field that is missing from a known form is not the same as a form that is not known. */
const partOf = (shown: Branch | undefined, key: string): Branch | undefined =>
  shown && (shown.children.get(key) ?? newBranch());

function buildRows(
  branch: Branch,
  shown: Branch | undefined,
  saved: unknown,
  like: unknown,
): unknown[] {
  const shownRows = rowsOf(shown);
  const byKey = new Map(shownRows.map(([key], at) => [key, isIndex(key) ? key : String(at)]));
  const byContent = new Map(shownRows.map(([key, row]) => [contentOf(row), key]));
  const built = rowsOf(branch).map(([key, row]) => {
    // A row that has only moved is still the saved one, with all that it has no field for.
    const hasStayed = contentOf(row) === contentOf(partOf(shown, key));
    const from = (!hasStayed && byContent.get(contentOf(row))) || key;
    const value = own(saved, byKey.get(from) ?? from);
    const isNew = value === undefined;
    return [key, build(row, partOf(shown, isNew ? "0" : from), value, value ?? own(like, "0"))];
  });
  // A removed row has fields that are empty. One with none is in a panel that was never opened.
  const isNumbered = shown && [...branch.children.keys()].every(isIndex);
  const unseen = Object.entries((isNumbered && saved) || []).filter(
    ([key]) => !branch.children.has(key),
  );
  return (unseen.length > 0 ? [...built, ...unseen].sort(byNumber) : built).map(([, row]) => row);
}

/** `shown` is how the form shows the `saved` value. A new row has none, and only a type `like` it. */
function build(branch: Branch, shown: Branch | undefined, saved: unknown, like = saved): unknown {
  const { texts, children, hints } = branch;
  if (saved !== undefined && contentOf(branch) === contentOf(shown)) return saved;
  if (texts && children.size === 0)
    return typedLike(texts, like, { ...hints, shown: shown?.texts });
  const isList = Array.isArray(like) || (!isRecord(like) && [...children.keys()].every(isIndex));
  if (isList) return buildRows(branch, shown, saved, like);
  const members = Array.from(children, ([key, child]) => [
    key,
    build(child, partOf(shown, key), own(saved, key), own(like, key)),
  ]);
  return { ...(saved as object), ...Object.fromEntries(members) };
}

/**
 * `shown` is the form as it shows `defaults`. A field that still reads the same keeps the very value
 * that `defaults` has, as no text tells all of a value.
 */
export function toTyped<Values extends object>(
  fields: Fields,
  defaults: Values,
  shown?: Fields,
  hintsOf?: (name: string) => Hints,
): Values {
  function treeOf(all: Iterable<readonly [string, unknown]>): Branch {
    const root = newBranch();
    for (const [name, value] of all) {
      const entries = listOf(value);
      if (!entries.every(isText)) continue;
      let branch = root;
      for (const key of pathOf(name, defaults)) {
        if (!branch.children.has(key)) branch.children.set(key, newBranch());
        branch = branch.children.get(key) as Branch;
      }
      branch.texts = (branch.texts ?? []).concat(entries);
      branch.hints = hintsOf?.(name);
    }
    return root;
  }
  const removed = [...(shown?.keys() ?? [])].filter((name) => !fields.has(name));
  const now = treeOf([...fields, ...removed.map((name) => [name, []] as const)]);
  return build(now, shown && treeOf(shown), defaults) as Values;
}
