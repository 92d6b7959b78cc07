"use client";

import { EditorContent, useEditor } from "@tiptap/react";
import StarterKit from "@tiptap/starter-kit";
import { type ReactNode, Suspense, useState } from "react";

const extensions = [StarterKit];

interface EditorProps {
  label: string;
  html: string;
  onChange: (html: string) => void;
}

function Editor({ label, html, onChange }: EditorProps): ReactNode {
  const editor = useEditor({
    extensions,
    // The latest text, as Tiptap starts again when Next shows a page that it kept hidden.
    content: html,
    immediatelyRender: false,
    onCreate: ({ editor }) => onChange(editor.getHTML()),
    onUpdate: ({ editor }) => onChange(editor.getHTML()),
    editorProps: {
      attributes: {
        role: "textbox",
        "aria-label": label,
        "aria-multiline": "true",
        class: "min-h-24 rounded-lg px-3 py-2 [&_ul]:list-disc [&_ol]:list-decimal [&_li]:ml-5",
      },
    },
  });
  return <EditorContent editor={editor} />;
}

interface RichTextProps {
  label: string;
  name: string;
  defaultValue: string;
}

/** Tiptap with a hidden input, as any form needs it. It knows nothing of guards or drafts. */
export function RichText({ label, name, defaultValue }: RichTextProps): ReactNode {
  const [html, setHtml] = useState(defaultValue);
  return (
    <div className="grid grid-cols-1 gap-1.5">
      <p className="font-medium text-sm">{label}</p>
      <div className="min-h-24.5 rounded-lg border border-input sm:text-sm">
        {/* Tiptap calls `Math.random()`, which `cacheComponents` allows only inside Suspense. */}
        <Suspense>
          <Editor label={label} html={html} onChange={setHtml} />
        </Suspense>
      </div>
      <input type="hidden" name={name} value={html} />
    </div>
  );
}
