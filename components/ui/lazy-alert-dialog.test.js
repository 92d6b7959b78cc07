// @vitest-environment jsdom
import { act, cleanup, render, screen } from "@testing-library/react";
import { createElement } from "react";
import { afterEach, expect, test, vi } from "vitest";
import { LazyAlertDialog } from "./lazy-alert-dialog";

afterEach(cleanup);

const question = (props) =>
  createElement(LazyAlertDialog, {
    open: true,
    title: "Leave?",
    message: "",
    onCancel() {},
    ...props,
  });
const asker = () => (screen.getByRole("alertdialog").tagName === "DIALOG" ? "native" : "Radix");

test("a question that is drawn again after Radix has come keeps its dialog", async () => {
  const idle = [];
  vi.stubGlobal("requestIdleCallback", (run) => idle.push(run));
  const { rerender } = render(question());
  expect(asker()).toBe("native");

  await act(idle[0]);
  rerender(question({ error: "Not saved." }));
  expect(asker()).toBe("native");

  rerender(question({ open: false }));
  rerender(question());
  expect(asker()).toBe("Radix");
});
