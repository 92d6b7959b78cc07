// Forms that submit by themselves. `after` names what the app's own code does after a good save.
import { useForm as useTanStackForm } from "@tanstack/react-form";
import { startTransition, useActionState, useEffect, useRef, useState } from "react";
import { useFieldArray, useForm } from "react-hook-form";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";

/** Waits in `window.saves` until the test settles it. */
const send = (sent) =>
  new Promise((resolve, reject) => window.saves.push({ sent, resolve, reject }));

/** A record that the test can change for the next page load. */
const stored = (record) => ({ ...record, ...JSON.parse(localStorage.record ?? "{}") });

export function Handwritten({ action: _, after, withModel, ...props }) {
  const [values, setValues] = useState(stored({ title: "Saved", secret: "" }));
  const [error, setError] = useState("");
  const [isOpen, setOpen] = useState(true);
  const handle = useRef(null);
  const set = (name) => (event) => setValues({ ...values, [name]: event.target.value });

  async function submit(event) {
    event.preventDefault();
    const ok = await send(values);
    setError(ok ? "" : "The app's own error");
    if (after === "return") return ok;
    if (ok && after === "markSaved") handle.current.markSaved();
    if (ok && after === "empty") setValues({ title: "", secret: "" });
    if (ok && after === "close") setOpen(false);
  }

  return (
    <>
      <button type="button" onClick={() => setOpen(!isOpen)}>
        Toggle
      </button>
      {isOpen && (
        <GuardedForm
          {...props}
          model={withModel ? { values, setValues } : undefined}
          handle={handle}
          onSubmit={submit}
        >
          <input
            aria-label="Title"
            name={withModel ? undefined : "title"}
            value={values.title}
            onChange={set("title")}
          />
          <input aria-label="Code" type="password" value={values.secret} onChange={set("secret")} />
          {error && <p role="alert">{error}</p>}
          <SaveBar />
        </GuardedForm>
      )}
    </>
  );
}

const trip = {
  title: "Saved",
  seats: 2,
  starts: new Date("2027-01-10T20:00Z"),
  room: "single",
  stops: [{ town: "Oslo" }],
  plan: null,
};

/** Both libraries' forms have two steps, of which one is mounted at a time. */
function Steps({ first, second }) {
  const [step, setStep] = useState(0);
  return (
    <>
      <div key={step}>{step === 0 ? first : second}</div>
      <button type="button" onClick={() => setStep(1 - step)}>
        Other step
      </button>
      <SaveBar />
    </>
  );
}

function RoomSelect({ value, onChange }) {
  return (
    <select aria-label="Room" value={value} onChange={(event) => onChange(event.target.value)}>
      <option>single</option>
      <option>double</option>
    </select>
  );
}

const Press = ({ to, children }) => (
  <button type="button" onClick={to}>
    {children}
  </button>
);
const dayAfter = (date) => new Date(date.getTime() + 86_400_000);

/** What a form has beside its model. */
function Extras() {
  const [remark, setRemark] = useState("None");
  return (
    <>
      <input aria-label="Remark" value={remark} onChange={(e) => setRemark(e.target.value)} />
      <input aria-label="Find" type="search" />
      <section aria-label="Story" contentEditable />
    </>
  );
}

