// Leaves the starter alone: deletes the scenarios, the workarounds, and what only they need.
import { execSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const paths = [
  "app/scenarios",
  "app/workarounds",
  "app/catalogue.ts",
  "app/catalogue-cards.tsx",
  "e2e/scenarios",
  "e2e/workarounds",
  "e2e/forms/own",
  "e2e/forms/fields",
  "e2e/forms/widgets",
  "lab/hosts/react-router",
  "docs/migrating.md",
  "lab/starter/remove-demos.mjs",
  "lab/starter/check.mjs",
  // Next's generated types name the deleted routes.
  ".next",
];
const scripts = ["remove-demos", "test:remove-demos", "test:dev", "test:portable"];
/** Each stays if a remaining file imports it. */
const packages = [
  "@radix-ui/react-dialog",
  "@radix-ui/react-dropdown-menu",
  "@radix-ui/react-select",
  "@radix-ui/react-slider",
  "@radix-ui/react-switch",
  "@conform-to/react",
  "@tanstack/react-form",
  "@tanstack/react-query",
  "@tiptap/pm",
  "@tiptap/react",
  "@tiptap/starter-kit",
  "react-hook-form",
  "sugar-high",
];

/** With LF line ends, which the patterns below expect, whatever the checkout has. */
const read = (file) => readFileSync(file, "utf8").replaceAll("\r\n", "\n");

function edit(file, change) {
  if (existsSync(file)) writeFileSync(file, change(read(file)));
}

const dropLines = (pattern) => (text) =>
  text
    .split("\n")
    .filter((line) => !pattern.test(line))
    .join("\n");

const dropRemovedScripts = dropLines(new RegExp(`npm run (${scripts.join("|")})\\b`));

function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === "node_modules" || entry.name.startsWith(".")) return [];
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return path;
    // A test app has packages of its own, so what it imports keeps none of ours.
    return existsSync(join(path, "package-lock.json")) ? [] : filesIn(path);
  });
}

/** Drops the rows and paragraphs about what is gone, and turns other links to it into plain text. */
function mendPage(file) {
  const gone = (target) => !existsSync(join(dirname(file), target));
  const link = String.raw`\[([^\]]+)\]\(([^):#]+)(?:#[^)]*)?\)`;
  edit(file, (text) =>
    dropRemovedScripts(text)
      .replace(/^\| `app\/scenarios`.*\n/m, "")
      .replace(new RegExp(`^\\| ${link} .*\\n`, "gm"), (row, _, target) =>
        gone(target) ? "" : row,
      )
      .replace(new RegExp(link, "g"), (whole, words, target) => (gone(target) ? words : whole))
      .replace(/\n{3,}/g, "\n\n"),
  );
}

process.chdir(fileURLToPath(new URL("../..", import.meta.url)));
for (const path of paths) rmSync(path, { recursive: true, force: true });

for (const file of ["app/page.tsx", "app/site-header.tsx"]) {
  edit(file, dropLines(/\bCatalogue(Sections|Links)\b/));
}
edit("docs/portable-router.md", (text) => text.replace(/\n(?!<!--).*scenarios\/portable.*\n/g, ""));
edit(".ci/run", dropRemovedScripts);
edit("package.json", (text) => {
  const manifest = JSON.parse(text);
  for (const name of scripts) delete manifest.scripts[name];
  return `${JSON.stringify(manifest, null, 2)}\n`;
});

const files = filesIn(".");
for (const file of files.filter((file) => file.endsWith(".md"))) mendPage(file);

// The specs of lab/install hold the source of other projects, which install their own packages.
const code = files
  .filter((file) => /\.[cm]?[jt]sx?$/.test(file) && !file.startsWith(join("e2e", "install")))
  .map(read);
const unused = packages.filter(
  (name) => !code.some((text) => new RegExp(`from ["']${name}`).test(text)),
);
if (unused.length)
  execSync(`npm uninstall --no-audit --no-fund ${unused.join(" ")}`, { stdio: "inherit" });

console.log("The demos are gone. `git status` lists what changed.");
