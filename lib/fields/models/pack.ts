// A model's values to and from what a draft stores.
import { sameValue } from "../compare";
import { isPlain, own, toPath } from "../data";
import type { Packed } from "../source";
import { type FormValues, toTexts } from "../texts";
import { toValues } from "../typed";
import { foreignType, isFile, revive, serialise, withPrivateFields } from "./json";

type Values = Record<string, unknown>;

const isAtOrBelow = (path: string, top: string): boolean =>
  path === top || path.startsWith(`${top}.`);

/** Calls back with each value that differs. A list counts as one value. */
function visitEdits(
  before: Values,
  after: Values,
  visit: (path: string, value: unknown) => void,
  prefix = "",
): void {
  const removed = Object.keys(before).filter((key) => !Object.hasOwn(after, key));
  for (const key of [...Object.keys(after), ...removed]) {
    const [old, value] = [own(before, key), own(after, key)];
    if (old === value) continue;
    if (isPlain(old) && isPlain(value)) visitEdits(old, value, visit, `${prefix}${key}.`);
    else if (!sameValue(old, value)) visit(prefix + key, value);
  }
}

function filesIn(value: unknown): string[] {
  if (value instanceof File) return [value.name];
  return Array.isArray(value) || isPlain(value) ? Object.values(value).flatMap(filesIn) : [];
}

export function packValues(values: Values, saved: Values, secrets: ReadonlySet<string>): Packed {
  const edited: string[] = [];
  const files: string[] = [];
  visitEdits(saved, values, (path, value) => {
    files.push(...filesIn(value));
    if (!secrets.has(toPath(path)) && !isFile(value)) edited.push(path);
  });
  const types = {};
  const json = JSON.parse(serialise(values, secrets, types)) as Record<string, unknown>;
  return { values: json, files: files.length > 0 ? files : undefined, edited, types };
}

/** `current`, with the values at these paths taken from `stored`. */
function withEdits(current: Values, stored: Values, paths: Set<string>, prefix = ""): Values {
  const keys = new Set([...Object.keys(current), ...Object.keys(stored)]);
  const entries = [...keys].flatMap((key) => {
    const [path, now, then] = [prefix + key, own(current, key), own(stored, key)];
    if (paths.has(path)) return [[key, then]];
    const holdsEdits = isPlain(then) && [...paths].some((edited) => isAtOrBelow(edited, path));
    // An object that the record no longer has comes back whole.
    if (holdsEdits) return [[key, isPlain(now) ? withEdits(now, then, paths, `${path}.`) : then]];
    return Object.hasOwn(current, key) ? [[key, now]] : [];
  });
  return Object.fromEntries(entries);
}

/** A draft with no `types` was written from the DOM, or by a release that kept none. */
function typedByCurrent({ values, edited }: Packed, current: Values): Values {
  const texts = toTexts(values);
  const isFromDom = edited !== undefined;
  if (isFromDom) return toValues(new Map([...texts].filter(([n]) => edited.includes(n))), current);
  const types = {};
  serialise(current, new Set(), types);
  return { ...current, ...(revive(values, types) as Values) };
}

export function unpackValues(
  packed: Packed,
  current: Values,
  secrets: ReadonlySet<string>,
): { values: Values; unfit?: FormValues } {
  const { values, types, edited = Object.keys(values) } = packed;
  if (!types) {
    return {
      values: withPrivateFields(typedByCurrent(packed, current), current, secrets) as Values,
    };
  }

  // JSON in the place of a class's instance would break the widget that gets it.
  const foreign = Object.keys(types).filter((path) => types[path] === foreignType);
  const isUnfit = (path: string): boolean => foreign.some((inner) => isAtOrBelow(inner, path));
  const paths = new Set(edited.filter((path) => !isUnfit(path)));
  const restored = withEdits(current, revive(values, types) as Values, paths);

  const lost = edited.filter(isUnfit);
  const unfit = [...(lost.length > 0 ? toTexts(values) : [])]
    .filter(([name]) => lost.some((path) => isAtOrBelow(name, path)))
    .map(([name, texts]) => [name, [...texts]]);
  return {
    values: withPrivateFields(restored, current, secrets) as Values,
    unfit: unfit.length > 0 ? Object.fromEntries(unfit) : undefined,
  };
}
