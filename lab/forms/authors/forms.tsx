// Forms that the app changes too. `window.refetch(changes)` brings a newer record.
import { useForm as useConform } from "@conform-to/react";
import * as Dialog from "@radix-ui/react-dialog";
import { useForm as useTanStackForm } from "@tanstack/react-form";
import { useEffect, useRef, useState } from "react";
import { Controller, useForm } from "react-hook-form";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";
import { guardClose } from "@/lib/navigation";

/** Waits in `window.saves` until the test settles it. */
const send = (sent) =>
  new Promise((resolve, reject) => window.saves.push({ sent, resolve, reject }));

const first = { title: "Saved", body: "", kind: "note", url: "" };

function useRecord() {
  const [record, setRecord] = useState({ ...first, ...JSON.parse(localStorage.record ?? "{}") });
  window.refetch = (changes) => setRecord({ ...record, ...changes });
  return record;
}

/** Another kind clears the URL, as in many a real form. */
function useClearing(kind, clear) {
  const last = useRef(kind);
  useEffect(() => {
    if (last.current !== kind) clear();
    last.current = kind;
  });
}

function Fields({ bind, onCancel }) {
  return (
    <>
      <input aria-label="Title" {...bind("title")} />
      <textarea aria-label="Body" {...bind("body")} />
      <select aria-label="Kind" {...bind("kind")}>
        <option>note</option>
        <option>link</option>
      </select>
      <input aria-label="URL" {...bind("url")} />
      <button type="button" onClick={onCancel}>
        Cancel
      </button>
      <button type="button">Upload</button>
      <SaveBar />
    </>
  );
}

/** With no `withModel`, the guard reads the DOM. `after` names what the app does about a save. */
export function State({ action: _, withModel, after, ...props }) {
  const record = useRecord();
  const [values, setValues] = useState(record);
  const handle = useRef(null);
  const set = (changes) => setValues((before) => ({ ...before, ...changes }));
  window.set = set;
  useEffect(() => setValues(record), [record]);
  useClearing(values.kind, () => set({ url: "" }));

  async function submit(event) {
    event.preventDefault();
    if (after === "empty at once") set({ body: "" });
    const ok = await send(values);
    if (ok && after === "empty") set({ body: "" });
    if (after !== "markSaved") return ok;
    if (ok) handle.current.markSaved();
  }

  return (
    <GuardedForm
      {...props}
      model={withModel ? { values, setValues } : undefined}
      handle={handle}
      onSubmit={submit}
    >
      <Fields
        bind={(name) => ({
          name,
          value: values[name],
          onChange: ({ target }) => set({ [name]: target.value }),
        })}
        onCancel={() => setValues(record)}
      />
      <button type="button" onClick={() => handle.current.markSaved()}>
        Store
      </button>
    </GuardedForm>
  );
}

export function HookForm({ action: _, ...props }) {
  const form = useForm({ values: useRecord() });
  useClearing(form.watch("kind"), () => form.setValue("url", ""));
  window.set = (changes) => Object.entries(changes).map((change) => form.setValue(...change));
  return (
    <GuardedForm {...props} model={form} onSubmit={form.handleSubmit(send)}>
      <Fields bind={form.register} onCancel={() => form.reset()} />
    </GuardedForm>
  );
}

export function TanStackForm({ action: _, ...props }) {
  const record = useRecord();
  const form = useTanStackForm({ defaultValues: record });
  const [values, setValues] = useState(record);
  useEffect(() => form.store.subscribe(() => setValues(form.state.values)).unsubscribe, [form]);
  useEffect(() => form.reset(record), [form, record]);
  useClearing(values.kind, () => form.setFieldValue("url", ""));
  window.set = (changes) => Object.entries(changes).map((change) => form.setFieldValue(...change));
  const bind = (name) => ({
    value: values[name],
    onChange: ({ target }) => form.setFieldValue(name, target.value),
  });
  return (
    <GuardedForm {...props} model={form} onSubmit={() => send(form.state.values)}>
      <Fields bind={bind} onCancel={() => form.reset()} />
    </GuardedForm>
  );
}

const dayOf = (date) => date.toISOString().slice(0, 10);

/** Fields that do not follow the model, or that the library reads back as other values. */
export function Expense({ action: _, ...props }) {
  const defaultValues = { day: new Date("2027-01-10"), count: 12, notes: "a\r\nb", city: "" };
  const form = useForm({ defaultValues });
  const [cities, setCities] = useState([""]);
  window.loadCities = () => setCities(["", "Oslo"]);
  const day = ({ field }) => (
    <input
      aria-label="Day"
      type="date"
      defaultValue={dayOf(field.value)}
      onChange={({ target }) => field.onChange(new Date(target.value))}
    />
  );
  return (
    <GuardedForm {...props} model={form} onSubmit={form.handleSubmit(send)}>
      <input aria-label="Count" type="number" {...form.register("count")} />
      <textarea aria-label="Notes" {...form.register("notes")} />
      <Controller control={form.control} name="day" render={day} />
      <select aria-label="City" {...form.register("city")}>
        {cities.map((city) => (
          <option key={city}>{city}</option>
        ))}
      </select>
      <SaveBar />
    </GuardedForm>
  );
}

