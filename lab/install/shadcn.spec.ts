// The shadcn CLI installs every item of the registry, and fits it to the project.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { browserGo, hydrated } from "../../e2e/support/browser";
import { expect } from "../../e2e/support/test";
import { buildRegistry } from "../registry/build.mjs";
import { items } from "../registry/items.mjs";
import { createApp, openNote, pageWith, tool } from "./new-app";
import { expectRadixToAsk, test } from "./outside";

const projects = {
  "a src/ project with the alias ~/, and a lib of its own": {
    source: "src/",
    alias: "~",
    lib: "lib/guard",
    tsx: true,
    style: "new-york",
  },
  "a JavaScript project": { source: "", alias: "@", lib: "lib", tsx: false, style: "base-nova" },
};

/** The app's own files, at paths that ours have in a plain `lib`. */
const ownFiles = ["src/lib/navigation.ts", "src/lib/forms/types.ts"];
const ownCode = "export const own = true;";

function installItems(outside, { source, alias, lib, tsx, style }) {
  const options = [tsx ? "--ts" : "--js", source ? "--src-dir" : "--no-src-dir"];
  createApp(outside, `${options.join(" ")} --import-alias "${alias}/*"`);
  const config = {
    style,
    rsc: true,
    tsx,
    // With a base colour, the CLI would go online for it.
    tailwind: { config: "", css: `${source}app/globals.css`, baseColor: "", cssVariables: true },
    aliases: {
      components: `${alias}/components`,
      utils: `${alias}/lib/utils`,
      lib: `${alias}/${lib}`,
    },
  };
  outside.write("components.json", JSON.stringify(config));
  const own = lib === "lib" ? [] : ownFiles;
  for (const path of own) outside.write(path, ownCode);
  buildRegistry(join(outside.folder, "r"));
  const paths = Object.keys(items).map((name) => join(outside.folder, `r/${name}.json`));
  outside.run(`${tool("shadcn")} add --yes --overwrite ${paths.join(" ")}`);
  for (const path of own) expect(readFileSync(join(outside.app, path), "utf8")).toBe(ownCode);
}

/** Pages that use every item. They are valid in either language. */
function writePages(outside, { source, alias, lib, tsx }) {
  const [script, page] = tsx ? ["ts", "tsx"] : ["js", "js"];
  const components = `${alias}/components/navigation`;
  const write = (path, code) => outside.write(source + path, code);
  write(
    `instrumentation-client.${script}`,
    `export { onRouterTransitionStart } from "./${lib}/navigation/instrumentation";`,
  );
  write(
    `app/layout.${page}`,
    `import { LeaveDialog } from "${components}/leave-dialog";
    import { ProgressBar } from "${components}/progress-bar";
    import { LazyAlertDialog } from "${components}/ui/lazy-alert-dialog";
    import { FormDefaults } from "${alias}/${lib}/forms";
    import { NavigationProvider } from "${alias}/${lib}/navigation";
    import "./globals.css";
    export default function Layout({ children }${tsx ? ': LayoutProps<"/">' : ""}) {
      return (
        <html lang="en"><body><NavigationProvider>
          <FormDefaults user="ada">{children}</FormDefaults>
          <LeaveDialog dialog={LazyAlertDialog} /><ProgressBar delay={0} />
        </NavigationProvider></body></html>
      );
    }`,
  );
  write(`app/page.${page}`, pageWith("", '<Link href="/note">Write</Link>'));
  write(
    `app/note/page.${page}`,
    `"use client";
    import { useRef } from "react";
    import { DraftNotice } from "${components}/draft-notice";
    import { trackProgress } from "${components}/progress-bar";
    import { Prompt } from "${components}/prompt";
    import { useDraft } from "${alias}/${lib}/drafts";
    export default function Page() {
      const form = useRef(null);
      return (
        <form ref={form} onInput={() => trackProgress(new Promise(() => {}))}>
          <Prompt />
          <textarea aria-label="Note" name="note" autoComplete="off" />
          <DraftNotice draft={useDraft("note", { form })} />
        </form>
      );
    }`,
  );
  write(
    `app/form/page.${page}`,
    pageWith(
      `import { GuardedForm } from "${components}/guarded-form";
      import { SaveBar } from "${components}/save-bar";
      async function save() { "use server"; }`,
      '<GuardedForm action={save}><input aria-label="Name" name="name" /><SaveBar /></GuardedForm>',
    ),
  );
}

for (const [title, project] of Object.entries(projects)) {
  test(`the shadcn CLI installs every item into ${title}`, async ({ page, prompts, outside }) => {
    installItems(outside, project);
    writePages(outside, project);
    const installed = readdirSync(join(outside.app, project.source, "lib"), { recursive: true });
    expect(installed.some((file) => /\.tsx?$/.test(file))).toBe(project.tsx);
    await openNote(page, outside);

    await expect(page.getByRole("progressbar")).toBeVisible();
    await expect(page.getByRole("progressbar")).toHaveCSS("background-color", "rgb(59, 130, 246)");
    await expectRadixToAsk(page, () => browserGo(page, -1));
    prompts.accept = true;
    await page.reload();
    await page.getByRole("button", { name: "Restore" }).click();
    await expect(page.getByLabel("Note")).toHaveValue("Unsaved");

    await page.goto("/form");
    await (await hydrated(page.getByLabel("Name"))).fill("Ada");
    await page.getByRole("button", { name: "Save" }).click();
    await expect(page.locator("form").getByRole("status")).toHaveText("Saved");
  });
}
