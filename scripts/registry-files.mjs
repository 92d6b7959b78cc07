// The files that each item of registry.json needs, found by following imports from its `meta.roots`.
// Run as a script, it writes them into registry.json and into the table of docs/installing.md.
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const read = (path) => readFileSync(join(root, path), "utf8");
const isFile = (path) => existsSync(join(root, path)) && statSync(join(root, path)).isFile();

/** @type {{ items: { name: string, meta: { roots: string[] }, files: { path: string }[] }[] }} */
export const registry = JSON.parse(read("registry.json"));

/** A folder of `lib` is copied whole, and a component by itself. */
const partOf = (file) => (file.startsWith("lib/") ? file.split("/", 2).join("/") : file);

function filesIn(part) {
  if (isFile(part)) return [part];
  return readdirSync(join(root, part), { recursive: true })
    .map((path) => `${part}/${path.replaceAll("\\", "/")}`)
    .filter((path) => /\.(tsx?|json)$/.test(path) && !path.includes(".test."))
    .sort();
}

const importsOf = (file) =>
  [
    ...read(file).matchAll(
      /(?:^import |^(?:import|export|\}) .*\bfrom |^\} from |\bimport\()"([^"]+)"/gm,
    ),
  ].map(([, name]) => name);

const isLocal = (name) => /^(\.|@\/)/.test(name);

function resolve(name, importer) {
  const path = name.startsWith("@/") ? name.slice(2) : posix.join(importer, "..", name);
  const file = ["", ".ts", ".tsx", "/index.ts"].map((end) => path + end).find(isFile);
  if (!file) throw new Error(`${importer} imports "${name}", which does not exist.`);
  return file;
}

/**
 * What to copy for an item: folders of `lib`, and files of `components`.
 * @param {string} name
 * @returns {string[]}
 */
export function partsOf(name) {
  const parts = new Set(registry.items.find((item) => item.name === name).meta.roots);
  // The loop also visits the parts that it adds.
  for (const part of parts) {
    for (const file of filesIn(part)) {
      for (const local of importsOf(file).filter(isLocal)) parts.add(partOf(resolve(local, file)));
    }
  }
  return [...parts].sort();
}

/**
 * The packages that an item imports.
 * @param {string} name
 * @returns {string[]}
 */
export function packagesOf(name) {
  const imports = partsOf(name).flatMap(filesIn).flatMap(importsOf);
  const packages = imports
    .filter((found) => !isLocal(found))
    .map((found) => found.split("/", found.startsWith("@") ? 2 : 1).join("/"));
  return [...new Set(packages)].sort();
}

function describeFile(path) {
  const inLib = path.startsWith("lib/");
  const codeType = inLib ? "registry:lib" : "registry:component";
  return {
    path,
    // The CLI fits code to the app's aliases and language, and copies a `registry:file` as it is.
    type: /\.tsx?$/.test(path) ? codeType : "registry:file",
    // Components get a folder of their own, so that they replace none of the app's `components/ui`.
    target: inLib ? `@${path}` : path.replace("components/", "@components/navigation/"),
  };
}

/**
 * An item's `files`, as registry.json should have them.
 * @param {string} name
 * @returns {{ path: string, type: string, target: string }[]}
 */
export function filesOf(name) {
  return partsOf(name).flatMap(filesIn).map(describeFile);
}

/**
 * docs/installing.md, with its table of what to copy by hand up to date.
 * @returns {string}
 */
export function installingPage() {
  const rows = registry.items.map(({ name }) => {
    const from = (folder) =>
      partsOf(name)
        .filter((part) => part.startsWith(folder))
        .map((part) => `\`${part.slice(folder.length)}\``)
        .join(", ");
    return `| \`${name}\` | ${from("lib/")} | ${from("components/")} |\n`;
  });
  const table = /(^\| Item \| From `lib\/` .*\n.*\n)(?:\|.*\n)*/m;
  const page = read("docs/installing.md");
  if (!table.test(page)) throw new Error("docs/installing.md has lost its table of files.");
  return page.replace(table, (_, head) => head + rows.join(""));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const items = registry.items.map((item) => ({ ...item, files: filesOf(item.name) }));
  // One line for each file.
  const json = JSON.stringify({ ...registry, items }, null, 2).replace(
    /\{\s+"path"[^}]+\}/g,
    (file) => file.replace(/\s+/g, " "),
  );
  writeFileSync(join(root, "registry.json"), `${json}\n`);
  writeFileSync(join(root, "docs/installing.md"), installingPage());
}
