import { readFileSync } from "node:fs";
import { join } from "node:path";
import { browserGo, devtools } from "../../e2e/support/browser";
import { expect } from "../../e2e/support/test";
import { root } from "../apps.mjs";
import { copyItems } from "../registry/copy.mjs";
import { builtCode, createApp, openNote, pageWith } from "./new-app";
import { test } from "./outside";

test("a copy of lib/navigation guards a form in a new project", async ({
  page,
  prompts,
  outside,
}) => {
  createApp(outside, "--ts --no-src-dir");
  copyItems(outside.app, ["navigation"]);
  outside.copy("instrumentation-client.ts");
  outside.copy("docs/examples/layout.tsx", "app/layout.tsx");
  outside.copy("docs/examples/note-form.tsx", "app/note/form.tsx");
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
    const code = builtCode(outside);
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
  createApp(outside, "--ts --no-src-dir");
  outside.run("npm install @tiptap/react@3 @tiptap/starter-kit@3 @tiptap/pm@3");
  copyItems(join(outside.app, "guard"), ["guarded-form"]);
  for (const [path, to] of [
    ["instrumentation-client.ts", "instrumentation-client.ts"],
    ["docs/examples/layout.tsx", "app/layout.tsx"],
  ]) {
    outside.write(to, readFileSync(join(root, path), "utf8").replace("/lib/", "/guard/lib/"));
  }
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
    import { GuardedForm } from "@/guard/components/guarded-form";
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
