import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { controlStyle } from "@/components/ui/field";

/** Inputs that share a name, which makes them a list. */
export function Rows({ name, defaultValue }: { name: string; defaultValue: string[] }): ReactNode {
  const [rows, setRows] = useState(defaultValue.map((text, key) => ({ key, text })));
  const nextKey = Math.max(-1, ...rows.map(({ key }) => key)) + 1;

  function moveUp(index: number): void {
    setRows(rows.toSpliced(index - 1, 2, ...rows.slice(index - 1, index + 1).reverse()));
  }

  return (
    <fieldset className="grid min-w-0 grid-cols-1 gap-2">
      <legend className="mb-1.5 font-medium text-sm">Ingredients</legend>
      {rows.map(({ key, text }, index) => (
        <div key={key} className="flex gap-1">
          <input
            aria-label={`Ingredient ${index + 1}`}
            name={name}
            defaultValue={text}
            className={`${controlStyle} min-w-0`}
          />
          <Button
            variant="ghost"
            aria-label={`Move ingredient ${index + 1} up`}
            disabled={index === 0}
            onClick={() => moveUp(index)}
          >
            ↑
          </Button>
          <Button
            variant="ghost"
            aria-label={`Remove ingredient ${index + 1}`}
            onClick={() => setRows(rows.toSpliced(index, 1))}
          >
            ×
          </Button>
        </div>
      ))}
      <Button className="w-fit" onClick={() => setRows([...rows, { key: nextKey, text: "" }])}>
        Add an ingredient
      </Button>
    </fieldset>
  );
}
