// From a form's texts back to values with the shape and types of its `defaultValues`.
import { typedLike } from "./convert";
import { toPath } from "./paths";
import { type Fields, isRecord, isText, listOf, own, same } from "./values";

/** The fields under one name, such as `rows` for `rows.0.text` and `rows[1].text`. */
interface Branch {
  texts: string[];
  isNative: boolean;
  children: Map<string, Branch>;
}

/** A saved value, and the fields that show it. */
interface Original {
  value: unknown;
  shown: Branch | undefined;
  /** Whether it is known which fields the form has for the saved values. */
  isKnown: boolean;
}

const newBranch = (): Branch => ({ texts: [], isNative: false, children: new Map() });
const isIndex = (key: string): boolean => /^\d+$/.test(key);
const byNumber = ([a]: readonly [string, unknown], [b]: readonly [string, unknown]): number =>
  Number(a) - Number(b);

function isEmpty({ texts, children }: Branch): boolean {
  return texts.length === 0 && [...children.values()].every(isEmpty);
}

/** Equal for branches that hold the same. */
function contentOf({ texts, children }: Branch): string {
  const filled = [...children].filter(([, child]) => !isEmpty(child));
  return (
    JSON.stringify(texts) + filled.map(([key, child]) => `${key}:(${contentOf(child)})`).sort()
  );
}

/** The keys that lead to a field's value. A name that `defaults` cannot place stays one key. */
export function pathOf(name: string, defaults: object): string[] {
  if (Object.hasOwn(defaults, name)) return [name];
  const path = toPath(name).split(".");
  return Object.hasOwn(defaults, path[0] ?? "") ? path : [name];
}

function treeOf(fields: Fields, defaults: object, isNative: (name: string) => boolean): Branch {
  const root = newBranch();
  for (const [name, value] of fields) {
    const entries = listOf(value);
    if (!entries.every(isText)) continue;
    let branch = root;
    for (const key of pathOf(name, defaults)) {
      const child = branch.children.get(key) ?? newBranch();
      branch.children.set(key, child);
      branch = child;
    }
    branch.texts = branch.texts.concat(entries);
    branch.isNative = isNative(name);
  }
  return root;
}

function partOf({ value, shown, isKnown }: Original, key: string): Original {
  return { value: own(value, key), shown: shown?.children.get(key), isKnown };
}

/** Numbered rows go by their numbers. Those named after ids keep the order that the form has. */
function rowsOf({ children }: Branch): [string, Branch][] {
  const rows = [...children].filter(([, row]) => !isEmpty(row));
  return rows.every(([key]) => isIndex(key)) ? rows.sort(byNumber) : rows;
}

/** A row that has only moved is still the saved one, with all that it has no field for. */
function buildRows(branch: Branch, like: Original, isSaved: boolean): unknown[] {
  const savedRows = isSaved && like.shown ? rowsOf(like.shown) : [];
  const savedValues = Array.isArray(like.value) ? like.value : [];
  const originals = new Map(
    savedRows.map(([key, shown], at): [string, Original] => {
      return [key, { ...like, value: savedValues[isIndex(key) ? Number(key) : at], shown }];
    }),
  );
  const byContent = new Map(savedRows.map(([key, row]) => [contentOf(row), originals.get(key)]));

  function rowOf(key: string, row: Branch): unknown {
    const [content, inPlace] = [contentOf(row), originals.get(key) ?? partOf(like, key)];
    const hasStayed = inPlace.shown && contentOf(inPlace.shown) === content;
    const original = (!hasStayed && byContent.get(content)) || inPlace;
    if (original.value !== undefined) return build(row, original, isSaved);
    return build(row, partOf(like, "0"), false);
  }

  const built = rowsOf(branch).map(([key, row]) => [key, rowOf(key, row)] as const);
  // A removed row has fields that are empty. One with none is in a panel that was never opened.
  const isNumbered = isSaved && like.isKnown && [...branch.children.keys()].every(isIndex);
  const unseen = Object.entries(isNumbered ? savedValues : []).filter(
    ([key]) => !branch.children.has(key),
  );
  const all = unseen.length > 0 ? [...built, ...unseen].sort(byNumber) : built;
  const rows = all.map(([, row]) => row);
  const isSame =
    rows.length === savedValues.length && rows.every((row, at) => row === savedValues[at]);
  return isSame ? savedValues : rows;
}

function buildRecord({ children }: Branch, like: Original, isSaved: boolean): unknown {
  const saved = isSaved && isRecord(like.value) ? like.value : {};
  const built = [...children].map(
    ([key, child]) => [key, build(child, partOf(like, key), isSaved)] as const,
  );
  const changed = built.filter(([key, value]) => !Object.is(value, own(saved, key)));
  return changed.length > 0 ? { ...saved, ...Object.fromEntries(changed) } : saved;
}

/** `isSaved`: `like` is this branch's own saved value. A new row takes only its types from it. */
function build(branch: Branch, like: Original, isSaved: boolean): unknown {
  const { texts, children, isNative } = branch;
  const { value, shown } = like;
  if (children.size === 0) {
    const isUnedited =
      shown?.texts.length === texts.length && texts.every((text, at) => text === shown.texts[at]);
    if (isSaved && isUnedited && value !== undefined) return value;
    return typedLike(texts, value, { shown: shown?.texts, isNative });
  }
  const isList = Array.isArray(value) || (!isRecord(value) && [...children.keys()].every(isIndex));
  return isList ? buildRows(branch, like, isSaved) : buildRecord(branch, like, isSaved);
}

/**
 * `shown` is the form as it shows `defaults`. A field that still reads the same keeps the very value
 * that `defaults` has, as no text tells all of a value.
 */
export function toTyped<Values extends object>(
  fields: Fields,
  defaults: Values,
  shown?: Fields,
  isNative: (name: string) => boolean = () => false,
): Values {
  const removed = [...(shown?.keys() ?? [])].filter((name) => !fields.has(name));
  const all = new Map([...fields, ...removed.map((name) => [name, []] as const)]);
  const like = {
    value: defaults,
    shown: shown && treeOf(shown, defaults, isNative),
    isKnown: shown !== undefined,
  };
  return buildRecord(treeOf(all, defaults, isNative), like, true) as Values;
}

/** Whether `shown` has all of `values`. Fields that `values` says nothing about do not count. */
export function includesValues(shown: unknown, values: unknown): boolean {
  if (typeof values !== "object" || values === null || values instanceof Date) {
    return values === undefined || same(shown, values);
  }
  if (Array.isArray(values) && own(shown, "length") !== values.length) return false;
  return Object.entries(values).every(([key, value]) => includesValues(own(shown, key), value));
}
