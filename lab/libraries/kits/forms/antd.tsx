import { DatePicker, Input, InputNumber, Select } from "antd";
import dayjs from "dayjs";
import { useState } from "react";
import { formOf, fruits } from "./record";

const options = fruits.map((value) => ({ value }));

/** Ant's Select takes no `name`, so a form that is sent as `FormData` adds hidden inputs. */
function NamedSelect({ name, defaultValue, ...props }) {
  const [value, setValue] = useState(defaultValue);
  return (
    <>
      <Select {...props} options={options} value={value} onChange={setValue} />
      {[value].flat().map((item) => (
        <input key={item} type="hidden" name={name} value={item} />
      ))}
    </>
  );
}

export const Widgets = formOf(({ values }) => (
  <>
    <NamedSelect aria-label="Fruit" name="fruit" defaultValue={values.fruit} showSearch />
    <NamedSelect aria-label="Basket" name="basket" defaultValue={values.basket} mode="multiple" />
    <InputNumber aria-label="Count" name="count" defaultValue={values.count} />
    <DatePicker aria-label="Day" name="day" defaultValue={values.day && dayjs(values.day)} />
  </>
));

export const Unnamed = formOf(function Fields() {
  const [remark, setRemark] = useState("");
  return (
    <>
      <Input
        aria-label="Remark"
        value={remark}
        onChange={({ target }) => setRemark(target.value)}
      />
      <output aria-label="State">{remark}</output>
      <Input.Password aria-label="Password" />
      <Input.Search aria-label="Find" />
      <Select aria-label="Fruit" options={options} defaultValue="apple" />
    </>
  );
});
