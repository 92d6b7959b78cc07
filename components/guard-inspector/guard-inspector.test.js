// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen, waitFor } from "@testing-library/react";
import { createRef, createElement as h, useState } from "react";
import { afterEach, expect, test, vi } from "vitest";
import { trackSave } from "@/lib/forms";
import { confirmLeave, useNavigationGuard } from "@/lib/navigation";
import { GuardedForm } from "../guarded-form";
import { GuardInspector } from "./index";

// jsdom has no layout.
Element.prototype.scrollIntoView = () => {};

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
  localStorage.clear();
});

async function openBeside(...page) {
  render(h("div", null, ...page, h(GuardInspector)));
  fireEvent.click(await screen.findByRole("button", { name: /^Guards/ }, { timeout: 30_000 }));
}

const panel = () => screen.getByRole("region", { name: "Guard inspector" });
const shows = (words) => waitFor(() => expect(panel().textContent).toMatch(words));
const input = (name, more) => h("input", { name, "aria-label": name, ...more });
const note = (props) =>
  h(
    GuardedForm,
    { draftKey: "note", ...props },
    input("Title"),
    input("Pin", { type: "password" }),
  );

function type(label, value) {
  const field = screen.getByLabelText(label);
  field.focus();
  fireEvent.input(field, { target: { value } });
}

test("it shows a form once, with its edits, and never a secret", async () => {
  await openBeside(note({ action() {} }));
  await shows(/pagenoteOffDrafts/);
  type("Title", "<b>Soup</b>");
  type("Pin", "hunter2");
  await shows("noteOnTitle by the user<b>Soup</b>Pin by the user•••• (masked)");
  expect(screen.getByRole("button", { name: "Guards: 1 on" })).toBeDefined();
  await shows(/storagenotedraft · less than a minute ago · \d+ B/);
  expect(panel().innerHTML).not.toContain("hunter2");

  type("Title", "");
  type("Pin", "");
  await shows("noteOffDrafts in storageNone.");
});

test("a model's nested edits go by their paths, and a secret in a list is left out", async () => {
  const handle = createRef();
  function Form() {
    const [values, setValues] = useState({ user: { city: "", token: "" }, hosts: [] });
    return h(GuardedForm, { model: { values, setValues }, handle, onSubmit() {} });
  }
  await openBeside(h(Form));
  const hosts = [{ name: "north", password: "hunter2" }];
  act(() => handle.current.setValues({ user: { city: "Lisbon", token: "hunter2" }, hosts }));
  await shows(/user\.city .*Lisbonuser\.token .*masked.*hosts .*north/);
  expect(panel().innerHTML).not.toContain("hunter2");
});

const handler = (save) => ({
  onSubmit(event) {
    event.preventDefault();
    save();
  },
});

test.each([
  ["a good result", { action: () => ({ ok: true }) }, /Off.*confirmedThe save’s result/],
  [
    "a result that says neither",
    { action: () => ({ id: 7 }) },
    /Off.*likelyThe action returned.*quiet copy/,
  ],
  ["a refusal", { action: () => ({ error: "Taken." }) }, /On.*failedThe save’s result.* Taken\./],
  ["a silent handler", handler(() => {}), /On.*unknownThe submit ended.*trackSave.*markSaved\(\)/],
  [
    "a tracked request",
    handler(() => trackSave(Promise.resolve())),
    /Off.*likelyThe tracked request ended/,
  ],
  ["a slow request", handler(() => trackSave(new Promise(() => {}))), /On.*runningThe submit/],
])("after %s it gives the verdict and its evidence", async (_, props, words) => {
  await openBeside(note(props));
  type("Title", "Soup");
  await shows("Soup");
  fireEvent.submit(document.querySelector("form"));
  await shows(words);
});

test("it names the guard that asked last", async () => {
  vi.spyOn(window, "confirm").mockReturnValue(false);
  const Guard = (options) => void useNavigationGuard(options);
  await openBeside(h(Guard, { enabled: false }), h(Guard, { name: "Upload", enabled: true }));
  await act(() => confirmLeave());
  await shows("Unnamed guardOffUploadOnAsked last: closing or leaving");
});

test("it lists a damaged draft, and leaves it where it is", async () => {
  localStorage.setItem('guarded-draft:["ann","old"]:1-2', "{é");
  await openBeside();
  await shows("olddamaged of ann · 3 B");
  expect(localStorage).toHaveLength(1);
});
