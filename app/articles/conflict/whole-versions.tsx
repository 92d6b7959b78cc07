import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { ArticleFields, FieldName } from "@/lib/articles/fields";
import { shownValue, VersionCard, versionTextStyle } from "./version-card";

/** The body comes last, where it cannot push a difference out of sight. */
const shortFirst: FieldName[] = ["title", "status", "tags", "body"];

/** Both versions side by side, for when they cannot be merged. */
export function WholeVersions(props: { mine: ArticleFields; theirs: ArticleFields }): ReactNode {
  const { mine, theirs } = props;
  const version = (title: string, fields: ArticleFields): ReactNode => (
    <VersionCard title={title}>
      <dl>
        {shortFirst.map((field) => (
          <div key={field} className="mt-3">
            <dt className="flex h-6 items-center gap-2 text-muted-foreground text-xs capitalize">
              {field}
              {mine[field] !== theirs[field] && <Badge tone="warning">differs</Badge>}
            </dt>
            <dd className={versionTextStyle}>{shownValue(field, fields[field])}</dd>
          </div>
        ))}
      </dl>
    </VersionCard>
  );

  return (
    <div className="grid grid-cols-1 gap-3 sm:grid-cols-2">
      {version("Your version", mine)}
      {version("Their version", theirs)}
    </div>
  );
}
