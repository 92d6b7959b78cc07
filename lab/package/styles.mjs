// Compiles the components' Tailwind classes into a style sheet that touches nothing of the app's.
// Each class gets a prefix, in the sheet and in the code, as `border` and `p-4` are Bootstrap's too.
import { join } from "node:path";
import tailwind from "@tailwindcss/postcss";
import postcss from "postcss";
import { root } from "../registry/items.mjs";
import { scan } from "./classes.mjs";
import { colourRules, colours } from "./colours.mjs";

const prefix = "ngn";
/** Every element that the package draws, and no other. */
const own = `[class*="${prefix}:"]`;

/** The browser's own styles in place of the app's rules for tags, then what the classes count on. */
const reset = `
  ${own} { all: revert; box-sizing: border-box; margin: 0; padding: 0;
    border: 0 solid var(--${prefix}-border); background: none; color: inherit; font: inherit; }
  ${own}:where(ul, ol) { list-style: none; }
  ${own}:where(textarea) { resize: vertical; }
  ${own}:where(:focus-visible) { outline: 2px solid var(--${prefix}-ring); outline-offset: 2px; }
  .${prefix}\\:bg-card { color: var(--${prefix}-foreground); }
  .${prefix}\\:bg-destructive.${prefix}\\:text-background { color: var(--${prefix}-destructive-foreground); }`;

async function utilities(classes) {
  const theme = colours.map((name) => `--color-${name}: var(--${prefix}-${name});`);
  const source = `
    @import "tailwindcss/theme.css" theme(inline) prefix(${prefix});
    @import "tailwindcss/utilities.css" source(none);
    @theme inline { ${theme.join(" ")} }
    @source inline("${[...classes].map((name) => `${prefix}:${name}`).join(" ")}");`;
  const plugin = tailwind({ optimize: { minify: false } });
  // Tailwind keeps the classes that it has seen for a file name, so each run has a name of its own.
  const from = join(root, `${crypto.randomUUID()}.css`);
  const sheet = (await postcss([plugin]).process(source, { from })).root;
  // These only stand in for `@property`, and would do so on every element of the page.
  sheet.walkAtRules("layer", (layer) => void layer.remove());
  // An app's own Tailwind has variables of these names, with other meanings in version 3.
  return sheet.toString().replaceAll("--tw-", `--${prefix}-tw-`);
}

/** Which of these words are classes. */
async function classesAmong(words) {
  const candidates = words.filter((word) => /^[^"'\\{}]+$/.test(word) && isBalanced(word));
  const selectors = (await utilities(new Set(candidates))).matchAll(/\.ngn\\:((?:\\.|[\w-])+)/g);
  return new Set([...selectors].map(([, name]) => name.replaceAll("\\", "")));
}

const isBalanced = (word) => word.split(/[([]/).length === word.split(/[)\]]/).length;

/** Outside a `className`, a lone word such as "absolute" or "hidden" is a style's value. */
function isClassList({ words, inClassName }, classes, path) {
  const unknown = words.filter((word) => !classes.has(word));
  const looksLikeOne = words.filter((word) => classes.has(word) && /[-:]/.test(word)).length;
  if (unknown.length > 0 && (inClassName || looksLikeOne > 1)) {
    throw new Error(`${path} has classes that the package cannot style: ${unknown.join(", ")}`);
  }
  return inClassName || (unknown.length === 0 && (looksLikeOne > 0 || words.length > 1));
}

function withPrefixes(code, lists, classless) {
  const edits = [
    ...lists.map(({ start, end }) => ({
      start,
      end,
      text: code.slice(start, end).replace(/\S+/g, `${prefix}:$&`),
    })),
    ...classless.map((start) => ({ start, end: start, text: ` className: "${prefix}:",` })),
  ];
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce(
      (edited, { start, end, text }) => edited.slice(0, start) + text + edited.slice(end),
      code,
    );
}

/**
 * @param {[path: string, code: string][]} components Compiled to JavaScript.
 * @param {string[]} sheets The plain style sheets that they import.
 * @returns {Promise<{ css: string, modules: [path: string, code: string][] }>}
 */
export async function compileStyles(components, sheets) {
  const scanned = components.map(([path, code]) => ({ path, code, ...scan(code) }));
  const classes = await classesAmong(
    scanned.flatMap(({ texts }) => texts.flatMap(({ words }) => words)),
  );
  const used = new Set();
  const modules = scanned.map(({ path, code, texts, classless }) => {
    const lists = texts.filter((text) => isClassList(text, classes, path));
    for (const word of lists.flatMap(({ words }) => words)) used.add(word);
    return [path, withPrefixes(code, lists, classless)];
  });

  // The app may have a bar of its own from nprogress. Ours is the one with a role.
  const plain = sheets.join("\n").replaceAll("#nprogress", '#nprogress:where([role="status"])');
  // In no layer, since any rule of the app's that is in none would outrank it.
  const css = [colourRules(prefix, own), reset, await utilities(used), plain].join("\n");
  return { css: css.replace(/^ +/gm, "").replace(/\/\*(?!!).*?\*\/\n?/gs, ""), modules };
}
