import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import type { ReactNode } from "react";
import { parse, type TokenType } from "sugar-high/core";
import * as typescript from "sugar-high/lang/typescript";
import { CopyButton } from "./copy-button";

const colours: Partial<Record<TokenType, string>> = {
  keyword: "text-destructive",
  string: "text-success",
  class: "text-brand",
  entity: "text-brand",
  property: "text-warning",
  comment: "text-muted-foreground",
};

function highlight(code: string): ReactNode {
  return parse(code, typescript).lines.map(({ tokens }, line) => [
    line > 0 && "\n",
    tokens.map(({ type, value }, index) =>
      colours[type] ? (
        <span key={index} className={colours[type]}>
          {value}
        </span>
      ) : (
        value
      ),
    ),
  ]);
}

/** A file under `app`, read and highlighted on the server. */
export function SourceFile({ path, open }: { path: string; open: boolean }): ReactNode {
  const code = readFileSync(join(process.cwd(), "app", posix.relative("app", path)), "utf8");
  return (
    <div className="relative rounded-xl border bg-card">
      <details open={open}>
        <summary className="wrap-anywhere cursor-pointer rounded-xl py-3 pr-16 pl-4 font-mono text-xs">
          {path}
        </summary>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
        <pre tabIndex={0} className="overflow-x-auto rounded-b-xl border-t p-4 text-xs leading-5">
          <code>{highlight(code)}</code>
        </pre>
      </details>
      <CopyButton text={code} name={path} />
    </div>
  );
}
