import * as Select from "@radix-ui/react-select";
import { Controller, useForm } from "react-hook-form";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";

/** `prop` is the one through which the select gets its value. */
export function Dish({ prop, course, shouldUnregister }) {
  const form = useForm({ defaultValues: { title: "Saved", course }, shouldUnregister });
  window.getValues = form.getValues;
  const select = ({ field }) => (
    <Select.Root {...{ [prop]: field.value }} onValueChange={field.onChange}>
      <Select.Trigger aria-label="Course">
        <Select.Value placeholder="None" />
      </Select.Trigger>
      <Select.Content position="popper">
        {["Starter", "Dessert"].map((name) => (
          <Select.Item key={name} value={name}>
            <Select.ItemText>{name}</Select.ItemText>
          </Select.Item>
        ))}
      </Select.Content>
    </Select.Root>
  );
  return (
    <GuardedForm draftKey="dish" model={form} onSubmit={form.handleSubmit(() => {})}>
      <input aria-label="Title" {...form.register("title")} />
      <Controller control={form.control} name="course" render={select} />
      <SaveBar />
    </GuardedForm>
  );
}
