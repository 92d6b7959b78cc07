// @vitest-environment jsdom
// A guarded component as a unit test or a story has it: no provider, no Next, no instrumentation.
import { Activity, act, createElement, StrictMode, useRef } from "react";
import { createRoot } from "react-dom/client";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import {
  confirmLeave,
  useLeaveRequest,
  useNavigate,
  useNavigationGuard,
  useReturnTo,
  useScrollRestoration,
} from ".";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

let root;
let container;
beforeEach(() => {
  container = document.body.appendChild(document.createElement("div"));
  root = createRoot(container);
  vi.spyOn(console, "error");
});
afterEach(async () => {
  await act(() => root.unmount());
  expect(console.error).not.toHaveBeenCalled();
  vi.restoreAllMocks();
});

const render = (...children) => act(() => root.render(createElement("main", null, ...children)));

function Note({ id, ...options }) {
  const element = useRef(null);
  useNavigationGuard({ enabled: true, element, ...options });
  return createElement("section", { id }, createElement("form", { ref: element }));
}

test.each([true, false])("confirmLeave() asks, and gives the answer %s", async (answer) => {
  const discard = vi.fn();
  const confirm = vi.spyOn(window, "confirm").mockReturnValue(answer);
  await render(createElement(Note, { discard, message: "Sure?" }));
  expect(await confirmLeave()).toBe(answer);
  expect(confirm).toHaveBeenCalledExactlyOnceWith("Sure?");
  expect(discard).toHaveBeenCalledTimes(answer ? 1 : 0);
});

test("a second confirmLeave() asks again after Leave", async () => {
  const confirm = vi.fn(() => true);
  await render(createElement(Note, { confirm }));
  await confirmLeave();
  await confirmLeave();
  expect(confirm).toHaveBeenCalledTimes(2);
});

test("a hidden guard follows its latest render, until it unmounts", async () => {
  const confirm = () => false;
  const tab = (mode, enabled) => {
    const note = createElement(Note, { confirm, enabled });
    return createElement(StrictMode, null, createElement(Activity, { mode }, note));
  };
  const mayLeave = [];
  for (const shown of [
    tab("visible", true),
    tab("hidden", true),
    tab("hidden", false),
    tab("hidden", true),
    null,
  ]) {
    await render(shown);
    mayLeave.push(await confirmLeave());
  }
  expect(mayLeave).toEqual([false, false, true, false, true]);
});

test("a mounted dialog gets the question", async () => {
  function Dialog() {
    const request = useLeaveRequest();
    return request && createElement("button", { type: "button", onClick: request.stay });
  }
  await render(createElement(Note), createElement(Dialog));
  let leaving;
  await act(async () => {
    leaving = confirmLeave();
  });
  await act(async () => container.querySelector("button").click());
  expect(await leaving).toBe(false);
});

test("within asks only the guards inside, and null is refused with its cause", async () => {
  const [page, drawer] = [vi.fn(() => true), vi.fn(() => true)];
  await render(
    createElement(Note, { confirm: page }),
    createElement(Note, { id: "drawer", confirm: drawer }),
  );
  expect(await confirmLeave({ within: container.querySelector("#drawer") })).toBe(true);
  expect([page.mock.calls.length, drawer.mock.calls.length]).toEqual([0, 1]);
  await expect(confirmLeave({ within: null })).rejects.toThrow("null as `within`");
});

test("the history hooks render, and navigate() says what is missing", async () => {
  let navigate;
  function Page() {
    navigate = useNavigate();
    const { href } = useReturnTo("/list", "/fallback");
    return createElement("a", { href, ref: useScrollRestoration("pane") }, "Back");
  }
  await render(createElement(Page));
  expect(container.querySelector("a").getAttribute("href")).toBe("/fallback");
  await expect(navigate("/list").committed).rejects.toThrow("needs <NavigationProvider>");
});
