// Writes the shadcn registry to public/r, before `dev` and `build`. It needs no installed package.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { filesOf, items, packagesOf, read, root, typesOf } from "./items.mjs";

/** The colours of ours that a shadcn theme lacks, in light and in dark. */
const colours = { warning: ["#92400e", "#fcd34d"], success: ["#166534", "#86efac"] };

function describeFile(path) {
  const inLib = path.startsWith("lib/");
  const codeType = inLib ? "registry:lib" : "registry:component";
  return {
    path,
    content: read(path),
    // The CLI fits code to the app's aliases and language, and copies a `registry:file` as it is.
    type: /\.tsx?$/.test(path) ? codeType : "registry:file",
    // Components get a folder of their own, so that they replace none of the app's `components/ui`.
    target: inLib ? `@${path}` : path.replace("components/", "@components/navigation/"),
  };
}

function coloursIn(files) {
  const used = Object.keys(colours).filter((name) =>
    files.some(({ content }) => new RegExp(`\\w-${name}\\b`).test(content)),
  );
  const scheme = (index) => Object.fromEntries(used.map((name) => [name, colours[name][index]]));
  return used.length > 0 ? { light: scheme(0), dark: scheme(1) } : undefined;
}

/**
 * An item as the shadcn CLI reads it.
 * @param {string} name
 * @returns {{ name: string, files: { path: string, content: string, target: string }[] }}
 */
export function registryItem(name) {
  const { description, docs } = items[name];
  const files = filesOf(name).map(describeFile);
  return {
    name,
    type: "registry:block",
    description,
    docs,
    dependencies: packagesOf(name),
    devDependencies: typesOf(name),
    cssVars: coloursIn(files),
    files,
  };
}

/**
 * Writes each item, and the index of them, to `folder`.
 * @param {string} folder
 * @returns {void}
 */
export function buildRegistry(folder) {
  const write = (name, schema, content) => {
    const $schema = `https://ui.shadcn.com/schema/${schema}.json`;
    writeFileSync(join(folder, `${name}.json`), JSON.stringify({ $schema, ...content }, null, 2));
  };
  mkdirSync(folder, { recursive: true });
  const built = Object.keys(items).map(registryItem);
  for (const item of built) write(item.name, "registry-item", item);
  write("registry", "registry", {
    name: "guarded-navigation",
    homepage: "http://localhost:3000",
    items: built.map((item) => ({
      ...item,
      files: item.files.map(({ content: _, ...file }) => file),
    })),
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) buildRegistry(join(root, "public/r"));
