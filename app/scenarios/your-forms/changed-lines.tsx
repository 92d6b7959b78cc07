import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { ReactNode } from "react";

/** A line as it was, if there was one, and as it is. */
export type Edit = [before: string | undefined, after: string];

const lineStyle = "wrap-anywhere block py-1 pr-3 pl-7 -indent-4 no-underline";

/** What the guard took in one file of this folder. The build fails if the file says otherwise. */
export function ChangedLines({ file, edits }: { file: string; edits: Edit[] }): ReactNode {
  const source = readFileSync(join(process.cwd(), "app/scenarios/your-forms", file), "utf8");
  const missing = edits.find(([, after]) => !source.includes(after));
  if (missing) throw new Error(`${file} no longer has the line ${missing[1]}`);

  return (
    <figure className="overflow-hidden rounded-lg border text-xs">
      <figcaption className="border-b px-3 py-1.5 text-muted-foreground">
        The lines that changed in {file}
      </figcaption>
      {edits.map(([before, after]) => (
        <p key={after} className="font-mono leading-5">
          {before && <del className={`${lineStyle} bg-destructive/10`}>- {before}</del>}
          <ins className={`${lineStyle} bg-success/10`}>+ {after}</ins>
        </p>
      ))}
    </figure>
  );
}
