import { fromDate, getLocalTimeZone, toCalendarDate } from "@internationalized/date";
import {
  Button,
  DateField,
  DateInput,
  DateSegment,
  Input,
  Label,
  ListBox,
  ListBoxItem,
  NumberField,
  Popover,
  Select,
  SelectValue,
} from "react-aria-components";
import { formOf, fruits } from "./record";

function FruitSelect({ label, ...props }) {
  return (
    <Select {...props}>
      <Label>{label}</Label>
      <Button>
        <SelectValue />
      </Button>
      <Popover style={{ background: "white" }}>
        <ListBox>
          {fruits.map((fruit) => (
            <ListBoxItem key={fruit} id={fruit}>
              {fruit}
            </ListBoxItem>
          ))}
        </ListBox>
      </Popover>
    </Select>
  );
}

const dayOf = (date) => date && toCalendarDate(fromDate(date, getLocalTimeZone()));

export const Widgets = formOf(({ values }) => (
  <>
    <FruitSelect label="Fruit" name="fruit" defaultValue={values.fruit} />
    <FruitSelect
      label="Basket"
      name="basket"
      defaultValue={values.basket}
      selectionMode="multiple"
    />
    <NumberField name="count" defaultValue={values.count}>
      <Label>Count</Label>
      <Input />
    </NumberField>
    <DateField name="day" defaultValue={dayOf(values.day)}>
      <Label>Day</Label>
      <DateInput>{(segment) => <DateSegment segment={segment} />}</DateInput>
    </DateField>
  </>
));
