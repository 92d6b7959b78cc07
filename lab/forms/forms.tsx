import { Profiler, useEffect, useRef, useState } from "react";
import { useFormStatus } from "react-dom";
import { DraftNotice } from "@/components/draft-notice";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";
import { BioForm } from "@/docs/examples/own-form";
import { useDraft } from "@/lib/drafts";
import { useNavigationGuard } from "@/lib/navigation";

const note = { title: "Saved", body: "", version: 1 };

function Lock({ children }) {
  return <fieldset disabled={useFormStatus().pending}>{children}</fieldset>;
}

export function Note({ locks, bar = true, ...props }) {
  const Frame = locks ? Lock : "div";
  return (
    <GuardedForm
      defaultValues={note}
      handle={(handle) => {
        window.handle = handle;
      }}
      onSaved={(save) => {
        window.lastSave = save;
      }}
      {...props}
    >
      {(values) => (
        <>
          <Profiler id="fields" onRender={() => window.renders++}>
            <Frame>
              <label>
                Title <input name="title" required defaultValue={values.title} />
              </label>
              <textarea aria-label="Body" name="body" defaultValue={values.body} />
              <input aria-label="Password" name="password" type="password" />
              <input aria-label="File" name="file" type="file" />
              <input name="version" type="hidden" value={values.version} />
            </Frame>
          </Profiler>
          <button type="submit" name="intent" value="publish">
            Publish
          </button>
          <button type="submit" formAction={async () => {}}>
            Preview
          </button>
          <button type="reset">Reset</button>
          {bar && <SaveBar {...bar} />}
        </>
      )}
    </GuardedForm>
  );
}

export function PlainNote({ title = "Saved", ...props }) {
  return (
    <GuardedForm {...props}>
      <input aria-label="Title" name="title" defaultValue={title} />
      <SaveBar />
    </GuardedForm>
  );
}

export function Scripted(props) {
  const input = useRef(null);
  const [stamp, setStamp] = useState("");
  useEffect(() => {
    input.current.value = "Filled in";
    input.current.dispatchEvent(new Event("input", { bubbles: true }));
    const timer = setTimeout(setStamp, 50, "loaded");
    return () => clearTimeout(timer);
  }, []);
  return (
    <>
      <button type="button" onClick={() => setStamp("template")}>
        Use the template
      </button>
      <GuardedForm {...props}>
        <input ref={input} aria-label="Title" name="title" />
        <input type="hidden" name="stamp" value={stamp} />
        <SaveBar />
      </GuardedForm>
    </>
  );
}

/** Takes no value from outside, so no draft can be put into it. */
function Stubborn() {
  const [text, setText] = useState("");
  return (
    <>
      <input aria-label="Widget" value={text} onChange={(event) => setText(event.target.value)} />
      <input type="hidden" name="widget" value={text} />
    </>
  );
}

export function WithStubborn(props) {
  return (
    <GuardedForm {...props}>
      <Stubborn />
    </GuardedForm>
  );
}

export function TwoForms(props) {
  return ["First", "Second"].map((name) => (
    <GuardedForm key={name} {...props} draftKey={name}>
      <input aria-label={name} name={name} />
      <SaveBar />
    </GuardedForm>
  ));
}

/** `useDraft` with all its defaults, in a form that React resets after its action. */
export function DraftAlone({ action }) {
  const form = useRef(null);
  const draft = useDraft("note", { form });
  const [rows, setRows] = useState(1);
  useNavigationGuard({ enabled: draft.isDirty });
  return (
    <form ref={form} action={(data) => draft.clearAfter(() => action(data)).catch(() => {})}>
      <input aria-label="Title" name="title" defaultValue="Saved" />
      <Stubborn />
      <select aria-label="Size" name="size">
        <option>Small</option>
        <option>Large</option>
      </select>
      {Array.from({ length: rows }, (_, row) => `Row ${row + 1}`).map((label) => (
        <input key={label} aria-label={label} name="row" />
      ))}
      <button type="button" onClick={() => setRows(rows + 1)}>
        Add
      </button>
      <button type="submit">Save</button>
      <output aria-label="Pending">
        <Pending />
      </output>
      <DraftNotice draft={draft} />
    </form>
  );
}

function Pending() {
  return String(useFormStatus().pending);
}

export function Bio({ action }) {
  return <BioForm bio="Saved" save={action} />;
}
