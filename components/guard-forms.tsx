"use client";

import {
  Children,
  cloneElement,
  createElement,
  type FunctionComponent,
  isValidElement,
  type ReactElement,
  type ReactNode,
  useEffect,
  useImperativeHandle,
  useRef,
} from "react";
import { GuardedForm, type GuardedFormProps, isOption } from "./guarded-form";

type AnyProps = GuardedFormProps<object, unknown>;

/** The result of `useForm()`, spread, and any prop of `<GuardedForm>`. */
export interface GuardedProviderProps<Values extends object, Result>
  extends Omit<GuardedFormProps<Values, Result>, "children" | "model"> {
  control: unknown;
  children: ReactNode;
  /** `false` leaves this form as it is. */
  guard?: boolean;
}

/** With no `draftKey`, a form with a password is taken for a sign-in, which nobody minds leaving. */
function SharedForm({ ref, when, ...props }: AnyProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  useImperativeHandle(ref, () => form.current as HTMLFormElement, []);
  // It stays one after "show password" has made the field text.
  const hadPassword = useRef(false);
  function hasPassword(): boolean {
    hadPassword.current ||= Boolean(form.current?.querySelector("[type=password]"));
    return hadPassword.current;
  }
  useEffect(() => void hasPassword());
  const asks: AnyProps["when"] = (navigation) =>
    (props.draftKey !== undefined || !hasPassword()) && when?.(navigation) !== false;
  return <GuardedForm {...props} ref={form} when={asks} />;
}

/** The nodes, with each `<form>` among them guarded. One that posts to an address is the browser's. */
function withGuards(nodes: ReactNode, props: Partial<AnyProps>): ReactNode {
  if (Array.isArray(nodes))
    return Children.map(nodes as ReactNode, (node) => withGuards(node, props));
  if (!isValidElement<AnyProps>(nodes) || !holdsForm(nodes)) return nodes;
  if (nodes.type !== "form") {
    return cloneElement(nodes, {}, withGuards(nodes.props.children as ReactNode, props));
  }
  const isNative = typeof nodes.props.action === "string";
  return isNative ? nodes : <SharedForm key={nodes.key} {...props} {...nodes.props} />;
}

function holdsForm(node: unknown): boolean {
  if (Array.isArray(node)) return node.some(holdsForm);
  const element = node as ReactElement<AnyProps>;
  return isValidElement(node) && (element.type === "form" || holdsForm(element.props.children));
}

/** react-hook-form's members are two objects and many functions, of which each version has more. */
function isModels([name, value]: [string, unknown]): boolean {
  if (typeof value !== "function") return /^(control|formState|formControl)$/.test(name);
  return !isOption(name) && !/^(on[A-Z]|ref$)/.test(name);
}

/** Gives shadcn's `Form`: react-hook-form's `FormProvider`, which also guards the `<form>` in it. */
export function guardForms(
  FormProvider: (props: never) => ReactNode,
): <Values extends object = Record<string, unknown>, Result = unknown>(
  props: GuardedProviderProps<Values, Result>,
) => ReactNode {
  return function Form({ children, guard = true, ...props }) {
    const entries = Object.entries(props);
    const model = Object.fromEntries(entries.filter(isModels));
    const own = Object.fromEntries(entries.filter((entry) => !isModels(entry)));
    const content = guard ? withGuards(children, { ...own, model } as Partial<AnyProps>) : children;
    return createElement(FormProvider as FunctionComponent, model, content);
  };
}
