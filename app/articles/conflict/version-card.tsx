import type { ReactNode } from "react";
import { type Status, statusLabels } from "@/lib/articles/article";
import type { FieldName } from "@/lib/articles/fields";

export const versionTextStyle: string =
  "wrap-anywhere whitespace-pre-wrap [unicode-bidi:plaintext]";

/** A field's value as the form shows it. */
export function shownValue(field: FieldName, value: string): string {
  return field === "status" ? statusLabels[value as Status] : value;
}

interface VersionCardProps {
  title: string;
  /** Tells this card from others with the same title. */
  of?: string;
  children: ReactNode;
}

export function VersionCard({ title, of, children }: VersionCardProps): ReactNode {
  return (
    <section
      aria-label={of ? `${title}: ${of}` : title}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a long text must scroll by keyboard
      tabIndex={0}
      className="max-h-96 overflow-auto rounded-lg border p-3"
    >
      <p className="font-medium text-muted-foreground text-xs">{title}</p>
      {children}
    </section>
  );
}
