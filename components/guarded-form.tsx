"use client";

import {
  type ComponentProps,
  type CSSProperties,
  memo,
  type ReactNode,
  type Ref,
  useCallback,
  useImperativeHandle,
  useMemo,
  useState,
} from "react";
import { type FormValues, useDefaults, useIdentity } from "@/lib/drafts";
import {
  declaredValues,
  type FieldErrors,
  type FormHandle,
  type FormMessages,
  type FormOptions,
  type GuardedFormOptions,
  type SaveFailure,
  useGuardedForm,
  withTexts,
} from "@/lib/forms";
import { DraftNotes, type DraftNoticeMessages, DraftOffers } from "./draft-notice";
import { FormContext } from "./form-context";
import { FormFailure } from "./form-failure";

export { useGuardedFormContext } from "./form-context";

type Children<Values> = ReactNode | ((values: Values, errors: FieldErrors) => ReactNode);

export interface GuardedFormProps<Values extends object, Result>
  extends Omit<GuardedFormOptions<Values, Result>, "messages">,
    Omit<ComponentProps<"form">, "action" | "children" | "onSubmit"> {
  /** A function of the values to start from, or plain nodes. */
  children: Children<Values>;
  /** Replaces any word that the form shows. */
  messages?: Partial<FormMessages & { signIn: string; draft: Partial<DraftNoticeMessages> }>;
  /** More to show under the reason for a failed save, such as a way on. */
  failureDetails?: (failure: SaveFailure<Result>) => ReactNode;
  /** Gets the form's functions, for the component that renders it. */
  handle?: Ref<FormHandle<Values>>;
}

/** The props of any form. Without `action`, the app submits by itself, in `onSubmit`. */
export interface AnyFormProps<Values extends object, Result>
  extends Omit<GuardedFormProps<Values, Result>, "action">,
    Pick<FormOptions<Values, Result>, "action"> {}

/** Not a class, so that it also holds in an app without Tailwind. */
const unseen: CSSProperties = {
  position: "absolute",
  width: 1,
  height: 1,
  overflow: "hidden",
  clipPath: "inset(50%)",
  whiteSpace: "nowrap",
};

interface FieldsProps<Values> {
  content: Children<Values>;
  values: Values;
  texts: FormValues | undefined;
  /** The saved values, for plain nodes. */
  record: Values | undefined;
  errors: FieldErrors | undefined;
}

function Fields<Values extends object>({
  content,
  values,
  texts,
  record,
  errors,
}: FieldsProps<Values>): ReactNode {
  if (typeof content === "function") return content(values, errors ?? {});
  return texts ? withTexts(content, texts, { record, values }) : content;
}

/** The form's own state changes with a keystroke, and that must not render its fields. */
const StillFields = memo(Fields) as typeof Fields;

function RecordForm<Values extends object, Result>(props: AnyFormProps<Values, Result>): ReactNode {
  const {
    action,
    defaultValues,
    draftKey,
    model,
    actionState,
    readResult,
    user,
    version,
    exclude,
    include,
    recover,
    draftData,
    autosave,
    when,
    message,
    messages,
    signInPage,
    countScripts,
    skipUnchanged,
    resetOnLeave,
    onSubmit,
    onSaved,
    onRestore,
    onDiscard,
    onRefresh,
    children,
    failureDetails,
    handle,
    ref,
    // React allows neither beside an action that is a function.
    method,
    encType,
    ...attributes
  } = props;
  const nodes = model || typeof children === "function" ? undefined : children;
  const declared = useMemo(
    () => defaultValues ?? (nodes === undefined ? undefined : (declaredValues(nodes) as Values)),
    [defaultValues, nodes],
  );
  const form = useGuardedForm({ ...props, defaultValues: declared });
  useImperativeHandle(handle, () => form);
  useImperativeHandle(ref, () => form.formProps.ref.current as HTMLFormElement, [
    form.formProps.ref,
  ]);

  const [announcers, setAnnouncers] = useState(0);
  const claimStatus = useCallback(() => {
    setAnnouncers((count) => count + 1);
    return () => setAnnouncers((count) => count - 1);
  }, []);

  return (
    <form {...attributes} {...form.formProps}>
      <FormContext value={{ ...form, claimStatus }}>
        <DraftOffers draft={form.draft} messages={messages?.draft} />
        <StillFields
          key={form.fieldsKey}
          content={children}
          values={form.values}
          texts={form.texts}
          record={nodes === undefined ? undefined : declared}
          errors={form.failure?.errors}
        />
        <FormFailure signInLabel={messages?.signIn ?? "Sign in, in a new tab"}>
          {form.failure && failureDetails?.(form.failure)}
        </FormFailure>
        <DraftNotes draft={form.draft} messages={messages?.draft} />
        {form.ready && announcers === 0 && (
          <span role="status" style={unseen}>
            {form.status !== "clean" && form.messages[form.status]}
          </span>
        )}
      </FormContext>
    </form>
  );
}

/** A `<form>` that loses no text: it asks before leaving, keeps a draft, and survives a failed save. */
export function GuardedForm<Values extends object = FormValues, Result = unknown>(
  props: GuardedFormProps<Values, Result>,
): ReactNode;
/** The same for a form that the app submits by itself. */
export function GuardedForm<Values extends object = FormValues, Result = unknown>(
  props: AnyFormProps<Values, Result>,
): ReactNode;
export function GuardedForm<Values extends object, Result>(
  props: AnyFormProps<Values, Result>,
): ReactNode {
  const { user, messages } = useDefaults({ user: props.user, messages: props.messages });
  // A search form holds nothing to lose.
  const draftKey = props.role === "search" ? undefined : props.draftKey;
  return <RecordForm key={useIdentity(draftKey, user)} {...props} {...{ draftKey, messages }} />;
}
