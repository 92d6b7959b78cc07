import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { samplesOf } from "../../scripts/doc-samples.mjs";
import { root, run } from "../support/apps.mjs";
import { answer, browserGo, hydrated } from "../support/browser";
import { expect } from "../support/test";
import { test } from "./outside";

const tool = (name) => join(root, "e2e/install/node_modules/.bin", name);
const sample = (page, file) =>
  samplesOf(join(root, page)).find(({ from }) => from.endsWith(file)).code;

function createApp(outside, options = "") {
  const defaults = "--ts --app --empty --tailwind --use-npm --disable-git --yes";
  run(`${tool("create-next-app")} app ${defaults} ${options}`, outside.folder);
}

const pageWith = (imports, content) => `
  import Link from "next/link";
  ${imports}
  export default function Page() {
    return <main>${content}</main>;
  }`;

async function openNote(page, outside) {
  outside.run("npm run build");
  await outside.serve("start");
  await page.goto("/");
  await (await hydrated(page.getByRole("link", { name: "Write" }))).click();
  await page.getByLabel("Note").pressSequentially("Unsaved");
}

test("the README's steps guard a form in a new project", async ({ page, prompts, outside }) => {
  createApp(outside, "--no-src-dir");
  outside.copy("lib/navigation");
  outside.write("instrumentation-client.ts", sample("README.md", "instrumentation-client.ts"));
  outside.write("app/layout.tsx", readFileSync(join(root, "docs/examples/layout.tsx")));
  outside.write("app/note/form.tsx", sample("README.md", "note-form.tsx"));
  outside.write("app/page.tsx", pageWith("", '<Link href="/note">Write</Link>'));
  outside.write(
    "app/note/page.tsx",
    pageWith('import { NoteForm } from "./form";', '<NoteForm /><Link href="/">Home</Link>'),
  );
  await openNote(page, outside);

  await page.getByRole("link", { name: "Home" }).click();
  await expect.poll(() => prompts.seen).toEqual(["confirm"]);
  await expect(page.getByLabel("Note")).toHaveValue("Unsaved");
  prompts.accept = true;
  await browserGo(page, -1);
  await expect(page.getByRole("link", { name: "Write" })).toBeVisible();
  expect(prompts.seen).toEqual(["confirm", "confirm"]);

  await test.step("the build has the guard, and not the rest of the library", () => {
    const chunks = join(outside.app, ".next/static");
    const code = readdirSync(chunks, { recursive: true })
      .filter((file) => file.endsWith(".js"))
      .map((file) => readFileSync(join(chunks, file), "utf8"))
      .join();
    const marks = [
      "Leave without saving",
      "navigation.v1.state",
      "Navigation cancelled.",
      "saveAndLeave",
    ];
    expect(marks.filter((mark) => code.includes(mark))).toEqual([marks[0]]);
  });
});

test("the shadcn CLI installs every item into a src/ project", async ({
  page,
  prompts,
  outside,
}) => {
  createApp(outside, "--src-dir");
  const config = {
    style: "new-york",
    rsc: true,
    tsx: true,
    tailwind: { config: "", css: "src/app/globals.css", baseColor: "", cssVariables: true },
    aliases: { components: "@/components", utils: "@/lib/utils", lib: "@/lib" },
  };
  outside.write("components.json", JSON.stringify(config));
  for (const item of readdirSync(join(root, "public/r"))) {
    outside.run(`${tool("shadcn")} add --yes ${join(root, "public/r", item)}`);
  }
  outside.write("src/instrumentation-client.ts", sample("README.md", "instrumentation-client.ts"));
  outside.write(
    "src/app/layout.tsx",
    `import { LeaveDialog } from "@/components/navigation/leave-dialog";
    import { ProgressBar } from "@/components/navigation/progress-bar";
    import "./globals.css";
    ${readFileSync(join(root, "docs/examples/layout.tsx"), "utf8").replace(
      "{children}<",
      "{children}<LeaveDialog /><ProgressBar delay={0} /><",
    )}`,
  );
  outside.write("src/app/page.tsx", pageWith("", '<Link href="/note">Write</Link>'));
  outside.write(
    "src/app/note/page.tsx",
    `"use client";
    import { useRef } from "react";
    import { DraftNotice } from "@/components/navigation/draft-notice";
    import { trackProgress } from "@/components/navigation/progress-bar";
    import { Prompt } from "@/components/navigation/prompt";
    import { useDraft } from "@/lib/drafts";
    export default function Page() {
      const form = useRef<HTMLFormElement>(null);
      return (
        <form ref={form} onInput={() => trackProgress(new Promise(() => {}))}>
          <Prompt />
          <textarea aria-label="Note" name="note" autoComplete="off" />
          <DraftNotice draft={useDraft("note", { form })} />
        </form>
      );
    }`,
  );
  await openNote(page, outside);

  await expect(page.getByRole("progressbar")).toBeVisible();
  await browserGo(page, -1);
  await answer(page, "Stay");
  prompts.accept = true;
  await page.reload();
  await page.getByRole("button", { name: "Restore" }).click();
  await expect(page.getByLabel("Note")).toHaveValue("Unsaved");
});
