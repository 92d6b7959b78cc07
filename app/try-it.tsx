"use client";

import { type ReactNode, useState } from "react";
import { Field } from "@/components/ui/field";
import { useNavigationGuard } from "@/lib/navigation";

/** A guarded field, above the code that guards it. */
export function TryIt(): ReactNode {
  const [text, setText] = useState("");
  useNavigationGuard({ enabled: text !== "", discard: () => setText("") });

  return (
    <div className="rounded-xl border bg-card shadow-sm">
      <div className="p-5">
        <Field label="Type something" hint="Then follow any link, reload, or close the tab.">
          {(control) => (
            <input
              {...control}
              autoComplete="off"
              value={text}
              onChange={(event) => setText(event.target.value)}
            />
          )}
        </Field>
      </div>
      <pre className="border-t p-5 text-[0.8125rem] leading-6">
        <code>
          <span className="text-brand">useNavigationGuard</span>
          {'({\n  enabled: text !== "", '}
          <span
            className={text ? "text-warning" : "text-muted-foreground"}
          >{`// ${text !== ""}`}</span>
          {'\n  discard: () => setText(""),\n});'}
        </code>
      </pre>
    </div>
  );
}
