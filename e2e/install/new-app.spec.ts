import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { samplesOf } from "../../scripts/doc-samples.mjs";
import { guardedFormFiles, root, run } from "../support/apps.mjs";
import { answer, browserGo, devtools, hydrated } from "../support/browser";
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

test("<GuardedForm> keeps a rich text through a failed save and a killed tab", async ({
  context,
  outside,
}) => {
  createApp(outside, "--no-src-dir");
  outside.run("npm install @tiptap/react@3 @tiptap/starter-kit@3 @tiptap/pm@3");
  for (const path of guardedFormFiles) outside.copy(path);
  outside.write("instrumentation-client.ts", sample("README.md", "instrumentation-client.ts"));
  outside.write("app/layout.tsx", readFileSync(join(root, "docs/examples/layout.tsx")));
  outside.write(
    "app/editor.tsx",
    `"use client";
    import { EditorContent, useEditor } from "@tiptap/react";
    import StarterKit from "@tiptap/starter-kit";
    import { Suspense, useState } from "react";
    function Tiptap({ html, setHtml }: { html: string; setHtml: (html: string) => void }) {
      const editor = useEditor({
        extensions: [StarterKit],
        content: html,
        immediatelyRender: false,
        onUpdate: ({ editor }) => setHtml(editor.getHTML()),
      });
      return <EditorContent editor={editor} />;
    }
    export function Editor({ name, defaultValue }: { name: string; defaultValue: string }) {
      const [html, setHtml] = useState(defaultValue);
      return (
        <>
          <Suspense><Tiptap html={html} setHtml={setHtml} /></Suspense>
          <input type="hidden" name={name} value={html} />
        </>
      );
    }`,
  );
  // The save fails for as long as its folder is missing.
  outside.write(
    "app/page.tsx",
    `import { writeFile } from "node:fs/promises";
    import { GuardedForm } from "@/components/guarded-form";
    import { Editor } from "./editor";
    async function save(data: FormData) {
      "use server";
      await writeFile("notes/note.html", String(data.get("body")));
    }
    export default function Page() {
      return (
        <GuardedForm action={save} draftKey="note">
          <Editor name="body" defaultValue="" />
          <button>Save</button>
        </GuardedForm>
      );
    }`,
  );
  outside.run("npm run build");
  await outside.serve("start");

  const [doomed, next] = [await context.newPage(), await context.newPage()];
  await doomed.goto("/");
  await doomed.locator(".tiptap").pressSequentially("A **bold** thought");
  await doomed.getByRole("button", { name: "Save" }).click();
  await expect(doomed.locator("form").getByRole("alert")).toContainText("Not saved.");
  const crashed = doomed.waitForEvent("crash");
  (await devtools(doomed)).send("Page.crash").catch(() => {});
  await crashed;

  outside.write("notes/note.html", "");
  await next.goto("/");
  await next.getByRole("button", { name: "Restore" }).click();
  await expect(next.locator(".tiptap strong")).toHaveText("bold");
  await next.getByRole("button", { name: "Save" }).click();
  await expect(next.getByRole("status")).toHaveText("Saved");
  expect(readFileSync(join(outside.app, "notes/note.html"), "utf8")).toBe(
    "<p>A <strong>bold</strong> thought</p>",
  );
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
