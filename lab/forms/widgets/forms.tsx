// One form for each kind of widget. None has any code for the guard or the draft.
import { getFormProps, getInputProps, useForm as useConform } from "@conform-to/react";
import * as Slider from "@radix-ui/react-slider";
import { useForm as useTanStackForm } from "@tanstack/react-form";
import { useState } from "react";
import { useFieldArray, useForm } from "react-hook-form";
import { CourseSelect, Toggle } from "@/app/scenarios/widgets/radix-fields";
import { RichText } from "@/app/scenarios/widgets/rich-text";
import { Rows } from "@/app/scenarios/widgets/rows";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";

const saved = {
  text: "Saved",
  // Tiptap rewrites this as a paragraph when it loads.
  html: "Saved",
  course: "Main",
  on: false,
  volume: 3,
  list: ["a", "b"],
  rows: [{ text: "a" }, { text: "b" }],
};

const formOf = (Fields) => (props) => (
  <GuardedForm {...props} defaultValues={saved}>
    {(values) => (
      <>
        <Fields values={values} />
        <SaveBar />
      </>
    )}
  </GuardedForm>
);

const plainFormOf = (nodes) => (props) => (
  <GuardedForm {...props}>
    {nodes}
    <SaveBar />
  </GuardedForm>
);

export const Input = formOf(({ values }) => (
  <input aria-label="Text" name="text" defaultValue={values.text} />
));
export const Textarea = formOf(({ values }) => (
  <textarea aria-label="Text" name="text" defaultValue={values.text} />
));
export const Checkbox = formOf(({ values }) => (
  <input aria-label="On" name="on" type="checkbox" defaultChecked={values.on} />
));

export const Radios = formOf(({ values }) =>
  ["Main", "Dessert"].map((course) => (
    <input
      key={course}
      aria-label={course}
      type="radio"
      name="course"
      value={course}
      defaultChecked={values.course === course}
    />
  )),
);

export const MultipleSelect = formOf(({ values }) => (
  <select aria-label="List" name="list" multiple defaultValue={values.list}>
    <option>a</option>
    <option>b</option>
  </select>
));

export const Controlled = formOf(function Fields({ values }) {
  const [text, setText] = useState(values.text);
  return (
    <input
      aria-label="Text"
      name="text"
      value={text}
      onChange={(event) => setText(event.target.value)}
    />
  );
});

export function ControlledFromAbove(props) {
  const [text, setText] = useState("Saved");
  return (
    <GuardedForm {...props}>
      <input
        aria-label="Text"
        name="text"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <SaveBar />
    </GuardedForm>
  );
}

export const DatePicker = formOf(function Fields({ values }) {
  const [day, setDay] = useState(values.volume);
  return (
    <>
      <output aria-label="Day">{day}</output>
      <input type="hidden" name="volume" value={day} />
      <button type="button" onClick={() => setDay(day + 1)}>
        Later
      </button>
      <button type="button" onClick={() => setDay(day - 1)}>
        Earlier
      </button>
    </>
  );
});

export const RadixSelect = formOf(({ values }) => (
  <CourseSelect name="course" defaultValue={values.course} />
));
export const RadixSwitch = formOf(({ values }) => (
  <Toggle label="On" name="on" defaultChecked={values.on} />
));

export const RadixSlider = formOf(({ values }) => (
  <Slider.Root name="volume" defaultValue={[values.volume]} style={{ display: "block" }}>
    <Slider.Thumb aria-label="Volume" style={{ display: "block", width: 9, height: 9 }} />
  </Slider.Root>
));

export const Tiptap = formOf(({ values }) => (
  <RichText label="Text" name="html" defaultValue={values.html} />
));
export const List = formOf(({ values }) => <Rows name="list" defaultValue={values.list} />);

export const PlainTiptap = plainFormOf(
  <div>
    <RichText label="Text" name="html" defaultValue="Saved" />
  </div>,
);
export const PlainSelect = plainFormOf(<CourseSelect name="course" defaultValue="Main" />);
export const PlainSwitch = plainFormOf(<Toggle label="On" name="on" defaultChecked={false} />);
export const PlainList = plainFormOf(<Rows name="list" defaultValue={saved.list} />);

function OwnWidgets() {
  return (
    <>
      <CourseSelect name="course" defaultValue="Main" />
      <Toggle label="On" name="on" defaultChecked={false} />
    </>
  );
}
export const NestedRadix = plainFormOf(<OwnWidgets />);

export function Outside(props) {
  return (
    <>
      <input aria-label="Text" form="note" name="text" defaultValue="Saved" />
      <GuardedForm {...props} id="note">
        <SaveBar />
      </GuardedForm>
    </>
  );
}

export const HookForm = formOf(function Fields({ values }) {
  const { register, control } = useForm({ defaultValues: values });
  const { fields, append, remove } = useFieldArray({ control, name: "rows" });
  return (
    <>
      <input aria-label="Text" {...register("text")} />
      {fields.map(({ id }, index) => (
        <input
          key={id}
          aria-label={`Ingredient ${index + 1}`}
          {...register(`rows.${index}.text`)}
        />
      ))}
      <button type="button" onClick={() => append({ text: "" })}>
        Add an ingredient
      </button>
      <button type="button" onClick={() => remove(2)}>
        Remove ingredient 3
      </button>
    </>
  );
});

export function HookFormFromAbove(props) {
  const { register, watch } = useForm({ defaultValues: { text: "Saved" } });
  return (
    <GuardedForm {...props}>
      <input aria-label="Text" {...register("text")} />
      <output aria-label="Library">{watch("text")}</output>
      <SaveBar />
    </GuardedForm>
  );
}

export function Conform(props) {
  const [form, fields] = useConform({ defaultValue: { text: "Saved" } });
  const { key, ...input } = getInputProps(fields.text, { type: "text" });
  return (
    <GuardedForm {...props} {...getFormProps(form)}>
      <input key={key} aria-label="Text" {...input} />
      <output aria-label="Library">{fields.text.value}</output>
      <SaveBar />
    </GuardedForm>
  );
}

export const TanStack = formOf(function Fields({ values }) {
  const form = useTanStackForm({ defaultValues: values });
  return (
    <form.Field name="text">
      {({ name, state, handleChange }) => (
        <>
          <input
            aria-label="Text"
            name={name}
            value={state.value}
            onChange={(event) => handleChange(event.target.value)}
          />
          <output aria-label="Library">{state.value}</output>
        </>
      )}
    </form.Field>
  );
});
