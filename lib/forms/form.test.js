// @vitest-environment jsdom
import { act, createElement as h, useState } from "react";
import { createRoot } from "react-dom/client";
import { afterEach, expect, test, vi } from "vitest";
import { useGuardedForm } from "./index";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

let form;
let root;

function Note({ user }) {
  const [values, setValues] = useState({ body: "Saved" });
  const model = { values, setValues };
  form = useGuardedForm({ draftKey: "note", user, model, onSubmit: () => true });
  return h(
    "form",
    form.formProps,
    h("input", { name: "body", value: values.body, readOnly: true }),
  );
}

const show = (props) => act(async () => root.render(h(Note, props)));

async function load(props) {
  await act(async () => root?.unmount());
  root = createRoot(document.body.appendChild(document.createElement("div")));
  await show(props);
}

async function edit(props) {
  await load(props);
  await act(async () => form.setValues({ body: "Mine" }));
  await act(async () => void dispatchEvent(new Event("pagehide")));
}

async function resetDuring(event) {
  addEventListener(event.type, () => form.reset({ body: "Saved" }), { once: true });
  await act(async () => void dispatchEvent(event));
}

afterEach(async () => {
  await act(async () => root.unmount());
  root = undefined;
  localStorage.clear();
  vi.restoreAllMocks();
});

test.each([undefined, null, ""])("text typed while the user is %j becomes theirs", async (user) => {
  const error = vi.spyOn(console, "error");
  await edit({ user });
  await show({ user: "ada" });
  expect(form.isDirty()).toBe(true);
  expect(error).not.toHaveBeenCalled();

  await load({ user });
  expect(form.draft.offer).toBeUndefined();
  await load({ user: "ada" });
  expect(form.draft.offer.values).toEqual({ body: "Mine" });
});

test("a reset at the user's press can be undone, and leaves a quiet copy", async () => {
  await edit();
  await resetDuring(new MouseEvent("click"));
  expect(form.draft).toMatchObject({ offer: undefined, setAside: undefined });
  expect(form.draft.undo).toBeTypeOf("function");

  await load();
  expect(form.draft.setAside.changes).toMatchObject([{ after: "Mine" }]);
});

test("a reset as the window gets the focus is the app's, so the text is offered", async () => {
  await edit();
  await resetDuring(new FocusEvent("focus"));
  expect(form.draft.offer.values).toEqual({ body: "Mine" });
});
