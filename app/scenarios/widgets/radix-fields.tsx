import * as Select from "@radix-ui/react-select";
import * as Switch from "@radix-ui/react-switch";
import { type ReactNode, useId } from "react";
import { Field } from "@/components/ui/field";

const courses = ["Starter", "Main", "Dessert"];

export function CourseSelect(props: { name: string; defaultValue: string }): ReactNode {
  return (
    <Field label="Course">
      {({ className, ...control }) => (
        <Select.Root {...props}>
          <Select.Trigger {...control} className={`${className} flex items-center justify-between`}>
            <Select.Value />
            <Select.Icon className="text-muted-foreground text-xs" />
          </Select.Trigger>
          <Select.Portal>
            <Select.Content
              position="popper"
              sideOffset={4}
              className="z-10 w-(--radix-select-trigger-width) rounded-lg border bg-card p-1 text-sm shadow-lg"
            >
              {courses.map((course) => (
                <Select.Item
                  key={course}
                  value={course}
                  className="cursor-default rounded-md px-2 py-1.5 outline-none data-highlighted:bg-accent"
                >
                  <Select.ItemText>{course}</Select.ItemText>
                </Select.Item>
              ))}
            </Select.Content>
          </Select.Portal>
        </Select.Root>
      )}
    </Field>
  );
}

interface ToggleProps {
  label: string;
  name: string;
  defaultChecked: boolean;
}

export function Toggle({ label, ...props }: ToggleProps): ReactNode {
  const id = useId();
  return (
    <div className="relative flex min-h-9 items-center gap-2.5 text-sm">
      <Switch.Root
        {...props}
        id={id}
        className="h-6 w-10 shrink-0 rounded-full bg-input p-0.5 aria-checked:bg-brand"
      >
        <Switch.Thumb className="block size-5 rounded-full bg-card transition-transform data-[state=checked]:translate-x-4" />
      </Switch.Root>
      <label htmlFor={id}>{label}</label>
    </div>
  );
}
