// The theme, compiled by Tailwind: shadcn's names, and the starter's own.
import { readFileSync } from "node:fs";
import tailwind from "@tailwindcss/postcss";
import postcss from "postcss";
import { expect, test } from "vitest";

/** Each class's colour, light and then dark. */
const colours = {
  "bg-background text-primary-foreground": "#fafafa #0b0b0d",
  "bg-card bg-popover bg-sidebar": "#ffffff #151518",
  "bg-muted bg-accent bg-secondary": "#f1f1f3 #212126",
  "border-border": "#e2e2e6 #2c2c33",
  "border-input": "#8b8b95 #6b6b76",
  "text-foreground bg-primary text-accent-foreground": "#18181b #f2f2f4",
  "text-muted-foreground": "#5b5b66 #a6a6b0",
  "bg-brand outline-ring": "#1d4ed8 #8ab4ff",
  "text-destructive": "#b91c1c #fca5a5",
  "text-warning": "#92400e #fcd34d",
  "text-success": "#166534 #86efac",
};

const source = readFileSync("app/globals.css", "utf8").replace(
  '"tailwindcss";',
  `"tailwindcss" source(none); @source inline("${Object.keys(colours).join(" ")}");`,
);
const { root } = await postcss([tailwind()]).process(source, { from: "app/globals.css" });

const [light, dark] = [{}, {}];
root.walkDecls(/^--/, ({ prop, value, parent }) => {
  const inDark = [parent, parent.parent].some((node) => node?.params?.includes("dark"));
  (inDark ? dark : light)[prop] = value;
});

function resolve(value, variables) {
  const name = /^var\((.+)\)$/.exec(value)?.[1];
  return name ? resolve(variables[name], variables) : value;
}

test.each(Object.entries(colours))("%s: %s", (classes, expected) => {
  for (const name of classes.split(" ")) {
    let value = "";
    root.walkRules(`.${name}`, (rule) => {
      value = rule.last.value;
    });
    const found = [light, { ...light, ...dark }].map((variables) => resolve(value, variables));
    expect(found.join(" "), name).toBe(expected);
  }
});
