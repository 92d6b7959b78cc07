// @vitest-environment jsdom
import { waitFor } from "@testing-library/react";
import { createElement as h, Suspense, use } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { expect, onTestFinished, test, vi } from "vitest";
import { useGuardedForm } from ".";

function Widget({ load }) {
  if (load) use(load());
  return null;
}

function Form({ load }) {
  const { formProps, status } = useGuardedForm({ action: () => {} });
  const field = h("textarea", { name: "text", defaultValue: "Note" });
  return h("form", { ...formProps, title: status }, field, h(Widget, { load }));
}

const page = (props) => h(Suspense, null, h(Form, props));

/** The server's HTML, typed into, and then hydrated as far as a widget whose code is on its way. */
async function typeAndHydrate(text) {
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(page());
  const form = container.querySelector("form");
  form.elements.text.value = text;
  let arrive;
  const code = new Promise((resolve) => {
    arrive = resolve;
  });
  const load = vi.fn(() => code);
  const root = hydrateRoot(container, page({ load }));
  onTestFinished(() => {
    root.unmount();
    container.remove();
  });
  await waitFor(() => expect(load).toHaveBeenCalled());
  return { form, field: form.elements.text, arrive };
}

test("a textarea keeps its text while hydration waits, and what is typed meanwhile", async () => {
  const { form, field, arrive } = await typeAndHydrate("Early");
  expect(field.value).toBe("Early");
  field.value += " and later";
  arrive();
  await waitFor(() => expect(form.title).toBe("unsaved"));
  expect(field.value).toBe("Early and later");
});
