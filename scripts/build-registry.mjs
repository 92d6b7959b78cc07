// Writes the shadcn registry items in public/r from the real files.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const read = (path) => readFileSync(join(root, path), "utf8");

const file = (path, target, content) => ({ path, type: "registry:file", target, content });

const folder = (name) =>
  readdirSync(join(root, name), { recursive: true })
    .map((path) => `${name}/${path.replaceAll("\\", "/")}`)
    .filter((path) => /\.(tsx?|json)$/.test(path) && !path.includes(".test."))
    .sort()
    .map((path) => file(path, path, read(path)));

/** In a folder of their own, so that they replace none of the app's `components/ui`. */
const components = (...names) =>
  names.map((name) =>
    file(`components/${name}`, `components/navigation/${name}`, read(`components/${name}`)),
  );

const setUp = `Add to instrumentation-client.ts: ${read("instrumentation-client.ts").trim()}
Then wrap the root layout's children in <NavigationProvider>, from "@/lib/navigation".`;

/** @returns {Record<string, string>} Each item's JSON by its path. */
export function buildRegistry() {
  const navigation = folder("lib/navigation");
  const items = {
    navigation: {
      description: "Navigation guards, route events and history hooks for the App Router.",
      docs: setUp,
      files: navigation,
    },
    "leave-dialog": {
      description: "The guards' shared question, and <Prompt>.",
      docs: `${setUp} Mount <LeaveDialog /> inside it.`,
      files: [
        ...navigation,
        ...components(
          "leave-dialog.tsx",
          "prompt.tsx",
          "ui/confirm-dialog.tsx",
          "ui/openers.ts",
          "ui/use-modal.ts",
          "ui/use-modal.css",
          "ui/button.tsx",
        ),
      ],
    },
    "progress-bar": {
      description: "A progress bar driven by route events.",
      docs: `${setUp} Mount <ProgressBar /> inside it.`,
      dependencies: ["nprogress"],
      devDependencies: ["@types/nprogress"],
      files: [...navigation, ...components("progress-bar.tsx", "progress-bar.css")],
    },
    drafts: {
      description: "useDraft keeps a form's unsaved values in the browser.",
      files: [...folder("lib/drafts"), ...components("draft-notice.tsx", "ui/button.tsx")],
    },
    "guarded-form": {
      description:
        "<GuardedForm> and <SaveBar>: a form that asks, keeps drafts and survives a failed save.",
      docs: setUp,
      files: [
        ...navigation,
        ...folder("lib/drafts"),
        ...folder("lib/forms"),
        ...components(
          "guarded-form.tsx",
          "save-bar.tsx",
          "form-context.ts",
          "form-failure.tsx",
          "draft-notice.tsx",
          "ui/button.tsx",
          "ui/badge.tsx",
        ),
      ],
    },
  };
  return Object.fromEntries(
    Object.entries(items).map(([name, item]) => [
      `public/r/${name}.json`,
      `${JSON.stringify({ name, type: "registry:block", ...item }, null, 2)}\n`,
    ]),
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  mkdirSync(join(root, "public/r"), { recursive: true });
  for (const [path, json] of Object.entries(buildRegistry())) writeFileSync(join(root, path), json);
}
