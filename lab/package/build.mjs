// Builds the package from lib/ and components/: one module for each source file that an entry needs.
// Run as a script, it writes dist/next-guarded-navigation-<version>.tgz.
import { execSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { read, root } from "../registry/items.mjs";
import { compileStyles } from "./styles.mjs";

const { name, version, license } = JSON.parse(read("package.json"));

// Next 15 lets an app install React 18, and runs its App Router on a React 19 of its own.
const peers = { next: ">=15.3.0", react: ">=18.2.0", "react-dom": ">=18.2.0" };
const optionalPeers = {
  "@radix-ui/react-alert-dialog": "^1.1.0",
  nprogress: "^0.2.0",
  // Only one entry needs 7, and an app that has 6 must be able to install the rest.
  "react-router": "*",
};

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => /\.[jt]s$/.test(path))
    .sort();

/** Each file of entries/ is an entry of the package, under its own name. */
export const entries = filesIn(join(root, "lab/package/entries")).map((file) => file.slice(0, -3));

/** The JavaScript and the declarations, by path. Entries go at the top, where any resolver looks. */
function compile() {
  const folder = mkdtempSync(join(tmpdir(), "compiled-"));
  try {
    execSync(`npx tsc -p lab/package --outDir "${folder}"`, { cwd: root, stdio: "inherit" });
    return new Map(
      filesIn(folder).map((path) => [
        path.replace("lab/package/entries/", ""),
        readFileSync(join(folder, path), "utf8"),
      ]),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Makes a message that tells the app what to import name the package's entry. */
const withPackageNames = (code) =>
  code.replace(/^(?!import |export .* from ).*/gm, (line) =>
    line
      .replace(/[.@]\/lib\/navigation\/instrumentation/g, `${name}/instrumentation`)
      .replace(/[.@]\/lib\/navigation(?=")/g, name)
      .replace(/@\/lib\/(forms|drafts)(?="(?!\)))/g, `${name}/form`),
  );

/** Node follows no alias, and guesses neither an extension nor a folder's index. */
function withFullPaths(code, importer, files) {
  const specifiers = /(^(?:import|export|\}).* from |^import |\bimport\()"([^"]+)"/gm;
  return code.replace(specifiers, (whole, lead, specifier) => {
    if (specifier.startsWith("next/")) return `${lead}"${specifier}.js"`;
    if (!/^(\.|@\/)/.test(specifier)) return whole;
    const path = specifier.startsWith("@/")
      ? specifier.slice(2)
      : posix.join(importer, "..", specifier);
    const file = [`${path}.js`, `${path}/index.js`].find((candidate) => files.has(candidate));
    if (!file) throw new Error(`${importer} imports "${specifier}", which was not compiled.`);
    const relative = posix.relative(posix.dirname(importer), file);
    return `${lead}"${relative.startsWith(".") ? "" : "./"}${relative}"`;
  });
}

function manifest() {
  const subpaths = entries.map((entry) => [
    entry === "index" ? "." : `./${entry}`,
    // `default`, and not `import`, which Jest's `require` would not find.
    { types: `./${entry}.d.ts`, default: `./${entry}.js` },
  ]);
  return {
    name,
    version,
    description: "Navigation guards, drafts and forms that lose no text, for Next.js's App Router.",
    license,
    type: "module",
    main: "./index.js",
    types: "./index.d.ts",
    exports: {
      ...Object.fromEntries(subpaths),
      "./styles.css": "./styles.css",
      "./package.json": "./package.json",
    },
    sideEffects: ["./instrumentation.js", "./lib/navigation/instrumentation.js", "./styles.css"],
    peerDependencies: { ...peers, ...optionalPeers },
    peerDependenciesMeta: Object.fromEntries(
      Object.keys(optionalPeers).map((peer) => [peer, { optional: true }]),
    ),
  };
}

/**
 * Writes the unpacked package to `folder`, in place of what is there.
 * @param {string} folder
 * @returns {Promise<void>}
 */
export async function buildPackage(folder) {
  const changelog = read("lab/package/CHANGELOG.md");
  if (!changelog.includes(`\n## ${version}\n`)) {
    throw new Error(`lab/package/CHANGELOG.md has no heading "## ${version}".`);
  }

  const files = compile();
  // Node cannot import a style sheet, so they all go into styles.css.
  const sheets = new Set();
  for (const [path, compiled] of files) {
    const code = compiled.replace(/^import "(.+\.css)";\n/gm, (_, sheet) => {
      sheets.add(posix.join(path, "..", sheet));
      return "";
    });
    files.set(path, withFullPaths(withPackageNames(code), path, files));
  }
  const components = [...files].filter(([path]) => /^components\/.*\.js$/.test(path));
  const { css, modules } = await compileStyles(components, [...sheets].map(read));

  rmSync(folder, { recursive: true, force: true });
  for (const [path, text] of [
    ...new Map([...files, ...modules]),
    ["styles.css", css],
    ["package.json", `${JSON.stringify(manifest(), null, 2)}\n`],
    ["README.md", read("lab/package/README.md").replace(/^<!-- from: .*\n/gm, "")],
    ["CHANGELOG.md", changelog],
    ["LICENSE", read("LICENSE")],
  ]) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/**
 * Builds the package in `folder`/package, and packs it beside that.
 * @param {string} folder
 * @returns {Promise<string>} The tarball's path.
 */
export async function packLibrary(folder) {
  await buildPackage(join(folder, "package"));
  execSync("npm pack --silent ./package", { cwd: folder });
  return join(folder, `${name}-${version}.tgz`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(await packLibrary(join(root, "dist")));
}
