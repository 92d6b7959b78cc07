import type { ReactNode } from "react";
import type { EditFacts, FormFacts, SaveFacts } from "@/lib/forms/inspect";
import { Badge } from "../ui/badge";

const tones = {
  running: "neutral",
  unknown: "warning",
  failed: "danger",
  likely: "success",
  confirmed: "success",
} as const;

function Edit({ edit: { name, label, author, text } }: { edit: EditFacts }): ReactNode {
  return (
    <li>
      <p className="flex flex-wrap justify-between gap-x-2">
        <span className="font-medium" title={name}>
          {label}
        </span>{" "}
        <span className="text-muted-foreground">{author}</span>
      </p>
      <p className="line-clamp-2 font-mono text-muted-foreground">
        {text.replaceAll("••••", "•••• (masked)") || "(empty)"}
      </p>
    </li>
  );
}

function LastSave({ save: { verdict, evidence, advice } }: { save: SaveFacts }): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-1 border-t pt-2">
      <p className="flex items-center justify-between gap-2 font-medium">
        Last save <Badge tone={tones[verdict]}>{verdict}</Badge>
      </p>
      <p className="text-muted-foreground">{evidence}</p>
      {advice && <p className="rounded-lg bg-muted p-2">{advice}</p>}
    </div>
  );
}

/** A form's edited fields, and its last save. */
export function FormDetails({ form: { edits, lastSave } }: { form: FormFacts }): ReactNode {
  return (
    <>
      {edits.length > 0 && (
        <ul className="grid grid-cols-1 gap-2 border-t pt-2">
          {edits.map((edit) => (
            <Edit key={edit.name} edit={edit} />
          ))}
        </ul>
      )}
      {lastSave && <LastSave save={lastSave} />}
    </>
  );
}
