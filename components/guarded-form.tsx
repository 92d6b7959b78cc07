"use client";

import {
  type ComponentProps,
  memo,
  type ReactNode,
  type Ref,
  useCallback,
  useImperativeHandle,
  useMemo,
  useState,
} from "react";
import type { FormValues } from "@/lib/drafts";
import {
  type FieldErrors,
  type FormHandle,
  type FormOptions,
  type SaveFailure,
  useGuardedForm,
} from "@/lib/forms";
import { declaredValues, withTexts } from "@/lib/forms/plain-nodes";
import { Notes, Offers, Recover } from "./draft-notice";
import { type DraftNoticeMessages, useWords } from "./draft-words";
import { FormContext, type FormContextValue, type Part } from "./form-context";
import { FormFailure } from "./form-failure";

export { useGuardedFormContext } from "./form-context";

type Children<Values> = ReactNode | ((values: Values, errors: FieldErrors) => ReactNode);

export interface GuardedFormProps<Values extends object, Result>
  extends Omit<FormOptions<Values, Result>, "messages">,
    Omit<ComponentProps<"form">, "action" | "children" | "onSubmit"> {
  /** A function of the values to start from, or plain nodes. */
  children: Children<Values>;
  /** Replaces any word that the form shows. */
  messages?: FormOptions<Values, Result>["messages"] & { draft?: DraftNoticeMessages };
  /** More to show under the reason for a failed save, such as a way on. */
  failureDetails?: (failure: SaveFailure<Result>) => ReactNode;
  /** Gets the form's functions, for the component that renders it. */
  handle?: Ref<FormHandle<Values>>;
}

/** React allows neither `method` nor `encType` beside an action that is a function. */
const optionNames = `action defaultValues draftKey model actionState readResult user version exclude
  include recover maxAge storage files draftData autosave when message messages signInPage countScripts
  skipUnchanged resetOnLeave onSubmit onSaved onRestore onDiscard onRefresh children failureDetails
  handle method encType`.split(/\s+/);

/** Whether a prop is the form's own, and not for its element. */
export const isOption = (name: string): boolean => optionNames.includes(name);

/** Not a class, so that it also holds in an app without Tailwind. */
const unseen = {
  position: "absolute",
  width: 1,
  height: 1,
  overflow: "hidden",
  clipPath: "inset(50%)",
} as const;

interface FieldsProps {
  content: Children<never>;
  values: object;
  texts?: FormValues;
  /** The saved values, for plain nodes. */
  record?: object;
  errors: FieldErrors;
}

/** The form's own state changes with a keystroke, and that must not render its fields. */
const Fields = memo(({ content, values, texts, record, errors }: FieldsProps): ReactNode => {
  if (typeof content === "function") return content(values as never, errors);
  return texts ? withTexts(content, texts, values, record) : content;
});

function RecordForm<Values extends object, Result>(
  props: GuardedFormProps<Values, Result>,
): ReactNode {
  const { children, defaultValues, model, messages, failureDetails, handle, ref } = props;
  const attributes = Object.fromEntries(Object.entries(props).filter(([name]) => !isOption(name)));
  const nodes = model || typeof children === "function" ? undefined : children;
  const declared = useMemo(
    () => defaultValues ?? (nodes === undefined ? undefined : (declaredValues(nodes) as Values)),
    [defaultValues, nodes],
  );
  const options = { ...props, defaultValues: declared, isDeclared: !defaultValues };
  const form = useGuardedForm(options);
  const { draft, formProps, fieldsKey, values, texts, errors, failure, status } = form;
  const words = useWords(messages?.draft);
  useImperativeHandle(handle, () => form);
  useImperativeHandle(ref, () => formProps.ref.current as HTMLFormElement, [formProps.ref]);

  const [claimed, setClaimed] = useState({ bar: 0, notice: 0 });
  const claim = useCallback((part: Part) => {
    const add = (count: number) => setClaimed((all) => ({ ...all, [part]: all[part] + count }));
    add(1);
    return () => add(-1);
  }, []);

  const fields = { content: children, values, texts, errors, record: nodes ? declared : undefined };
  return (
    <form {...attributes} {...formProps}>
      <FormContext value={{ ...form, words, claim } as unknown as FormContextValue}>
        {claimed.notice === 0 && <Offers draft={draft} words={words} />}
        <Fields key={fieldsKey} {...fields} />
        <FormFailure>{failure && failureDetails?.(failure)}</FormFailure>
        {claimed.notice === 0 && <Recover draft={draft} words={words} />}
        {claimed.bar === 0 && <Notes draft={draft} words={words} />}
        {form.ready && claimed.bar === 0 && (
          <span role="status" style={unseen}>
            {status !== "clean" && form.messages[status]}
          </span>
        )}
      </FormContext>
    </form>
  );
}

/** A `<form>` that loses no text: it asks before leaving, keeps a draft, and survives a failed save. */
export function GuardedForm<Values extends object = FormValues, Result = unknown>(
  props: GuardedFormProps<Values, Result>,
): ReactNode {
  // A search form holds nothing to lose.
  const draftKey = props.role === "search" ? undefined : props.draftKey;
  return <RecordForm key={draftKey} {...props} draftKey={draftKey} />;
}
