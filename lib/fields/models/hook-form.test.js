// @vitest-environment jsdom
import { act, renderHook } from "@testing-library/react";
import { useEffect } from "react";
import { useForm } from "react-hook-form";
import { expect, test } from "vitest";
import { hookFormAdapter } from "./hook-form";

test.each([2, 300])("%d values that are set at once count as unsaved", (count) => {
  const names = Array.from({ length: count }, (_, index) => `field${index}`);
  const all = (text) => Object.fromEntries(names.map((name) => [name, text]));
  const { result } = renderHook(() => {
    const form = useForm({ defaultValues: all("Saved") });
    return { form, isDirty: form.formState.isDirty };
  });
  const adapter = hookFormAdapter(() => result.current.form);

  act(() => adapter.set(all("Edited"), names));
  expect(adapter.get()).toEqual(all("Edited"));
  expect(result.current.isDirty).toBe(true);
  expect(result.current.form.formState.defaultValues).toEqual(all("Saved"));
});

test("a value that is set counts as touched, so an effect that waits for that runs", () => {
  const { result } = renderHook(() => {
    const form = useForm({ defaultValues: { euros: 0, dollars: 0 } });
    form.register("euros");
    const [euros, isTouched] = [form.watch("euros"), form.formState.touchedFields.euros];
    useEffect(() => {
      if (isTouched) form.setValue("dollars", euros * 2);
    }, [form, euros, isTouched]);
    return form;
  });
  const adapter = hookFormAdapter(() => result.current);

  act(() => adapter.set({ euros: 40, dollars: 0 }, ["euros"]));
  expect(adapter.get()).toEqual({ euros: 40, dollars: 80 });
});
