// Verdicts, as stories of events. lib/forms/random.test.js follows the text itself.
import { describe, expect, test } from "vitest";
import { next } from "./next";
import { initialState, savesOf, statusOf } from "./state";

const fieldsOf = (text) => new Map([["text", [text]]]);

/** A form with one field. */
class Sheet {
  state = initialState({ values: { text: "saved" }, version: undefined }, false);
  text = "saved";
  edits = 0;

  get now() {
    return fieldsOf(this.text);
  }
  tell(event) {
    this.state = next(this.state, { now: this.now, values: { text: this.text }, ...event });
  }
  submit(by) {
    this.tell({ type: "submitted", trigger: "submit", by, sent: this.now });
  }
  reply(verdict, evidence, { isLast = true, id = this.state.saves } = {}) {
    this.tell({
      type: "replied",
      id,
      isLast,
      reply: { verdict, evidence, fault: { kind: "refused" } },
    });
  }
  receive(text) {
    const record = { values: { text }, version: undefined };
    this.tell({ type: "received", record, isClean: !this.state.isDirty });
  }
}

const steps = {
  type(form) {
    form.tell({ type: "touched", before: form.now });
    form.text = `edit ${++form.edits}`;
    form.tell({ type: "typed" });
    form.tell({ type: "looked", isDirty: true });
  },
  press: (form) => form.tell({ type: "pressed" }),
  askToClose: (form) => form.tell({ type: "setOut", isClosing: true }),
  askToLeave: (form) => form.tell({ type: "setOut", isClosing: false }),
  action: (form) => form.submit("form"),
  onSubmit: (form) => form.submit("app"),
  failed: (form) => form.reply("failed", "result"),
  confirmed: (form) => form.reply("confirmed", "result"),
  firstConfirmed: (form) => form.reply("confirmed", "result", { id: 1 }),
  returned: (form) => form.reply("likely", "return"),
  redirected: (form) => form.reply("likely", "redirect", { isLast: false }),
  silent: (form) => form.reply("unknown"),
  markSaved: (form) => form.tell({ type: "markedSaved" }),
  navigation: (form) => form.tell({ type: "signed", sign: "navigation" }),
  refresh: (form) => form.tell({ type: "signed", sign: "refresh" }),
  removed: (form) => form.tell({ type: "signed", sign: "removed" }),
  firstAsDefaults: (form) => form.tell({ type: "tookDefaults", fields: fieldsOf("edit 1") }),
  sentRecord: (form) => form.receive(form.text),
  otherRecord: (form) => form.receive("other"),
};

/** The status, and the verdict of each save that the form still knows. */
function after(story) {
  const form = new Sheet();
  for (const step of story.split(" ")) steps[step](form);
  return [statusOf(form.state), ...savesOf(form.state).map(({ verdict }) => verdict)].join(" ");
}

test.each([
  ["type action", "saving unknown"],
  ["type action failed", "failed failed"],
  ["type action confirmed", "saved confirmed"],
  ["type action returned", "saved likely"],
  ["type action type confirmed", "unsaved confirmed"],
  ["type action redirected failed", "failed failed"],
  ["type action failed action confirmed", "saved confirmed"],
  ["type onSubmit silent", "unsaved unknown"],
  ["type onSubmit silent sentRecord", "saved likely"],
  ["type onSubmit silent otherRecord", "unsaved unknown"],
  ["type onSubmit silent firstAsDefaults", "saved confirmed"],
  ["type onSubmit firstAsDefaults failed", "failed failed"],

  ["type markSaved", "saved confirmed"],
  ["type markSaved type markSaved", "saved confirmed"],
  ["type onSubmit silent markSaved", "saved confirmed"],
  ["type action returned markSaved", "saved confirmed"],
  ["type onSubmit confirmed type markSaved", "unsaved confirmed"],
  ["type onSubmit confirmed type press markSaved", "saved confirmed"],
  ["type onSubmit failed markSaved", "saved confirmed"],
  ["type onSubmit failed type markSaved", "failed failed"],

  ["type onSubmit type onSubmit markSaved silent", "unsaved confirmed unknown"],
  ["type onSubmit type onSubmit firstAsDefaults silent refresh", "unsaved confirmed unknown"],
  ["type onSubmit type onSubmit confirmed firstConfirmed", "saved confirmed confirmed"],
  ["type onSubmit silent type onSubmit silent markSaved", "clean likely"],
])("%s: %s", (story, outcome) => expect(after(story)).toBe(outcome));

describe.each(["navigation", "refresh", "removed"])("%s, after the app's own submit,", (sign) => {
  test.each([
    ["ends the question, but does not say Saved", `silent ${sign}`, "clean likely"],
    ["says nothing after a press", `silent press ${sign}`, "unsaved unknown"],
    ["or after a link's question", `silent press askToLeave ${sign}`, "unsaved unknown"],
    ["or after more typing", `silent type ${sign}`, "unsaved unknown"],
    ["counts after an Escape that only asked", `press askToClose ${sign} silent`, "clean likely"],
    ["does not outweigh a failure", `failed ${sign}`, "failed failed"],
    ["nor a later one", `${sign} failed`, "failed failed"],
  ])("%s", (_, story, outcome) => expect(after(`type onSubmit ${story}`)).toBe(outcome));
});
