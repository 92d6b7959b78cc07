import { useFormStatus } from "react-dom";
import Select from "react-select";
import Creatable from "react-select/creatable";
import { formOf, fruits } from "./record";

const option = (value) => ({ value, label: value });
const options = fruits.map(option);

export const Widgets = formOf(function Fields({ values }) {
  const shared = { options, isDisabled: useFormStatus().pending };
  const list = (name) => ({ name, isMulti: true, defaultValue: values[name].map(option) });
  return (
    <>
      <Select {...shared} aria-label="Fruit" name="fruit" defaultValue={option(values.fruit)} />
      <Select {...shared} aria-label="Basket" {...list("basket")} />
      <Creatable {...shared} aria-label="Tags" {...list("tags")} delimiter="|" />
      <Creatable {...shared} aria-label="Labels" {...list("labels")} />
    </>
  );
});
