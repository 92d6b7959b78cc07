// The record that every kit's form edits. No widget has any code for the guard or the draft.
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";

export const fruits = ["apple", "banana", "cherry"];

const saved = {
  title: "Saved",
  fruit: "apple",
  basket: ["apple"],
  tags: ["red", "green"],
  labels: [],
  count: 3,
  day: new Date("2027-01-10T20:00Z"),
  notes: "Saved notes",
};

/** `window.rendered` has the values that are not the very ones of the saved record. */
export const formOf = (Fields) => (props) => (
  <GuardedForm {...props} defaultValues={saved}>
    {(values) => {
      window.rendered = Object.fromEntries(
        Object.entries(values).filter(([key, value]) => value !== saved[key]),
      );
      return (
        <div style={{ display: "grid", gap: 8, maxWidth: 400 }}>
          <input aria-label="Title" name="title" defaultValue={values.title} />
          <Fields values={values} />
          <SaveBar />
        </div>
      );
    }}
  </GuardedForm>
);