export function LateOptions(props) {
  const [cities, setCities] = useState([""]);
  window.loadCities = () => setCities(["", "Oslo"]);
  return (
    <GuardedForm {...props}>
      <select aria-label="City" name="city">
        {cities.map((city) => (
          <option key={city}>{city}</option>
        ))}
      </select>
      <SaveBar />
    </GuardedForm>
  );
}

export function Account({ action: _, ...props }) {
  const start = { name: "", word: "", passwordHash: "$2b$hash", data: { apiKey: "", host: "h" } };
  const [values, setValues] = useState(start);
  const bind = (name) => ({
    value: values[name],
    onChange: ({ target }) => setValues({ ...values, [name]: target.value }),
  });
  return (
    <GuardedForm {...props} model={{ values, setValues }} onSubmit={() => send(values)}>
      <input aria-label="Name" {...bind("name")} />
      <input aria-label="Word" type="password" {...bind("word")} />
      <input
        aria-label="Access"
        name="data.apiKey"
        value={values.data.apiKey}
        onChange={({ target }) =>
          setValues({ ...values, data: { host: "h", apiKey: target.value } })
        }
      />
      <SaveBar />
    </GuardedForm>
  );
}

export function Comment(props) {
  const handle = useRef(null);
  const empty = { body: "" };
  return (
    <GuardedForm
      {...props}
      defaultValues={empty}
      handle={handle}
      onSaved={() => handle.current.reset(empty)}
    >
      {({ body }) => (
        <>
          <textarea aria-label="Body" name="body" defaultValue={body} />
          <SaveBar />
        </>
      )}
    </GuardedForm>
  );
}

/** Conform validates by a submit of its own, as a field loses the focus. */
export function ValidatesOnBlur(props) {
  const onValidate = () => ({ status: "success", reply: () => ({}) });
  const [form] = useConform({ shouldValidate: "onBlur", onValidate });
  return (
    <GuardedForm {...props} id={form.id} onSubmit={form.onSubmit}>
      <input aria-label="Title" name="title" />
      <SaveBar />
    </GuardedForm>
  );
}

/** Its names hide members of the form's element, or have a token's letters in them. */
export function OddNames(props) {
  const [type, setType] = useState("rent");
  return (
    <GuardedForm
      {...props}
      handle={(handle) => {
        window.handle = handle;
      }}
      onReset={() => window.resets++}
    >
      {["matches", "contains", "closest"].map((name) => (
        <input key={name} aria-label={name} name={name} />
      ))}
      <input type="hidden" name="typeAnnonce" value={type} />
      <button type="button" onClick={() => setType("sale")}>
        For sale
      </button>
      <button type="reset">Reset</button>
      <SaveBar />
    </GuardedForm>
  );
}

/** The editor tells the model of its text only when `window.report()` is called. */
export function SlowEditor({ action: _, ...props }) {
  const [values, setValues] = useState({ html: "" });
  const editor = useRef(null);
  window.set = (html) => setValues({ html });
  window.report = () => setValues({ html: `<p>${editor.current.textContent}</p>` });
  return (
    <GuardedForm {...props} model={{ values, setValues }} onSubmit={() => send(values)}>
      <section ref={editor} aria-label="Story" contentEditable />
      <iframe title="Framed" srcDoc="<textarea oninput='parent.set(value)'></textarea>" />
      <SaveBar />
    </GuardedForm>
  );
}

/** Its state lives outside the dialog, which the app closes after a save. */
export function InDialog({ action: _, ...props }) {
  const [isOpen, setOpen] = useState(false);
  const form = useForm({ defaultValues: { title: "" } });
  async function save(values) {
    await send(values);
    setOpen(false);
  }
  return (
    <Dialog.Root open={isOpen} onOpenChange={guardClose(setOpen)}>
      <Dialog.Trigger>Edit</Dialog.Trigger>
      <Dialog.Content aria-describedby={undefined}>
        <Dialog.Title>Note</Dialog.Title>
        <GuardedForm {...props} model={form} onSubmit={form.handleSubmit(save)}>
          <input aria-label="Title" {...form.register("title")} />
          <button type="submit">Save</button>
        </GuardedForm>
      </Dialog.Content>
    </Dialog.Root>
  );
}
