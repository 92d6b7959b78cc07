import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { next } from "./next";
import { initialState, isRunning, statusOf } from "./state";

const fieldsOf = (text) => new Map([["text", [text]]]);
const textIn = (fields) => fields?.get("text")[0];

/** A form with one field, and the storage that lib/forms/store.ts keeps for it. */
class Sheet {
  state = initialState({ values: { text: "saved" }, version: undefined }, false);
  text = "saved";
  edits = 0;
  /** Copies that the form has let go of, and text that is offered as a draft again. */
  earlier = [];

  get now() {
    return fieldsOf(this.text);
  }
  /** What is unsaved is guarded, and is written to the draft. */
  get isGuarded() {
    const { fields } = this.state.saved;
    return fields !== undefined && textIn(fields) !== this.text;
  }
  get copies() {
    const { aside } = this.state;
    return aside?.isInForm ? [...this.earlier, textIn(aside.text)] : this.earlier;
  }

  tell(event) {
    const before = this.state;
    this.state = next(before, { now: this.now, ...event });
    const { aside, lost, view } = this.state;
    if (lost && lost !== before.lost) this.earlier.push(textIn(lost.text));
    if (aside && aside !== before.aside && !aside.isInForm) this.earlier.push(textIn(aside.text));
    if (!view.step) return;
    const isMounted = view.key !== before.view.key;
    if (isMounted) this.text = view.values.text;
    this.tell({ type: "rendered", agrees: this.text === view.values.text });
  }
  look() {
    this.tell({ type: "looked", isDirty: this.isGuarded });
  }
  submit(by) {
    if (by === "form" && isRunning(this.state.save)) return;
    const [sent, values] = [this.now, { text: this.text }];
    this.tell({ type: "submitted", trigger: "submit", by, sent, values });
  }
  reply(verdict, isLast = true) {
    if (!this.state.save) return;
    const reply = { verdict, ...(verdict === "failed" && { fault: { kind: "refused" } }) };
    this.tell({ type: "replied", id: this.state.save.id, reply, isLast });
  }
  receive(text) {
    if (isRunning(this.state.save)) return;
    const record = { values: { text }, version: undefined };
    this.tell({ type: "received", record, isClean: !this.state.isDirty });
  }
}

const steps = {
  type(form) {
    form.tell({ type: "touched", before: form.now });
    form.text = `edit ${++form.edits}`;
    form.tell({ type: "typed" });
    form.look();
  },
  press: (form) => form.tell({ type: "pressed", unsaved: form.isGuarded ? form.now : undefined }),
  action: (form) => form.submit("form"),
  onSubmit: (form) => form.submit("app"),
  failed: (form) => form.reply("failed"),
  confirmed: (form) => form.reply("confirmed"),
  returned: (form) => form.reply("likely"),
  redirected: (form) => form.reply("likely", false),
  silent: (form) => form.reply("unknown"),
  markSaved: (form) => form.tell({ type: "markedSaved", values: { text: form.text } }),
  push: (form) => form.tell({ type: "navigated" }),
  refresh: (form) => form.tell({ type: "refreshed" }),
  close: (form) => form.tell({ type: "removed", isAbrupt: true }),
  reset(form) {
    const before = form.now;
    form.text = form.state.view.values.text;
    form.tell({ type: "reset", before });
    form.look();
  },
  sentRecord: (form) => form.state.save && form.receive(textIn(form.state.save.sent)),
  otherRecord: (form) => form.receive(`other ${++form.edits}`),
  discard: (form) => form.tell({ type: "discarded", by: "choice" }),
  leave: (form) => form.tell({ type: "discarded", by: "leave" }),
};

function after(story) {
  const form = new Sheet();
  for (const step of story.split(" ")) steps[step](form);
  return { status: statusOf(form.state), guarded: form.isGuarded, copies: form.copies };
}

const kept = { guarded: true, copies: [] };
const deleted = { guarded: false, copies: [] };
const setAside = { guarded: false, copies: ["edit 1"] };

