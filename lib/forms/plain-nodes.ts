// For fields that are given as plain nodes, and so cannot be handed their values by a function.
import {
  Children,
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ReactNode,
} from "react";
import { type FormValues, listOf, own, same, typedLike } from "@/lib/fields";

type FieldProps = Record<string, unknown> & { name: string; children?: ReactNode };

const isList = (node: ReactNode): node is ReactNode[] => Array.isArray(node);

/** Children that are given one by one need no keys. */
const spread = (nodes: ReactNode): ReactNode[] => (isList(nodes) ? nodes : [nodes]);

/** A Server Component's node may come in a lazy wrapper. One that is still loading stays in it. */
function unwrap(node: ReactNode): ReactNode {
  if (!own(node, "$$typeof") || isValidElement(node)) return node;
  try {
    const inside: ReactNode[] = [];
    Children.forEach(node, (child) => inside.push(child));
    return inside.length === 1 ? inside[0] : inside;
  } catch {
    return node;
  }
}

/** The nodes, with the props that `change` gives for each element that has a name. */
function mapFields(
  nodes: ReactNode,
  change: (props: FieldProps, type: unknown) => object | undefined,
): ReactNode {
  const node = unwrap(nodes);
  if (isList(node)) {
    const items = node.map((item) => mapFields(item, change));
    return items.every((item, index) => item === node[index]) ? nodes : items;
  }
  if (!isValidElement<FieldProps>(node)) return nodes;
  const { name, children } = node.props;
  const props = typeof name === "string" ? change(node.props, node.type) : undefined;
  const inside = mapFields(children, change);
  if (inside !== children) return cloneElement(node, props, ...spread(inside));
  return props ? cloneElement(node, props) : nodes;
}

/** The `defaultValue` or `defaultChecked` of each named element among the nodes. */
export function declaredValues(nodes: ReactNode): Record<string, unknown> {
  const found = new Map<string, unknown[]>();
  mapFields(nodes, ({ name, type, value, defaultValue, defaultChecked }) => {
    const isOption = value !== undefined && defaultChecked !== undefined;
    const declared = isOption ? (defaultChecked ? [value] : []) : [defaultValue ?? defaultChecked];
    const isDeclared = type !== "hidden" && (isOption || declared[0] !== undefined);
    if (isDeclared) found.set(name, [...(found.get(name) ?? []), ...declared]);
    return undefined;
  });
  return Object.fromEntries(
    Array.from(found, ([name, all]) => [name, all.length === 1 ? all[0] : all]),
  );
}

/**
 * The nodes, with `texts` as the defaults of the named components among them. Native fields need
 * none of this, as they are set through the DOM. `values` are the texts with the types of `record`.
 */
export function withTexts(
  nodes: ReactNode,
  texts: FormValues,
  values: object,
  record?: object,
): ReactNode {
  const counts = new Map<string, number>();
  const changed = mapFields(nodes, (props, type) => {
    const { name, value = "on", defaultValue } = props;
    if (typeof type === "string" || !Object.hasOwn(texts, name)) return undefined;
    const all = listOf(texts[name]) as string[];
    const position = counts.get(name) ?? 0;
    counts.set(name, position + 1);
    if ("defaultChecked" in props) return { defaultChecked: all.includes(String(value)) };
    const mayBeCheckbox = !("defaultValue" in props) && ("type" in props || all[0] === "on");
    if ("value" in props || "checked" in props || mayBeCheckbox) return undefined;
    // Its default is the record's own value, which an unedited field keeps.
    const isRecords = record && defaultValue !== undefined && same(defaultValue, own(record, name));
    if (isRecords) return { defaultValue: own(values, name) };
    const mine = Array.isArray(defaultValue) ? all : listOf(all[position]);
    const hasText = mine === all || mine.length > 0;
    return hasText ? { defaultValue: typedLike(mine as string[], defaultValue) } : undefined;
  });
  return createElement(Fragment, null, ...spread(changed));
}
