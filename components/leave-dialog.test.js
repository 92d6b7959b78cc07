// @vitest-environment jsdom
// The question's rules, whichever dialog draws it. e2e/dialog.spec.ts has what needs a browser.
import { act, cleanup, fireEvent, render, screen } from "@testing-library/react";
import { createElement } from "react";
import { afterEach, describe, expect, test, vi } from "vitest";
import { confirmLeave, useNavigationGuard } from "@/lib/navigation";
import { LeaveDialog } from "./leave-dialog";
import { Prompt } from "./prompt";
import { AlertDialog } from "./ui/alert-dialog";

afterEach(cleanup);

function Guard(options) {
  useNavigationGuard({ enabled: true, ...options });
  return null;
}

const guard = (options) => createElement(Guard, options);
const button = (name) => screen.getByRole("button", { name });
const labels = () => screen.getAllByRole("button").map(({ textContent }) => textContent);
const press = (name) => act(async () => fireEvent.click(button(name)));
const question = () => screen.queryByRole("alertdialog");

describe.each([
  ["native", undefined, "DIALOG"],
  ["Radix", AlertDialog, "DIV"],
])("the %s dialog", (_, dialog, tag) => {
  /** Mounts the guards beside a focused field, and tries to leave. */
  async function ask(...guards) {
    const parts = [createElement("input"), createElement(LeaveDialog, { dialog }), ...guards];
    render(createElement("main", null, ...parts));
    screen.getByRole("textbox").focus();
    const answer = confirmLeave();
    expect((await screen.findByRole("alertdialog")).tagName).toBe(tag);
    return { answer };
  }

  test.each([
    ["Stay", () => press("Stay")],
    ["Escape", () => act(async () => fireEvent.keyDown(document.activeElement, { key: "Escape" }))],
  ])("the focus starts on Stay, and %s returns it and discards nothing", async (_, refuse) => {
    const discard = vi.fn();
    const { answer } = await ask(guard({ discard }));
    expect(labels()).toEqual(["Stay", "Leave"]);
    expect(document.activeElement).toBe(button("Stay"));
    await refuse();
    expect(await answer).toBe(false);
    expect(question()).toBeNull();
    expect(document.activeElement).toBe(screen.getByRole("textbox"));
    expect(discard).not.toHaveBeenCalled();
  });

  test("several guards ask once, and Leave discards each that is on", async () => {
    const discarded = [];
    const named = (name, enabled) => guard({ enabled, discard: () => discarded.push(name) });
    const { answer } = await ask(named("a", true), named("b", false), named("c", true));
    await press("Leave");
    expect(await answer).toBe(true);
    expect(question()).toBeNull();
    expect(discarded).toEqual(["a", "c"]);
  });

  test("a Prompt's message describes it, as text", async () => {
    const message = "<b>Really</b> leave?";
    await ask(createElement(Prompt, { message }));
    screen.getByRole("alertdialog", { name: "Leave without saving?", description: message });
    await press("Stay");
  });

  test("Leave on a Prompt discards", async () => {
    const discard = vi.fn();
    await ask(createElement(Prompt, { discard }));
    await press("Leave");
    expect(discard).toHaveBeenCalledOnce();
  });

  test("Leave can be pressed while a save hangs", async () => {
    const { answer } = await ask(guard({ save: () => new Promise(() => {}) }));
    await press("Save and leave");
    await press("Leave");
    expect(question()).toBeNull();
    expect(await answer).toBe(true);
  });

  test("the second click of a double-click on Leave reaches nothing, and the next does", async () => {
    await ask(guard());
    await press("Leave");
    const heard = [];
    const field = screen.getByRole("textbox");
    field.onclick = ({ detail }) => heard.push(detail);
    for (const detail of [2, 1, 2]) {
      fireEvent.mouseDown(field, { detail });
      fireEvent.click(field, { detail });
    }
    expect(heard).toEqual([1, 2]);
  });

  test("Save and leave shows that it is busy, says why it failed, and can be tried again", async () => {
    const saves = [];
    const save = () => new Promise((resolve, reject) => saves.push({ resolve, reject }));
    const { answer } = await ask(guard({ save }));
    const opened = question();

    await press("Save and leave");
    await press("Saving…");
    expect(saves).toHaveLength(1);
    await act(async () => saves[0].reject(new Error("The disk is full.")));
    expect(screen.getByRole("alert").textContent).toBe("The disk is full.");
    expect(question()).toBe(opened);

    await press("Save and leave");
    await act(async () => saves[1].resolve());
    expect(await answer).toBe(true);
    expect(question()).toBeNull();
  });
});
