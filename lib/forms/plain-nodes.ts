// For fields that are given as plain nodes, and so cannot be handed their values by a function.
import {
  Children,
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ReactNode,
} from "react";
import { type FormValues, same, typedLike } from "@/lib/fields";

interface FieldProps {
  name?: unknown;
  type?: unknown;
  value?: unknown;
  checked?: unknown;
  defaultValue?: unknown;
  defaultChecked?: unknown;
  children?: ReactNode;
}

/** A Server Component's node may come in a lazy wrapper. One that is still loading stays in it. */
function unwrap(node: ReactNode): ReactNode {
  if (typeof node !== "object" || !node || !("$$typeof" in node) || isValidElement(node))
    return node;
  try {
    const inside: ReactNode[] = [];
    Children.forEach(node, (child) => inside.push(child));
    return inside.length === 1 ? inside[0] : inside;
  } catch {
    return node;
  }
}

const isList = (node: ReactNode): node is ReactNode[] => Array.isArray(node);

/** The `defaultValue` or `defaultChecked` of each named element among the nodes. */
export function declaredValues(nodes: ReactNode): Record<string, unknown> {
  const found = new Map<string, unknown[]>();
  function visit(wrapped: ReactNode): void {
    const node = unwrap(wrapped);
    if (isList(node)) node.forEach(visit);
    if (!isValidElement<FieldProps>(node)) return;
    const { name, type, value, defaultValue, defaultChecked, children } = node.props;
    const declared =
      defaultChecked && value !== undefined ? value : (defaultValue ?? defaultChecked);
    if (typeof name === "string" && type !== "hidden" && declared !== undefined) {
      const isUnchosen = declared === false && value !== undefined;
      found.set(name, [...(found.get(name) ?? []), ...(isUnchosen ? [] : [declared])]);
    }
    visit(children);
  }
  visit(nodes);
  return Object.fromEntries(
    Array.from(found, ([name, values]) => [name, values.length === 1 ? values[0] : values]),
  );
}

/** Children that are given one by one need no keys. */
const spread = (nodes: ReactNode): ReactNode[] => (isList(nodes) ? nodes : [nodes]);

/** The texts as `values` with the types of `record`, where unedited fields keep their very value. */
interface TypedTexts {
  record: object | undefined;
  values: object;
}

/** For a component whose default is the record's own value. */
function typedDefault(props: FieldProps, name: string, typed: TypedTexts): FieldProps | undefined {
  const { defaultValue } = props;
  if (!typed.record || defaultValue === undefined || "value" in props) return undefined;
  const isRecords = same(defaultValue, Reflect.get(typed.record, name));
  return isRecords ? { defaultValue: Reflect.get(typed.values, name) } : undefined;
}

function defaultsFor(props: FieldProps, texts: string[], position: number): FieldProps | undefined {
  if ("defaultChecked" in props) {
    return { defaultChecked: texts.includes(String(props.value ?? "on")) };
  }
  const mayBeCheckbox = !("defaultValue" in props) && ("type" in props || texts[0] === "on");
  if ("value" in props || "checked" in props || mayBeCheckbox) return undefined;
  if (Array.isArray(props.defaultValue))
    return { defaultValue: typedLike(texts, props.defaultValue) };
  const text = texts[position];
  return text === undefined ? undefined : { defaultValue: typedLike([text], props.defaultValue) };
}

/**
 * The nodes, with `texts` as the defaults of the named components among them. Native fields need
 * none of this, as they are set through the DOM.
 */
export function withTexts(nodes: ReactNode, texts: FormValues, typed: TypedTexts): ReactNode {
  const seen = new Map<string, number>();
  function visit(wrapped: ReactNode): ReactNode {
    const node = unwrap(wrapped);
    if (isList(node)) {
      const items = node.map(visit);
      return items.every((item, index) => item === node[index]) ? wrapped : items;
    }
    if (!isValidElement<FieldProps>(node)) return wrapped;
    const { name, children } = node.props;
    let defaults: FieldProps | undefined;
    if (typeof name === "string" && typeof node.type !== "string" && Object.hasOwn(texts, name)) {
      const position = seen.get(name) ?? 0;
      seen.set(name, position + 1);
      defaults =
        typedDefault(node.props, name, typed) ??
        defaultsFor(node.props, [texts[name] ?? []].flat(), position);
    }
    const inside = visit(children);
    if (inside === children) return defaults ? cloneElement(node, defaults) : wrapped;
    return cloneElement(node, defaults, ...spread(inside));
  }
  return createElement(Fragment, null, ...spread(visit(nodes)));
}
