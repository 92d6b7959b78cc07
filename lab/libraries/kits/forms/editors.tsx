import { LexicalComposer } from "@lexical/react/LexicalComposer";
import { ContentEditable } from "@lexical/react/LexicalContentEditable";
import { LexicalErrorBoundary } from "@lexical/react/LexicalErrorBoundary";
import { OnChangePlugin } from "@lexical/react/LexicalOnChangePlugin";
import { RichTextPlugin } from "@lexical/react/LexicalRichTextPlugin";
import { EditorView, minimalSetup } from "codemirror";
import { $getRoot } from "lexical";
import { useEffect, useRef, useState } from "react";
import { useDropzone } from "react-dropzone";
import { formOf } from "./record";

function Code({ defaultValue = "", onChange }) {
  const parent = useRef(null);
  useEffect(() => {
    const view = new EditorView({
      parent: parent.current,
      doc: defaultValue,
      extensions: [
        minimalSetup,
        EditorView.contentAttributes.of({ "aria-label": "Text" }),
        EditorView.updateListener.of(({ state }) => onChange(state.doc.toString())),
      ],
    });
    return () => view.destroy();
  }, [defaultValue, onChange]);
  return <div ref={parent} />;
}

function Rich({ defaultState, onChange }) {
  const config = { namespace: "notes", editorState: defaultState, onError: reportError };
  return (
    <LexicalComposer initialConfig={config}>
      <RichTextPlugin
        contentEditable={<ContentEditable aria-label="Text" />}
        ErrorBoundary={LexicalErrorBoundary}
      />
      <OnChangePlugin onChange={onChange} />
    </LexicalComposer>
  );
}

export const CodeMirror = formOf(function Fields() {
  const [text, setText] = useState("");
  return (
    <>
      <Code onChange={setText} />
      <output aria-label="State">{text}</output>
    </>
  );
});

export const NamedCodeMirror = formOf(function Fields({ values }) {
  const [text, setText] = useState(values.code ?? "");
  return (
    <>
      <Code defaultValue={values.code} onChange={setText} />
      <input type="hidden" name="code" value={text} />
      <output aria-label="State">{text}</output>
    </>
  );
});

const textOf = (state) => state.read(() => $getRoot().getTextContent());

export const Lexical = formOf(function Fields() {
  const [text, setText] = useState("");
  return (
    <>
      <Rich onChange={(state) => setText(textOf(state))} />
      <output aria-label="State">{text}</output>
    </>
  );
});

/** Lexical first reports its state at the first click, so the hidden input changes then. */
export const NamedLexical = formOf(function Fields({ values }) {
  const [state, setState] = useState();
  return (
    <>
      <Rich defaultState={values.rich || undefined} onChange={setState} />
      <input
        type="hidden"
        name="rich"
        value={state ? JSON.stringify(state) : (values.rich ?? "")}
      />
      <output aria-label="State">{state && textOf(state)}</output>
    </>
  );
});

function Drop({ name }) {
  const { getRootProps, getInputProps, acceptedFiles } = useDropzone();
  return (
    <div {...getRootProps()}>
      <input {...getInputProps({ name })} />
      <p>Drop here</p>
      <output aria-label="State">{acceptedFiles.map((file) => file.name).join()}</output>
    </div>
  );
}

export const Dropzone = formOf(() => <Drop />);
export const NamedDropzone = formOf(() => <Drop name="upload" />);
