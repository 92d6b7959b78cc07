// From a form's texts back to values with the shape and types of its `defaultValues`.
import { isRecord, isText, own, toPath } from "./data";
import type { FormFields } from "./texts";

/** The fields under one name, such as `rows` for `rows.0.text` and `rows[1].text`. */
interface Branch {
  texts: string[];
  children: Map<string, Branch>;
}

const newBranch = (): Branch => ({ texts: [], children: new Map() });
const isIndex = (key: string): boolean => /^\d+$/.test(key);

function isEmpty({ texts, children }: Branch): boolean {
  return texts.length === 0 && [...children.values()].every(isEmpty);
}

/** The keys that lead to a field's value. A name that `defaults` cannot place stays one key. */
export function pathOf(name: string, defaults: object): string[] {
  const path = toPath(name.replace(/\[\]$/, "")).split(".");
  return !Object.hasOwn(defaults, name) && Object.hasOwn(defaults, path[0] ?? "") ? path : [name];
}

function parseJson(text: string, fallback: unknown): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return fallback;
  }
}

/** One field's texts, with the type of `like`. */
export function typedLike(texts: string[], like: unknown): unknown {
  const [text = ""] = texts;
  if (Array.isArray(like)) return texts.map((item) => typedLike([item], like[0] ?? ""));
  if (typeof like === "boolean") return texts.some((item) => !/^(|0|false|off)$/.test(item));
  if (typeof like === "number") return Number.isNaN(Number(text)) ? like : Number(text);
  if (typeof like === "string") return text;
  if (like instanceof Date) return Number.isNaN(Date.parse(text)) ? like : new Date(text);
  if (isRecord(like)) return parseJson(text, like);
  if (texts.length > 1) return texts;
  return like === null && text === "" ? null : texts[0];
}

/** `saved` gives what has no field. A new row has none, and takes only its types from `like`. */
function build({ texts, children }: Branch, like: unknown, saved: unknown): unknown {
  if (children.size === 0) return typedLike(texts, like);
  if (Array.isArray(like) || (!isRecord(like) && [...children.keys()].every(isIndex))) {
    return [...children]
      .filter(([, row]) => !isEmpty(row))
      .map(([key, row]) => build(row, own(like, key) ?? own(like, "0"), own(saved, key)));
  }
  const built = [...children].map(([key, child]) => [
    key,
    build(child, own(like, key), own(saved, key)),
  ]);
  return { ...(isRecord(saved) ? saved : {}), ...Object.fromEntries(built) };
}

/** Numbered rows go by their numbers. Those named after ids keep the order that the form has. */
function sortRows(branch: Branch): void {
  if ([...branch.children.keys()].every(isIndex)) {
    branch.children = new Map([...branch.children].sort(([a], [b]) => Number(a) - Number(b)));
  }
  branch.children.forEach(sortRows);
}

/** `saved` is the form as it shows `defaults`, which tells a list that is sent as JSON. */
export function toValues<Values extends object>(
  fields: FormFields,
  defaults: Values,
  saved: FormFields = new Map(),
): Values {
  const root = newBranch();
  const decoded: [string, unknown][] = [];
  for (const [name, entries] of fields) {
    const texts = entries.filter(isText);
    const like = own(defaults, name);
    if (texts.length < entries.length) continue;
    if (Array.isArray(like) && saved.get(name)?.[0] === JSON.stringify(like)) {
      decoded.push([name, parseJson(texts[0] ?? "", like)]);
      continue;
    }
    let branch = root;
    for (const key of pathOf(name, defaults)) {
      const child = branch.children.get(key) ?? newBranch();
      branch.children.set(key, child);
      branch = child;
    }
    branch.texts = branch.texts.concat(texts);
  }
  sortRows(root);
  const built = root.children.size > 0 ? build(root, defaults, defaults) : defaults;
  return { ...(built as Values), ...Object.fromEntries(decoded) };
}

/** Line ends do not count: a form sends CRLF, and shows LF. */
export function sameValues(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (isText(a) && isText(b)) return a.replace(/\r\n?/g, "\n") === b.replace(/\r\n?/g, "\n");
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  const keys = new Set([...Object.keys(a), ...Object.keys(b)]);
  return [...keys].every((key) => sameValues(own(a, key), own(b, key)));
}

/** Whether `shown` has all of `values`. Fields that `values` says nothing about do not count. */
export function includesValues(shown: unknown, values: unknown): boolean {
  if (typeof values !== "object" || values === null || values instanceof Date) {
    return values === undefined || sameValues(shown, values);
  }
  if (Array.isArray(values) && own(shown, "length") !== values.length) return false;
  return Object.entries(values).every(([key, value]) => includesValues(own(shown, key), value));
}
