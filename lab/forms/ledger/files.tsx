// Forms with files and pasted pictures. `keeps` is the options of `keepFiles`, or `false` for none.
import { useState } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";
import { clearDraft, clearDrafts } from "@/lib/drafts";
import { FormDefaults, keepFiles } from "@/lib/forms";

Object.assign(window, { clearDraft, clearDrafts });

const filesFor = (keeps = {}) => (keeps ? keepFiles(keeps) : undefined);

/** Leaves the files of a save in `window.sentFiles`. */
function send(action, files) {
  window.sentFiles = files;
  return action([]);
}

function Form({ keeps, action, files, children, ...props }) {
  const chosen = (data) => [...data.values()].filter((entry) => entry.size > 0);
  return (
    <GuardedForm
      {...props}
      files={filesFor(keeps)}
      action={async (data) => send(action, (await files?.()) ?? chosen(data))}
    >
      {children}
      <SaveBar />
    </GuardedForm>
  );
}

export function Inputs(props) {
  return (
    <Form {...props}>
      <input aria-label="Title" name="title" />
      <input aria-label="Cover" name="cover" type="file" />
      <input aria-label="Papers" name="papers" type="file" multiple />
    </Form>
  );
}

/** As react-dropzone does, it keeps dropped files in its state and not in its input. */
function Zone() {
  const [files, setFiles] = useState([]);
  window.dropped = files;
  function drop(event) {
    event.preventDefault();
    setFiles([...event.dataTransfer.files]);
  }
  return (
    <fieldset aria-label="Zone" onDrop={drop}>
      <input type="file" multiple hidden onChange={({ target }) => setFiles([...target.files])} />
      <output>{files.map(({ name }) => name).join()}</output>
    </fieldset>
  );
}

export function Dropped(props) {
  return (
    <Form {...props} files={() => window.dropped}>
      <Zone />
    </Form>
  );
}

/** With `isLate`, its rows come after the user's act, as when an app first looks into the files. */
export function Model({ isLate, ...props }) {
  const [values, setValues] = useState({ title: "", sketch: null, rows: [] });
  function add(files) {
    const rows = Array.from(files, (file) => ({ file, caption: `On ${file.name}` }));
    window.addRows = () => setValues((now) => ({ ...now, rows: [...now.rows, ...rows] }));
    if (!isLate) window.addRows();
  }
  const draw = () => setValues({ ...values, sketch: new Blob(["lines"], { type: "image/x-ink" }) });
  const files = () => [values.sketch ?? [], values.rows.map(({ file }) => file)].flat();
  return (
    <Form {...props} model={{ values, setValues }} files={files}>
      <input
        aria-label="Title"
        value={values.title}
        onChange={({ target }) => setValues({ ...values, title: target.value })}
      />
      <fieldset aria-label="Zone" onDrop={({ dataTransfer }) => add(dataTransfer.files)}>
        <input
          aria-label="Papers"
          type="file"
          multiple
          onChange={({ target }) => add(target.files)}
        />
      </fieldset>
      <button type="button" onClick={draw}>
        Draw
      </button>
      <button type="button" onClick={() => setValues({ ...values, rows: values.rows.slice(1) })}>
        Remove the first
      </button>
      <output>{values.rows.map(({ caption }) => caption).join()}</output>
    </Form>
  );
}

/** Its save sends what the addresses in its text show. */
export function Pictures({ hasModel, ...props }) {
  const [values, setValues] = useState({ body: "" });
  function paste() {
    const address = URL.createObjectURL(new Blob(["pixels"], { type: "image/png" }));
    setValues({ body: `${values.body} ![](${address})` });
  }
  const shown = async (address) => (await fetch(address)).blob();
  const files = () => Promise.all((values.body.match(/blob:[^)]+/g) ?? []).map(shown));
  return (
    <Form {...props} model={hasModel ? { values, setValues } : undefined} files={files}>
      <textarea
        aria-label="Body"
        name="body"
        value={values.body}
        onChange={({ target }) => setValues({ body: target.value })}
      />
      <button type="button" onClick={paste}>
        Paste
      </button>
    </Form>
  );
}

export const ByDefault = (props) => (
  <FormDefaults files={keepFiles()}>
    <Inputs {...props} keeps={false} />
  </FormDefaults>
);

export const NoForm = ({ keeps }) => <FormDefaults files={filesFor(keeps)}>No form</FormDefaults>;
