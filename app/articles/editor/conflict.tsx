import { type ReactNode, useEffect, useState } from "react";
import { useGuardedFormContext } from "@/components/guarded-form";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { type Article, type Status, statusLabels } from "@/lib/articles/article";
import { type ArticleFields, type FieldName, toFields } from "@/lib/articles/fields";
import type { Editor } from "./use-editor";

/** The body comes last, where it cannot push a difference out of sight. */
const shortFirst: FieldName[] = ["title", "status", "tags", "body"];

interface VersionProps {
  name: string;
  fields: ArticleFields;
  other: ArticleFields;
}

function Version({ name, fields, other }: VersionProps): ReactNode {
  return (
    <section
      aria-label={name}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a long text must scroll by keyboard
      tabIndex={0}
      className="max-h-96 overflow-auto rounded-lg border p-4"
    >
      <h2 className="font-semibold">{name}</h2>
      <dl>
        {shortFirst.map((field) => (
          <div key={field} className="mt-3">
            <dt className="flex h-6 items-center gap-2 text-muted text-xs capitalize">
              {field}
              {fields[field] !== other[field] && <Badge tone="warning">differs</Badge>}
            </dt>
            <dd className="wrap-anywhere whitespace-pre-wrap [unicode-bidi:plaintext]">
              {field === "status" ? statusLabels[fields.status as Status] : fields[field]}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

/** Both versions side by side. The form stays editable, so the writer can merge them there. */
export function Conflict({ editor, theirs }: { editor: Editor; theirs: Article }): ReactNode {
  const { formProps, getValues: read } = useGuardedFormContext<ArticleFields>();
  const form = formProps.ref;
  const [mine, setMine] = useState(read);
  const stored = toFields(theirs);

  // Caught up on leaving a field, as laying out a long body twice would slow each keystroke.
  useEffect(() => {
    const element = form.current;
    const update = (): void => setMine(read());
    element?.addEventListener("focusout", update);
    return () => element?.removeEventListener("focusout", update);
  }, [form, read]);

  return (
    <>
      <div className="flex flex-wrap items-center gap-2">
        <p className="grow basis-64 text-muted">
          To merge the two, edit the form and then keep yours.
        </p>
        <div className="grid w-full gap-2 sm:flex sm:w-auto">
          <Button onClick={() => editor.adopt(theirs)}>Use theirs</Button>
          <Button onClick={() => editor.submitOver(undefined)}>Keep both</Button>
          <Button variant="primary" onClick={() => editor.submitOver(theirs)}>
            Keep mine
          </Button>
        </div>
      </div>
      <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
        <Version name="Your version" fields={mine} other={stored} />
        <Version name="Their version" fields={stored} other={mine} />
      </div>
    </>
  );
}
