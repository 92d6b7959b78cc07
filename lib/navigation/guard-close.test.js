// @vitest-environment jsdom
import { afterEach, describe, expect, test, vi } from "vitest";
import { confirmLeave, guardClose } from ".";
import { store } from "./tab";

const settle = () => new Promise((resolve) => setTimeout(resolve));
const cleanUps = [];

afterEach(() => {
  store.cancel();
  for (const cleanUp of cleanUps.splice(0)) cleanUp();
});

/** Draws the page, with a guard that is on for each form. Returns their options, by the form's id. */
function draw(html) {
  document.body.innerHTML = `<form id="page"></form>${html}`;
  cleanUps.push(store.addDialog());
  const guards = [...document.forms].map((form) => {
    const discard = vi.fn(() => Object.assign(options, { enabled: false }));
    const options = { enabled: true, element: { current: form }, discard };
    cleanUps.push(store.guards.add({ options }));
    return [form.id, options];
  });
  return Object.fromEntries(guards);
}

const asked = () => store.state.question?.guards.map(({ options }) => options.element.current.id);
const answer = (leave) => store.answer(store.state.question, leave);
const box = (marks, id, inner = "") => `<div ${marks}><form id="${id}"></form>${inner}</div>`;
const dialog = (id, marks = "", inner = "") => box(`role="dialog" ${marks}`, id, inner);

/** Runs the listeners as a kit would, within one event. */
function during(event, ...listeners) {
  const target = document.body.appendChild(document.createElement("i"));
  for (const listener of listeners) target.addEventListener(event.type, listener);
  target.dispatchEvent(event);
  return settle();
}
const escapeKey = () => new KeyboardEvent("keydown", { key: "Escape" });

describe("closing asks the guards of the topmost dialog alone", () => {
  test.each([
    ["a role", dialog("a"), ["a"]],
    ["an alert dialog", box('role="alertdialog"', "a"), ["a"]],
    [
      "a <dialog>",
      '<dialog open><form id="a"></form></dialog><dialog role="dialog"></dialog>',
      ["a"],
    ],
    ["two portals", dialog("a") + dialog("b"), ["b"]],
    ["one inside another", dialog("a", "", dialog("b")), ["b"]],
    [
      "one that a later modal has hidden",
      `${dialog("a")}<p aria-hidden="true"></p>${dialog("b", "inert")}`,
      ["a"],
    ],
    ["a modal before a cookie banner", dialog("a", 'aria-modal="true"') + dialog("b"), ["a"]],
    ["under Radix's exit animation", dialog("a") + dialog("b", 'data-state="closed"'), ["a"]],
    [
      "a drawer that Base UI has swiped, and not the one that it is closing",
      dialog("a", "data-open data-ending-style") + dialog("b", "data-ending-style"),
      ["a"],
    ],
    ["under a fade", `${dialog("a")}<div style="opacity: 0">${dialog("b")}</div>`, ["a"]],
    ["under an empty popover", `${dialog("a")}<div role="dialog" data-align="start"></div>`, ["a"]],
    ["with its popover's form", dialog("a") + dialog("b", 'data-placement="top"'), ["a", "b"]],
    [
      "a modal with a placement",
      dialog("a") + dialog("b", 'aria-modal="true" data-placement="top"'),
      ["b"],
    ],
    ["a popover on its own", dialog("a", 'data-align="start"'), ["a"]],
  ])("%s", async (_, html, guards) => {
    draw(html);
    guardClose(vi.fn())(false);
    await settle();
    expect(asked()).toEqual(guards);
  });

  test("the one with the focus, wherever it stands", async () => {
    draw(dialog("a", "", "<input>") + dialog("b"));
    document.querySelector("input").focus();
    guardClose(vi.fn())(false);
    await settle();
    expect(asked()).toEqual(["a"]);
  });
});

test.each([[[true]], [[{ open: true }]], [[new Event("close")]]])(
  "opening or a close that has happened passes at once (%#)",
  (args) => {
    draw(dialog("a"));
    const setOpen = vi.fn();
    guardClose(setOpen)(...args);
    expect(setOpen).toHaveBeenCalledExactlyOnceWith(...args);
  },
);

test.each([{ enabled: false }, { when: () => false }])("with %o it closes at once", (options) => {
  Object.assign(draw(dialog("a")).a, options);
  const setOpen = vi.fn();
  guardClose(setOpen)(false);
  expect(setOpen).toHaveBeenCalledExactlyOnceWith(false);
});

test.each([[[]], [[false]], [[{ type: "click" }, "backdropClick"]]])(
  "Stay keeps it open; Leave discards, and then passes on %o",
  async (args) => {
    const { page, a } = draw(dialog("a"));
    const onClose = vi.fn(() => a.discard.mock.calls.length);
    for (const leave of [false, true]) {
      guardClose(onClose)(...args);
      await settle();
      expect(onClose).not.toHaveBeenCalled();
      answer(leave);
      await settle();
    }
    expect(onClose).toHaveBeenCalledExactlyOnceWith(...args);
    expect(onClose).toHaveReturnedWith(1);

    // The page behind has agreed to nothing.
    confirmLeave();
    await settle();
    expect([asked(), page.discard.mock.calls]).toEqual([["page"], []]);
  },
);

test("a <dialog>'s cancel event is held for the answer", async () => {
  draw('<dialog open><form id="a"></form></dialog>');
  const cancel = new Event("cancel", { cancelable: true });
  await during(cancel, guardClose(vi.fn()));
  expect([cancel.defaultPrevented, asked()]).toEqual([true, ["a"]]);
});

describe("while the question is open", () => {
  async function ask() {
    draw(dialog("a"));
    const setOpen = vi.fn();
    const close = () => guardClose(setOpen)(false);
    await during(escapeKey(), close);
    expect(asked()).toEqual(["a"]);
    return { setOpen, close };
  }

  test("Escape means Stay", async () => {
    const { setOpen, close } = await ask();
    await during(escapeKey(), close);
    expect([asked(), setOpen.mock.calls]).toEqual([undefined, []]);
  });

  test("an Escape that both dialogs hear does not ask again, and the next one does", async () => {
    const { close } = await ask();
    await during(escapeKey(), () => answer(false), close);
    expect(asked()).toBeUndefined();
    await during(escapeKey(), close);
    expect(asked()).toEqual(["a"]);
  });

  test("a press on the question, which is outside the dialog, answers nothing", async () => {
    const { setOpen, close } = await ask();
    await during(new MouseEvent("pointerdown"), close);
    answer(true);
    await settle();
    expect(setOpen).toHaveBeenCalledOnce();
  });
});
