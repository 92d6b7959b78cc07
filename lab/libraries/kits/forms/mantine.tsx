import { MantineProvider, MultiSelect, NumberInput, Select, TagsInput } from "@mantine/core";
import styles from "@mantine/core/styles.css";
import { DateInput } from "@mantine/dates";
import { GuardedForm } from "@/components/guarded-form";
import { formOf, fruits } from "./record";

export const Widgets = formOf(({ values }) => (
  <MantineProvider>
    <style>{styles}</style>
    <Select label="Fruit" name="fruit" data={fruits} defaultValue={values.fruit} searchable />
    <MultiSelect
      label="Basket"
      name="basket"
      data={fruits}
      defaultValue={values.basket}
      searchable
    />
    <TagsInput label="Tags" name="tags" defaultValue={values.tags} />
    <NumberInput label="Count" name="count" defaultValue={values.count} />
    <DateInput label="Day" name="day" defaultValue={values.day} />
  </MantineProvider>
));

export const Plain = (props) => (
  <MantineProvider>
    <GuardedForm {...props}>
      <TagsInput label="Tags" name="tags" defaultValue={["red", "green"]} />
      <DateInput label="Day" name="day" defaultValue={new Date("2027-01-10T20:00Z")} />
    </GuardedForm>
  </MantineProvider>
);
