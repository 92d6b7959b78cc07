// `npm run copy -- <folder> <item>...` copies items into another app. It replaces no file, brings no
// test, and needs no installed package.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, posix, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { filesOf, items, packagesOf, partsOf, read, typesOf } from "./items.mjs";

const dotted = (path) => (path.startsWith("..") ? path : `./${path}`);

/** The folder that has the app's `app`, and so its instrumentation-client.ts. */
function sourceRootOf(folder) {
  if (existsSync(join(folder, "app"))) return folder;
  // The app's own root ends the search, so that a folder beside `src` is refused.
  const isLast = existsSync(join(folder, "package.json")) || dirname(folder) === folder;
  return isLast ? undefined : sourceRootOf(dirname(folder));
}

/** A file with relative imports, so that it needs no alias, and with messages that name its place. */
const fitted = (path, library) =>
  read(path)
    .replaceAll('"./lib/navigation', `"${library}/navigation`)
    .replace(
      /(?<=from |import\()"@\/([^"]+)"(?=;$|\))/gm,
      (_, target) => `"${dotted(posix.relative(posix.dirname(path), target))}"`,
    );

/**
 * Copies all of the items' files, or throws and copies none.
 * @param {string} folder Gets a `lib` and a `components`.
 * @param {string[]} names
 * @returns {{ library: string, packages: string[] }} The path of that `lib` from beside `app`.
 */
export function copyItems(folder, names) {
  const unknown = names.find((name) => !Object.hasOwn(items, name));
  if (unknown !== undefined || names.length === 0) {
    const fault = unknown === undefined ? "Name a folder and an item" : `There is no "${unknown}"`;
    throw new Error(`${fault}. The items are: ${Object.keys(items).join(", ")}.`);
  }
  const sourceRoot = sourceRootOf(folder);
  if (!sourceRoot)
    throw new Error(`${folder} is not beside an \`app\` folder, or below one that is.`);

  const library = dotted(relative(sourceRoot, join(folder, "lib")).replaceAll("\\", "/"));
  const files = new Map(names.flatMap(filesOf).map((path) => [path, fitted(path, library)]));
  const exists = (path) => existsSync(join(folder, path));
  const differing = [...files.keys()].filter(
    (path) => exists(path) && readFileSync(join(folder, path), "utf8") !== files.get(path),
  );
  // An import of `lib/navigation` would find `lib/navigation.ts` first.
  const shadowing = [...new Set(names.flatMap(partsOf))]
    .flatMap((part) => [".ts", ".tsx", ".js", ".jsx"].map((extension) => part + extension))
    .filter(exists);
  const inTheWay = [...differing, ...shadowing];
  if (inTheWay.length > 0) {
    throw new Error(
      `Nothing was copied, as ${folder} has other files in the way:\n  ${inTheWay.join("\n  ")}\n` +
        "Name a new folder. To upgrade a copy, delete it first.",
    );
  }

  for (const [path, code] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), code);
  }
  const packages = new Set([...names.flatMap(packagesOf), ...names.flatMap(typesOf)]);
  return { library, packages: [...packages] };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [folder = "", ...names] = process.argv.slice(2);
  try {
    // npm runs a script in the project's root, and tells where the command was typed.
    const { library, packages } = copyItems(resolve(process.env.INIT_CWD ?? "", folder), names);
    console.log("Copied. For guards, instrumentation-client.ts needs this line:");
    console.log(`export { onRouterTransitionStart } from "${library}/navigation/instrumentation";`);
    if (packages.length > 0) console.log(`Then run: npm install ${packages.join(" ")}`);
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}
