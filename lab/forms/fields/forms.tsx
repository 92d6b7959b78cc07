// Fields that a form does not send, or that change by no edit. lab/libraries/kits has the real widgets.
import { useId, useRef, useState } from "react";
import { CourseSelect, Toggle } from "@/app/scenarios/widgets/radix-fields";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";
import { useDraft } from "@/lib/drafts";

const formOf = (Fields) => (props) => (
  <GuardedForm {...props}>
    <input aria-label="Title" name="title" defaultValue="Saved" />
    <Fields />
    <SaveBar />
  </GuardedForm>
);

export const Unnamed = formOf(function Fields() {
  const [text, setText] = useState("Saved");
  const id = useId();
  return (
    <>
      <label htmlFor={id}>Text</label>
      <input id={id} value={text} onChange={({ target }) => setText(target.value)} />
      <input type="hidden" name="slug" value={text.toLowerCase().replaceAll(" ", "-")} />
      <input aria-label="Length" value={text.length} onChange={() => {}} />
      <input id="by-id" />
      <input className="by-position" />
      <select aria-label="Size">
        <option>Small</option>
        <option>Large</option>
      </select>
      <input aria-label="Gift" type="checkbox" />
      <input aria-label="Pin" id="pin" />
      <input aria-label="Find" type="search" />
      <input aria-label="Filter the list" />
      <input aria-label="Preview" type="checkbox" form="" />
    </>
  );
});

export const UnnamedRadix = formOf(() => (
  <>
    <CourseSelect defaultValue="Main" />
    <Toggle label="On" />
  </>
));

export const Steps = formOf(function Fields() {
  const [isFirst, setFirst] = useState(true);
  return (
    <>
      {isFirst ? (
        <textarea aria-label="Story" />
      ) : (
        <input aria-label="Email" defaultValue="a@b.c" />
      )}
      <button type="button" onClick={() => setFirst(false)}>
        Next
      </button>
    </>
  );
});

export const Tokens = formOf(function Fields() {
  return (
    <>
      <input type="hidden" name="cf-turnstile-response" />
      <textarea name="g-recaptcha-response" style={{ display: "none" }} />
      <input type="hidden" name="stamp" />
      <input aria-label="Code" name="code" />
      <input type="hidden" name="upload" />
      <button type="button">Upload</button>
    </>
  );
});

export function TokenWithUseDraft({ action }) {
  const form = useRef(null);
  const draft = useDraft("note", { form });
  return (
    <form ref={form}>
      <input aria-label="Title" name="title" />
      <input type="hidden" name="csrf" />
      <button type="button" onClick={() => draft.clearAfter(() => action([]))}>
        Save
      </button>
    </form>
  );
}

/** A form-associated custom element, with its input in a shadow tree. */
class TextField extends HTMLElement {
  static formAssociated = true;
  constructor() {
    super();
    const internals = this.attachInternals();
    const input = document.createElement("input");
    input.addEventListener("input", () => internals.setFormValue(input.value));
    this.input = input;
    this.attachShadow({ mode: "open" }).append(input);
  }
  connectedCallback() {
    this.input.ariaLabel = this.getAttribute("name");
    if (this.hasAttribute("masked")) this.input.type = "password";
  }
}
customElements.define("text-field", TextField);

export const CustomElements = formOf(() => (
  <>
    <text-field name="city" />
    <text-field name="typed" type="password" />
    <text-field name="masked" masked="" />
  </>
));

export function CustomElementInModel(props) {
  const [values, setValues] = useState({ city: "", pin: "saved-pin" });
  const input = (name) => ({
    name,
    onInput: ({ target }) => setValues({ ...values, [name]: target.input.value }),
  });
  return (
    <GuardedForm {...props} model={{ values, setValues }}>
      <text-field {...input("city")} />
      <text-field {...input("pin")} masked="" />
    </GuardedForm>
  );
}
