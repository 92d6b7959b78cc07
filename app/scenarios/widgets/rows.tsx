import { type ReactNode, useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { controlStyle } from "@/components/ui/field";

/** Inputs that share a name, which makes them a list. */
export function Rows({ name, defaultValue }: { name: string; defaultValue: string[] }): ReactNode {
  const [rows, setRows] = useState(defaultValue.map((text, key) => ({ key, text })));
  const [addedKey, setAddedKey] = useState<number>();
  const list = useRef<HTMLFieldSetElement>(null);
  const nextKey = Math.max(-1, ...rows.map(({ key }) => key)) + 1;

  function moveUp(index: number): void {
    if (index === 0) return;
    setRows(rows.toSpliced(index - 1, 2, ...rows.slice(index - 1, index + 1).reverse()));
  }

  function add(): void {
    setRows([...rows, { key: nextKey, text: "" }]);
    setAddedKey(nextKey);
  }

  /** The pressed button goes with its row, so the focus moves on to the next row's, or to Add. */
  function remove(index: number): void {
    list.current?.querySelectorAll<HTMLElement>("button:last-child")[index + 1]?.focus();
    setRows(rows.toSpliced(index, 1));
  }

  return (
    <fieldset ref={list} className="grid min-w-0 grid-cols-1 gap-2">
      <legend className="mb-1.5 font-medium text-sm">Ingredients</legend>
      {rows.map(({ key, text }, index) => (
        <div key={key} className="flex gap-1">
          <input
            aria-label={`Ingredient ${index + 1}`}
            name={name}
            defaultValue={text}
            // biome-ignore lint/a11y/noAutofocus: only the row that the user has just added
            autoFocus={key === addedKey}
            className={`${controlStyle} min-w-0`}
          />
          <Button
            variant="ghost"
            aria-label={`Move ingredient ${index + 1} up`}
            // Not `disabled`, which would drop the focus when a row reaches the top.
            aria-disabled={index === 0}
            className="aria-disabled:cursor-default aria-disabled:opacity-60"
            onClick={() => moveUp(index)}
          >
            ↑
          </Button>
          <Button
            variant="ghost"
            aria-label={`Remove ingredient ${index + 1}`}
            onClick={() => remove(index)}
          >
            ×
          </Button>
        </div>
      ))}
      <Button className="w-fit" onClick={add}>
        Add an ingredient
      </Button>
    </fieldset>
  );
}
