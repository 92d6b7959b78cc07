// A model's values to and from what a draft stores.
import { isBlank, sameValue } from "../compare";
import { isPlain, own } from "../data";
import type { Packed } from "../source";
import { type FormValues, toTexts } from "../texts";
import { toValues } from "../typed";
import { foreignType, type IsSecret, isFile, revive, serialise, withPrivateFields } from "./json";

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

/** The parts of `after` that differ from `before`, as `visitEdits` finds them. */
function editedParts(before: Values, after: Values): Values {
  const entries = Object.entries(after).flatMap(([key, value]) => {
    const old = own(before, key);
    if (sameValue(old, value)) return [];
    return [[key, isPlain(old) && isPlain(value) ? editedParts(old, value) : value]];
  });
  return Object.fromEntries(entries);
}

export function packValues(values: Values, saved: Values | undefined, isSecret: IsSecret): Packed {
  const [edited, files, secrets]: [string[], string[], string[]] = [[], [], []];
  const hiddenPaths: string[] = [];
  const types = {};
  const json = serialise(
    saved ? editedParts(saved, values) : values,
    (path, value) => isSecret(path, value) && hiddenPaths.push(path) > 0,
    types,
  );
  visitEdits(saved ?? values, values, (path, value) => {
    files.push(...filesIn(value));
    const isHidden = hiddenPaths.some((hidden) => isAtOrBelow(path, hidden));
    if (isHidden && !isBlank(value)) secrets.push(path);
    if (!isHidden && !isFile(value)) edited.push(path);
  });
  return {
    values: JSON.parse(json) as Values,
    edited,
    types,
    files: files.length > 0 ? files : undefined,
    secrets: secrets.length > 0 ? secrets : undefined,
  };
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
  serialise(current, () => false, types);
  return { ...current, ...(revive(values, types) as Values) };
}

export function unpackValues(
  packed: Packed,
  current: Values,
  isSecret: IsSecret,
): { values: Values; unfit?: FormValues } {
  const { values, types, edited = Object.keys(values) } = packed;
  if (!types) {
    return {
      values: withPrivateFields(typedByCurrent(packed, current), current, isSecret) as Values,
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
    values: withPrivateFields(restored, current, isSecret) as Values,
    unfit: unfit.length > 0 ? Object.fromEntries(unfit) : undefined,
  };
}