export function HookForm({ action: _, after, loads, extras, tagOnly, ...props }) {
  const form = useForm({ defaultValues: loads ? { ...trip, title: "" } : stored(trip) });
  const stops = useFieldArray({ control: form.control, name: "stops" });
  const { register, setValue, reset } = form;
  window.library = { values: form.getValues, isDirty: form.formState.isDirty };
  useEffect(() => {
    window.load = () => reset(stored(trip));
  }, [reset]);

  async function save(values) {
    const ok = await send(values);
    if (ok && after === "reset") reset(values);
    if (ok && after === "empty") reset();
  }

  return (
    <GuardedForm {...props} model={tagOnly ? undefined : form} onSubmit={form.handleSubmit(save)}>
      {extras && <Extras />}
      <Steps
        first={
          <>
            <input aria-label="Title" {...register("title", { required: true })} />
            <input aria-label="Seats" {...register("seats", { valueAsNumber: true })} />
            <input aria-label="Plan" type="file" {...register("plan")} />
          </>
        }
        second={
          <>
            <RoomSelect value={form.watch("room")} onChange={(room) => setValue("room", room)} />
            <Press to={() => setValue("starts", dayAfter(form.getValues("starts")))}>Later</Press>
            {stops.fields.map(({ id }, at) => (
              <input key={id} aria-label={`Stop ${at + 1}`} {...register(`stops.${at}.town`)} />
            ))}
            <Press to={() => stops.append({ town: "" })}>Add a stop</Press>
          </>
        }
      />
    </GuardedForm>
  );
}

export function TanStackForm({ action: _, after, tagOnly, ...props }) {
  const form = useTanStackForm({
    defaultValues: stored(trip),
    validators: { onSubmit: ({ value }) => (value.title ? undefined : "Needs a title") },
    async onSubmit({ value }) {
      const ok = await send(value);
      if (ok && after === "reset") form.reset(value);
      if (ok && after === "empty") form.reset();
    },
  });
  window.library = {
    values: () => form.state.values,
    get isDirty() {
      return form.state.isDirty;
    },
  };
  const input = (name, label, parse = String) => (
    <form.Field key={name} name={name}>
      {({ state, handleChange }) => (
        <input
          aria-label={label}
          value={state.value}
          onChange={(event) => handleChange(parse(event.target.value))}
        />
      )}
    </form.Field>
  );

  function submit(event) {
    event.preventDefault();
    form.handleSubmit();
  }

  return (
    <GuardedForm {...props} model={tagOnly ? undefined : form} onSubmit={submit}>
      <Steps
        first={
          <>
            {input("title", "Title")}
            {input("seats", "Seats", Number)}
            <input
              aria-label="Plan"
              type="file"
              onChange={(event) => form.setFieldValue("plan", event.target.files[0])}
            />
          </>
        }
        second={
          <>
            <form.Field name="room">
              {(room) => <RoomSelect value={room.state.value} onChange={room.handleChange} />}
            </form.Field>
            <Press to={() => form.setFieldValue("starts", dayAfter)}>Later</Press>
            <form.Field name="stops" mode="array">
              {(stops) => (
                <>
                  {stops.state.value.map((_, at) => input(`stops[${at}].town`, `Stop ${at + 1}`))}
                  <Press to={() => stops.pushValue({ town: "" })}>Add a stop</Press>
                </>
              )}
            </form.Field>
          </>
        }
      />
    </GuardedForm>
  );
}

/** With `wrapped`, the action is a function of the app's that only starts the save. */
export function ActionState({ action, withState, wrapped, ...props }) {
  const [state, formAction] = useActionState((_, data) => action(data), {});
  return (
    <GuardedForm
      {...props}
      {...(withState && { actionState: state })}
      action={wrapped ? (data) => startTransition(() => formAction(data)) : formAction}
    >
      <input aria-label="Title" name="title" defaultValue={state.title ?? "Saved"} />
      {state.error && <p role="alert">{state.error}</p>}
      <SaveBar />
    </GuardedForm>
  );
}

export function Action({ action, atOnce, reads, ...props }) {
  const readResult = ({ code }) => code === 0 || `Refused with code ${code}.`;
  return (
    <GuardedForm
      {...props}
      action={atOnce ? () => {} : action}
      readResult={reads ? readResult : undefined}
    >
      <input aria-label="Title" name="title" defaultValue={stored({ title: "Saved" }).title} />
      <SaveBar />
    </GuardedForm>
  );
}

export function Mistaken({ action: _, ...props }) {
  return (
    <GuardedForm {...props}>
      <input aria-label="Title" name="title" />
    </GuardedForm>
  );
}