describe("a verdict", () => {
  test.each([
    ["type action", "saving", kept],
    ["type action failed", "failed", kept],
    ["type onSubmit failed", "failed", kept],
    ["type action confirmed", "saved", deleted],
    ["type onSubmit confirmed", "saved", deleted],
    ["type onSubmit silent markSaved", "saved", deleted],
    ["type markSaved", "saved", deleted],
    ["type action returned", "saved", setAside],
    ["type action returned markSaved", "saved", deleted],
    ["type onSubmit silent", "unsaved", kept],
    ["type action redirected failed", "failed", kept],
    ["type action returned action redirected failed", "failed", setAside],
    ["type action failed action confirmed", "saved", deleted],
    ["type action returned type action confirmed", "saved", deleted],
  ])("%s: %s", (story, status, text) => {
    expect(after(story)).toEqual({ status, ...text });
  });
});

describe("a script that empties the form after the user has set out", () => {
  const setOut = (form) => form.tell({ type: "setOut", unsaved: form.now });
  const pressInForm = (form) => form.tell({ type: "pressed", unsaved: form.now, isInForm: true });

  test.each([
    ["has its text offered", [setOut], ["edit 1"]],
    ["also after Stay", [setOut, steps.press], ["edit 1"]],
    ["is not suspected once the user types", [setOut, steps.type], []],
    ["or presses something in the form", [setOut, pressInForm], []],
  ])("%s", (_, moves, copies) => {
    const form = new Sheet();
    for (const move of [steps.type, ...moves]) move(form);
    form.text = "saved";
    form.look();
    expect(form.copies).toEqual(copies);
  });
});

describe("what the app does after its own submit", () => {
  const signs = ["push", "refresh", "close", "sentRecord", "reset"];

  test.each(signs)("%s counts as a likely save", (sign) => {
    expect(after(`type onSubmit silent ${sign}`)).toEqual({ status: "saved", ...setAside });
  });

  test.each(["push", "refresh", "close"])("%s says nothing once the user has acted", (sign) => {
    expect(after(`type onSubmit silent press ${sign}`)).toEqual({ status: "unsaved", ...kept });
    expect(after(`type onSubmit silent type ${sign}`)).toEqual({ status: "unsaved", ...kept });
  });

  test.each(["push", "refresh", "close"])("%s does not outweigh a failure", (sign) => {
    expect(after(`type onSubmit failed ${sign}`)).toEqual({ status: "failed", ...kept });
    expect(after(`type onSubmit ${sign} failed`)).toEqual({ status: "failed", ...kept });
  });

  test("somebody else's record says nothing", () => {
    expect(after("type onSubmit silent otherRecord")).toEqual({ status: "unsaved", ...kept });
  });

  test("a reset with no save leaves the text as a draft", () => {
    expect(after("type press reset")).toEqual({ status: "clean", ...setAside });
  });
});

describe("the user", () => {
  test.each(["confirmed", "returned"])("keeps what is typed before a save is %s", (verdict) => {
    expect(after(`type action type ${verdict}`)).toMatchObject({
      status: "unsaved",
      guarded: true,
    });
  });

  test("is not taken at their word by markSaved() for text typed after a failure", () => {
    expect(after("type onSubmit failed type markSaved")).toMatchObject(kept);
  });

  test.each([
    ["type leave", deleted],
    ["type action failed leave", deleted],
    ["type onSubmit silent discard", deleted],
    ["type onSubmit silent leave", setAside],
    ["type action discard confirmed", deleted],
  ])("%s", (story, text) => {
    expect(after(story)).toEqual({ status: "clean", ...text });
  });
});

test("typed text is in the form, a draft or set aside, until it is confirmed or thrown away", () => {
  const story = fc.array(fc.constantFrom("type", ...Object.keys(steps)), {
    maxLength: 14,
    size: "max",
  });
  const property = fc.property(story, (names) => {
    const form = new Sheet();
    /** The latest text that the user has typed, while it is owed to them. */
    let owed;
    for (const name of names) {
      const [sent, shown] = [textIn(form.state.save?.sent), form.text];
      steps[name](form);
      if (name === "type") owed = form.text;
      const isThrownAway = ["discard", "leave"].includes(name) && owed === shown;
      const isProven = ["confirmed", "markSaved", "sentRecord"].includes(name);
      if (isThrownAway || (isProven && owed === (sent ?? shown))) owed = undefined;
      if (owed === undefined) continue;
      expect(form.isGuarded ? [form.text, ...form.copies] : form.copies).toContain(owed);
      if (form.isGuarded) expect(statusOf(form.state)).not.toMatch(/^(saved|clean)$/);
    }
  });
  fc.assert(property, { seed: 16, numRuns: 10_000 });
});
