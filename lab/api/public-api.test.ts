// The API promise: each name that the docs show is exported, and no entry exports any other.
import { readdirSync, readFileSync } from "node:fs";
import { build } from "esbuild";
import { expect, test } from "vitest";

/** A name leaves this list only with an upgrade step in the changelog. */
const documented = {
  index: `LeaveDialog NavigationProvider Prompt confirmLeave confirmWith diagnoseReply guardClose
    skipGuards useHistoryEntries useIsGuarded useLeaveRequest useNavigate
    useNavigationEvents useNavigationGuard useReturnTo useScrollRestoration withoutGuards`,
  form: `DraftNotice FormDefaults GuardedForm SaveBar clearDraft clearDrafts draftAge draftAgeIn
    draftProblemMessages fillForm guardForms hasDraft hasEdits keepFiles readForm trackMutations trackSave useDraft
    useDraftList useGuardedForm useGuardedFormContext useWaitingDrafts`,
  inspector: "GuardInspector",
  "inspector/production": "GuardInspector",
  instrumentation: "onRouterTransitionStart",
  "progress-bar": "ProgressBar trackProgress useProgress",
  "radix-dialog": "AlertDialog LazyAlertDialog",
  "portable-router": "PortableRouterProvider usePortableRouter",
  "portable-router/next": "nextAdapter",
  "portable-router/react-router": "createReactRouterAdapter",
};

const docs = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)]
  .filter((file) => file.endsWith(".md"))
  .map((file) => readFileSync(file, "utf8"))
  .join("\n");

async function exportsOf(entry) {
  const { metafile } = await build({
    entryPoints: [`lab/package/entries/${entry}.ts`],
    bundle: true,
    packages: "external",
    format: "esm",
    alias: { "@": "." },
    loader: { ".css": "empty" },
    metafile: true,
    write: false,
  });
  return Object.values(metafile.outputs)[0].exports;
}

test.each(Object.entries(documented))("%s exports what the docs show", async (entry, list) => {
  const names = list.split(/\s+/);
  expect((await exportsOf(entry)).sort()).toEqual(names.sort());
  expect(names.filter((name) => !new RegExp(`\\b${name}\\b`).test(docs))).toEqual([]);
});
