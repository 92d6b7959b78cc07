import { type ReactNode, useEffect, useId, useLayoutEffect, useRef, useState } from "react";
import { type BadField, findBadFields } from "@/lib/fields";
import { reveal } from "./dock";
import { useGuardedFormContext } from "./form-context";

/** Puts a message after a field that the app renders, and gives what takes it away again. */
function showBeside({ control, face }: BadField, message: string, id: string): () => void {
  const note = Object.assign(document.createElement("span"), { id, textContent: message });
  note.className = "mt-1 block text-destructive text-sm";
  const next = control.nextElementSibling;
  const last = next?.contains(face) ? next : control;
  // Inside a label it would become part of the field's name.
  (last.closest("label") ?? last).after(note);

  const before = ["aria-invalid", "aria-describedby"].map(
    (name) => [name, face.getAttribute(name)] as const,
  );
  face.setAttribute("aria-invalid", "true");
  face.setAttribute(
    "aria-describedby",
    `${face.getAttribute("aria-describedby") ?? ""} ${id}`.trim(),
  );
  return () => {
    note.remove();
    for (const [name, value] of before) {
      if (value === null) face.removeAttribute(name);
      else face.setAttribute(name, value);
    }
  };
}

interface FormFailureProps {
  signInLabel: string;
  children?: ReactNode;
}

/**
 * Why the last save failed. A field's message goes beside it, unless the app has put it there. An
 * app that runs its own save has its own words, so it gets only the `children`.
 */
export function FormFailure({ signInLabel, children }: FormFailureProps): ReactNode {
  const { failure, status } = useGuardedFormContext();
  const id = useId();
  const panel = useRef<HTMLDivElement>(null);
  const [fieldless, setFieldless] = useState<string[]>([]);

  useLayoutEffect(() => {
    const form = panel.current?.closest("form");
    if (!form || !failure) return;
    const { errors } = failure;
    const fields = findBadFields(form, errors);
    const names = Object.keys(errors).filter(
      (name) => !fields.some((field) => field.name === name),
    );
    setFieldless(names.map((name) => errors[name] ?? ""));
    const removers = fields
      .filter(({ face }) => !face.matches("[aria-invalid=true][aria-describedby]"))
      .map((field, index) => showBeside(field, errors[field.name] ?? "", `${id}-${index}`));
    return () => {
      for (const remove of removers) remove();
    };
  }, [failure, id]);

  useEffect(() => {
    const isBesideFields = failure?.kind === "invalid" && fieldless.length === 0;
    const isNews = failure?.trigger === "submit" && !failure.isCorrected;
    if (panel.current && isNews && !isBesideFields) reveal(panel.current);
  }, [failure, fieldless]);

  if (!failure) return null;
  if (failure.shownByApp) return children;
  return (
    <div
      ref={panel}
      className="mt-5 grid scroll-my-4 grid-cols-1 gap-4 rounded-xl border border-destructive/40 bg-card p-4 text-sm"
    >
      {/* Emptied during a retry, so that the same failure is announced again. */}
      <p role="alert" className="font-medium text-destructive">
        {status === "saving" ? "\u00a0" : [failure.message, ...fieldless].join(" ")}
      </p>
      {failure.signInUrl && (
        <a href={failure.signInUrl.href} target="_blank" rel="noopener" className="w-fit underline">
          {signInLabel}
        </a>
      )}
      {children}
    </div>
  );
}
