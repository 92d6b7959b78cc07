// @vitest-environment jsdom
// Anyone may call `isDirty` at any moment.
import { cleanup, fireEvent, render, screen, waitFor } from "@testing-library/react";
import { createElement as h, useRef, useState } from "react";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { useDraft } from "@/lib/drafts";
import { useIsGuarded, useNavigationGuard } from "@/lib/navigation";
import { useGuardedForm } from ".";

let draft;

function Guarded({ children, onSaved }) {
  const onSubmit = (event) => event.preventDefault();
  const form = useGuardedForm({ draftKey: "note", onSubmit, onSaved });
  draft = form.draft;
  return h("form", { ...form.formProps, title: form.status }, children);
}

function Lone({ children }) {
  const form = useRef(null);
  draft = useDraft("note", { form });
  useNavigationGuard({ enabled: draft.isDirty });
  return h("form", { ref: form }, children);
}

/** Each of its renders asks the guards, before the form has heard of what led to that render. */
function Page({ Form, onSaved }) {
  const [, setText] = useState("");
  const onChange = ({ target }) => setText(target.value);
  const field = h("input", { name: "text", defaultValue: "Saved", onChange });
  return [h("output", { key: 1 }, `${useIsGuarded()}`), h(Form, { key: 2, onSaved }, field)];
}

async function type(props) {
  const { rerender } = render(h(Page, props));
  const field = screen.getByRole("textbox");
  field.focus();
  fireEvent.input(field, { target: { value: "Mine" } });
  await waitFor(() => expect(localStorage).toHaveLength(1));
  expect(screen.getByRole("status").textContent).toBe("true");
  return { field, renderAgain: () => rerender(h(Page, props)) };
}

afterEach(() => {
  cleanup();
  localStorage.clear();
  vi.restoreAllMocks();
});

describe.each([
  ["useGuardedForm", Guarded],
  ["useDraft", Lone],
])("with %s", (_, Form) => {
  test("a render that asks the guards updates no other component", async () => {
    const error = vi.spyOn(console, "error");
    const { field, renderAgain } = await type({ Form });
    field.value = "The app’s";
    renderAgain();
    await waitFor(() => expect(draft.offer.values).toEqual({ text: "Mine" }));
    expect(error).not.toHaveBeenCalled();
  });

  test("input is the user's, though a listener before the form's asks first", () => {
    const ask = () => draft.isDirty();
    addEventListener("input", ask, true);
    onTestFinished(() => removeEventListener("input", ask, true));
    render(
      h(Form, null, h("select", { name: "size" }, h("option", null, "S"), h("option", null, "L"))),
    );

    fireEvent.input(screen.getByRole("combobox"), { target: { value: "L" } });
    expect(draft.isDirty()).toBe(true);
  });
});

test("`onSaved` is not called within a render that asks the guards", async () => {
  const onSaved = vi.fn();
  const { field, renderAgain } = await type({ Form: Guarded, onSaved });
  fireEvent.submit(field.form);
  await waitFor(() => expect(field.form.title).toBe("unsaved"));
  field.value = "Saved";
  renderAgain();
  expect(onSaved).not.toHaveBeenCalled();
  await waitFor(() => expect(onSaved).toHaveBeenCalledOnce());
});
