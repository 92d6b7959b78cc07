// What can be copied into an app. An item names its entry points, and their imports decide the rest.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";

const setUp = `Add to instrumentation-client.ts: export { onRouterTransitionStart } from "./lib/navigation/instrumentation";
Then wrap the root layout's children in <NavigationProvider>, from "@/lib/navigation".`;

/** @type {Record<string, { description: string, roots: string[], docs?: string }>} */
export const items = {
  navigation: {
    description: "Navigation guards, route events and history hooks for the App Router.",
    roots: ["lib/navigation"],
    docs: setUp,
  },
  "leave-dialog": {
    description: "The guards' shared question, and <Prompt>.",
    roots: ["components/leave-dialog.tsx", "components/prompt.tsx"],
    docs: `${setUp} Mount <LeaveDialog /> inside it.`,
  },
  "leave-dialog-radix": {
    description: "The guards' shared question, drawn by Radix once the page is idle.",
    roots: [
      "components/leave-dialog.tsx",
      "components/prompt.tsx",
      "components/ui/lazy-alert-dialog.tsx",
    ],
    docs: `${setUp} Mount <LeaveDialog dialog={LazyAlertDialog} /> inside it.`,
  },
  "progress-bar": {
    description: "A progress bar driven by route events.",
    roots: ["components/progress-bar.tsx"],
    docs: `${setUp} Mount <ProgressBar /> inside it.`,
  },
  drafts: {
    description: "useDraft keeps a form's unsaved values in the browser.",
    roots: ["lib/drafts", "components/draft-notice.tsx"],
  },
  "guarded-form": {
    description:
      "<GuardedForm> and <SaveBar>: a form that asks, keeps drafts and survives a failed save.",
    roots: ["components/guarded-form.tsx", "components/guard-forms.tsx", "components/save-bar.tsx"],
    docs: setUp,
  },
  "guard-inspector": {
    description: "A panel for development that shows why each guard is on or off.",
    roots: ["components/guard-inspector/index.tsx"],
    docs: `${setUp} Mount <GuardInspector /> inside it.`,
  },
};

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const read = (path) => readFileSync(join(root, path), "utf8");
const isFile = (path) => existsSync(join(root, path)) && statSync(join(root, path)).isFile();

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
  const file = ["", ".ts", ".tsx", "/index.ts", "/index.tsx"].map((end) => path + end).find(isFile);
  if (!file) throw new Error(`${importer} imports "${name}", which does not exist.`);
  return file;
}

/**
 * The folders of `lib` and the files of `components` that an item needs.
 * @param {string} name
 * @returns {string[]}
 */
export function partsOf(name) {
  const parts = new Set(items[name].roots);
  // The loop also visits the parts that it adds.
  for (const part of parts) {
    for (const file of filesIn(part)) {
      for (const local of importsOf(file).filter(isLocal)) parts.add(partOf(resolve(local, file)));
    }
  }
  return [...parts].sort();
}

/**
 * An item's files, without their tests.
 * @param {string} name
 * @returns {string[]}
 */
export const filesOf = (name) => partsOf(name).flatMap(filesIn);

/**
 * The packages that an item imports, beyond React and Next.
 * @param {string} name
 * @returns {string[]}
 */
export function packagesOf(name) {
  const packages = filesOf(name)
    .flatMap(importsOf)
    .filter((found) => !isLocal(found))
    .map((found) => found.split("/", found.startsWith("@") ? 2 : 1).join("/"))
    .filter((found) => !["react", "react-dom", "next"].includes(found));
  return [...new Set(packages)].sort();
}

/**
 * The `@types` packages that go with those.
 * @param {string} name
 * @returns {string[]}
 */
export function typesOf(name) {
  const { devDependencies } = JSON.parse(read("package.json"));
  return packagesOf(name)
    .map((found) => `@types/${found}`)
    .filter((types) => types in devDependencies);
}
