import { Combobox } from "@base-ui/react/combobox";
import { NumberField } from "@base-ui/react/number-field";
import { Select } from "@base-ui/react/select";
import { formOf, fruits } from "./record";

function FruitSelect({ label, ...props }) {
  return (
    <Select.Root {...props}>
      <Select.Trigger aria-label={label}>
        <Select.Value />
      </Select.Trigger>
      <Select.Portal>
        <Select.Positioner alignItemWithTrigger={false}>
          <Select.Popup style={{ background: "white" }}>
            {fruits.map((fruit) => (
              <Select.Item key={fruit} value={fruit}>
                <Select.ItemText>{fruit}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Popup>
        </Select.Positioner>
      </Select.Portal>
    </Select.Root>
  );
}

export const Widgets = formOf(({ values }) => (
  <>
    <FruitSelect label="Fruit" name="fruit" defaultValue={values.fruit} />
    <FruitSelect label="Basket" name="basket" defaultValue={values.basket} multiple />
    <Combobox.Root name="tags" items={["red", "green", "blue"]} defaultValue={values.tags} multiple>
      <Combobox.Input aria-label="Tags" />
      <Combobox.Portal>
        <Combobox.Positioner>
          <Combobox.Popup style={{ background: "white" }}>
            <Combobox.List>
              {(tag) => (
                <Combobox.Item key={tag} value={tag}>
                  {tag}
                </Combobox.Item>
              )}
            </Combobox.List>
          </Combobox.Popup>
        </Combobox.Positioner>
      </Combobox.Portal>
    </Combobox.Root>
    <NumberField.Root name="count" defaultValue={values.count}>
      <NumberField.Group>
        <NumberField.Input aria-label="Count" />
      </NumberField.Group>
    </NumberField.Root>
  </>
));
