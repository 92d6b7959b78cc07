import { type ReactNode, useId } from "react";

/** The classes of an input, a textarea or a select. */
export const controlStyle: string =
  "min-h-9 max-sm:min-h-11 pointer-coarse:min-h-11 w-full rounded-lg border border-input bg-card px-3 py-1.5 text-base placeholder:text-muted-foreground aria-invalid:border-destructive sm:text-sm";

interface ControlProps {
  id: string;
  className: string;
  "aria-invalid": true | undefined;
  "aria-describedby": string | undefined;
}

interface FieldProps {
  label: string;
  hint?: string;
  error?: string;
  children: (control: ControlProps) => ReactNode;
}

/** A label, a control, and the control's hint or error, wired together for screen readers. */
export function Field({ label, hint, error, children }: FieldProps): ReactNode {
  const id = useId();
  const note = error ?? hint;
  return (
    <div className="grid content-start gap-1.5">
      <label htmlFor={id} className="font-medium text-sm">
        {label}
      </label>
      {children({
        id,
        className: controlStyle,
        "aria-invalid": error ? true : undefined,
        "aria-describedby": note ? `${id}-note` : undefined,
      })}
      {note && (
        <p
          id={`${id}-note`}
          className={error ? "text-destructive text-sm" : "text-muted-foreground text-sm"}
        >
          {note}
        </p>
      )}
    </div>
  );
}
