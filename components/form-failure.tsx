import { type ReactNode, useEffect, useId, useLayoutEffect, useRef, useState } from "react";
import { type FoundField, findFields } from "@/lib/fields";
import { useGuardedFormContext } from "./form-context";

/** Puts a message after a field that the app renders, and gives what takes it away again. */
function showBeside(
  { control, face }: FoundField,
  message: string | undefined,
  id: string,
): () => void {
  const className = "mt-1 block text-destructive text-sm";
  const note = Object.assign(document.createElement("span"), {
    id,
    className,
    textContent: message,
  });
  const last = control.nextElementSibling?.contains(face) ? control.nextElementSibling : control;
  // Inside a label it would become part of the field's name.
  (last.closest("label") ?? last).after(note);

  const { ariaInvalid } = face;
  const described = face.getAttribute("aria-describedby");
  face.ariaInvalid = "true";
  face.setAttribute("aria-describedby", `${described ?? ""} ${id}`.trim());
  return () => {
    note.remove();
    face.ariaInvalid = ariaInvalid;
    if (described) face.setAttribute("aria-describedby", described);
    else face.removeAttribute("aria-describedby");
  };
}

/**
 * Why the last save failed. A field's message goes beside it, unless the app has put it there. An
 * app that runs its own save has its own words, so it gets only the `children`.
 */
export function FormFailure({ children }: { children?: ReactNode }): ReactNode {
  const { failure, status, messages } = useGuardedFormContext();
  const id = useId();
  const panel = useRef<HTMLDivElement>(null);
  const [fieldless, setFieldless] = useState<unknown[]>([]);

  useLayoutEffect(() => {
    const form = panel.current?.closest("form");
    if (!form || !failure) return;
    const { errors } = failure;
    const fields = findFields(form, Object.keys(errors));
    const others = Object.keys(errors).filter((name) => !fields.some((it) => it.name === name));
    setFieldless(others.map((name) => errors[name]));
    const removers = fields
      .filter(({ face }) => !face.matches("[aria-invalid=true][aria-describedby]"))
      .map((field, index) => showBeside(field, errors[field.name], `${id}-${index}`));
    return () => removers.forEach((remove) => void remove());
  }, [failure, id]);

  useEffect(() => {
    const isBesideFields = failure?.kind === "invalid" && fieldless.length === 0;
    const isNews = failure?.trigger === "submit" && !failure.isCorrected;
    // A unit test's DOM cannot scroll.
    if (isNews && !isBesideFields) panel.current?.scrollIntoView?.({ block: "nearest" });
  }, [failure, fieldless]);

  if (!failure || failure.shownByApp) return children;
  const style =
    "mt-5 grid scroll-my-4 grid-cols-1 gap-4 rounded-xl border border-destructive/40 bg-card p-4 text-sm";
  return (
    <div ref={panel} className={style}>
      {/* Emptied during a retry, so that the same failure is announced again. */}
      <p role="alert" className="font-medium text-destructive">
        {status === "saving" ? "\u00a0" : [failure.message, ...fieldless].join(" ")}
      </p>
      {failure.signInUrl && (
        <a href={failure.signInUrl.href} target="_blank" rel="noopener" className="w-fit underline">
          {messages.signIn}
        </a>
      )}
      {children}
    </div>
  );
}
