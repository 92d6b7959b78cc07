// Forms in which a wrong guess would cost text, leak it, or restore half of it.
import * as Select from "@radix-ui/react-select";
import { useEffect, useRef, useState } from "react";
import { Controller, useForm } from "react-hook-form";
import { DraftNotice } from "@/components/draft-notice";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";
import { clearDrafts, useDraft } from "@/lib/drafts";
import { FormDefaults } from "@/lib/forms";

window.clearDrafts = clearDrafts;

/** `saved` is the record, and `labels` names its inputs. The app can set the values at any time. */
export function Note({ saved = { title: "Saved" }, labels, hasModel = true, hasBar, ...props }) {
  const [values, setValues] = useState(saved);
  Object.assign(window, { values, setValues });
  const texts = Object.keys(values).filter((name) => typeof values[name] === "string");
  return (
    <GuardedForm {...props} model={hasModel ? { values, setValues } : undefined}>
      {texts.map((name) => (
        <textarea
          key={name}
          name={name}
          aria-label={labels?.[name] ?? name}
          value={values[name]}
          onChange={({ target }) => setValues({ ...values, [name]: target.value })}
        />
      ))}
      <output>{values.tags?.map?.((tag) => tag.toUpperCase())}</output>
      {hasBar ? <SaveBar /> : <button type="submit">Save</button>}
    </GuardedForm>
  );
}

export function Headers(props) {
  const [values, setValues] = useState({ rows: props.rows });
  window.values = values;
  const input = (row, part) => (
    <input
      aria-label={`${part} ${values.rows.indexOf(row) + 1}`}
      value={row[part]}
      onChange={({ target }) => {
        const rows = values.rows.map((one) =>
          one === row ? { ...row, [part]: target.value } : one,
        );
        setValues({ rows });
      }}
    />
  );
  return (
    <GuardedForm action={props.action} draftKey="headers" model={{ values, setValues }}>
      {values.rows.map((row) => (
        <p key={row.id}>
          {input(row, "key")}
          {input(row, "value")}
        </p>
      ))}
    </GuardedForm>
  );
}

export function Dragged({ action }) {
  const [rows, setRows] = useState(["Flour", "Salt"]);
  const dragged = useRef(null);
  const moveTo = (row) => row !== dragged.current && setRows(rows.toReversed());
  return (
    <GuardedForm
      action={action}
      draftKey="rows"
      model={{ values: { rows }, setValues: (values) => setRows(values.rows) }}
    >
      <ul>
        {rows.map((row) => (
          <li
            key={row}
            draggable
            onDragStart={() => Object.assign(dragged, { current: row })}
            onDragEnter={() => moveTo(row)}
          >
            {row}
          </li>
        ))}
      </ul>
    </GuardedForm>
  );
}

export function Lone() {
  const [values, setValues] = useState({ city: "" });
  const form = useRef(null);
  const draft = useDraft("lone", { form, values, restore: setValues });
  return (
    <form ref={form}>
      <DraftNotice draft={draft} />
      <button type="button" onClick={() => setValues({ city: { id: 7, label: "Oslo" } })}>
        Pick
      </button>
      <output>{values.city.label}</output>
    </form>
  );
}

/** An effect sets the title and the size back whenever the kind changes. */
export function Dependent({ action }) {
  const form = useForm({ defaultValues: { kind: "book", title: "", size: "S" } });
  const [isLimited, setLimited] = useState(false);
  const { setValue } = form;
  const kind = form.watch("kind");
  useEffect(() => {
    setValue("title", "");
    setValue("size", "S");
  }, [kind, setValue]);
  const size = ({ field }) => (
    <Select.Root defaultValue={field.value} onValueChange={field.onChange}>
      <Select.Trigger aria-label="Size">
        <Select.Value />
      </Select.Trigger>
      <Select.Content>
        {["S", "L"].map((value) => (
          <Select.Item key={value} value={value}>
            <Select.ItemText>{value}</Select.ItemText>
          </Select.Item>
        ))}
      </Select.Content>
    </Select.Root>
  );
  const save = (values) => action(new Map(Object.entries({ ...values, isLimited })));
  return (
    <GuardedForm draftKey="item" model={form} onSubmit={form.handleSubmit(save)}>
      <select aria-label="Kind" {...form.register("kind")}>
        <option>book</option>
        <option>shirt</option>
      </select>
      <input aria-label="Title" {...form.register("title")} />
      <Controller name="size" control={form.control} render={size} />
      <input
        aria-label="Limited"
        type="checkbox"
        checked={isLimited}
        onChange={() => setLimited(!isLimited)}
      />
      <button type="submit">Save</button>
    </GuardedForm>
  );
}

export function Choices({ choices, ...props }) {
  return (
    <GuardedForm {...props}>
      <input aria-label="Title" name="title" />
      <select aria-label="Size" name="size">
        {choices.map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </select>
      <button type="submit">Save</button>
    </GuardedForm>
  );
}

export function Captions({ action }) {
  const [values, setValues] = useState({ title: "", files: [] });
  const add = ({ target }) =>
    setValues({ ...values, files: [{ file: target.files[0], caption: "The plan" }] });
  return (
    <GuardedForm action={action} draftKey="files" model={{ values, setValues }}>
      <input
        aria-label="Title"
        value={values.title}
        onChange={({ target }) => setValues({ ...values, title: target.value })}
      />
      <input aria-label="File" type="file" onChange={add} />
      <output>{values.files.map(({ file }) => file.name.toUpperCase())}</output>
    </GuardedForm>
  );
}

export function Cell({ action }) {
  const [isEditing, setEditing] = useState(false);
  return (
    <GuardedForm action={action} draftKey="cell">
      <button type="button" onClick={() => setEditing(true)}>
        Edit
      </button>
      {isEditing && (
        <input aria-label="Cell" onKeyDown={({ key }) => key === "Escape" && setEditing(false)} />
      )}
    </GuardedForm>
  );
}

export function Placed({ action }) {
  return (
    <>
      <GuardedForm action={action} draftKey="placed">
        <input aria-label="Title" name="title" />
        <footer>
          <DraftNotice />
        </footer>
      </GuardedForm>
      <div style={{ height: "300vh" }} />
    </>
  );
}

/** The stage has no style sheet, so this gives the notice the one class that matters. */
export function Tight({ action, style }) {
  return (
    <GuardedForm action={action} draftKey="tight" style={{ display: "flex", width: 400, ...style }}>
      <style>{".w-full { width: 100% }"}</style>
      <input aria-label="Title" name="title" style={{ flex: "1 1 0", minWidth: 0 }} />
      <button type="submit">Save</button>
    </GuardedForm>
  );
}

export const NoForm = () => <FormDefaults>A page with no form</FormDefaults>;

export const Unknown = (props) => <Note {...props} user={undefined} />;

/** "Limited" lies beside the model. The other two have no name either, and feed it. */
export function Beside() {
  const [values, setValues] = useState({ isPublic: false, rules: [{ size: "S" }] });
  const set = (changes) => setValues({ ...values, ...changes });
  return (
    <GuardedForm draftKey="key" model={{ values, setValues }} onSubmit={() => {}}>
      <input aria-label="Limited" type="checkbox" />
      <input
        aria-label="Public"
        type="checkbox"
        checked={values.isPublic}
        onChange={() => set({ isPublic: !values.isPublic })}
      />
      <select
        aria-label="Size"
        value={values.rules[0].size}
        onChange={({ target }) => set({ rules: [{ size: target.value }] })}
      >
        <option>S</option>
        <option>L</option>
      </select>
    </GuardedForm>
  );
}
