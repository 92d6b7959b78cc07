// @vitest-environment jsdom
import { act, cleanup, renderHook } from "@testing-library/react";
import { afterEach, expect, test, vi } from "vitest";
import { confirmLeave, useLeaveRequest, useNavigationGuard } from "./index";
import { useGuardFacts } from "./inspect";

afterEach(cleanup);

const mountGuard = (initialProps) => renderHook(useNavigationGuard, { initialProps });
const settle = (change) => act(async () => void change?.());

test("it lists each guard as it mounts, turns on and unmounts, and never calls `when`", async () => {
  const facts = renderHook(useGuardFacts).result;
  const form = document.createElement("form");
  const options = { name: "Note", element: { current: form }, when: vi.fn() };
  const note = mountGuard({ ...options, enabled: false });
  const other = mountGuard({ enabled: () => true });
  await settle();
  expect(facts.current).toMatchObject([
    { name: "Note", element: form, isOn: false },
    { name: undefined, element: undefined, isOn: true },
  ]);

  const before = facts.current;
  await settle(() => note.rerender({ ...options, enabled: false }));
  expect(facts.current).toBe(before);

  await settle(() => note.rerender({ ...options, enabled: true }));
  await settle(other.unmount);
  expect(facts.current).toMatchObject([{ id: before[0].id, isOn: true }]);
  expect(before[1].id).not.toBe(before[0].id);
  expect(options.when).not.toHaveBeenCalled();
});

test("it tells who is asking, and who asked last, also of a question that it did not show", async () => {
  const dialog = renderHook(useLeaveRequest).result;
  const first = mountGuard({ enabled: true });
  const second = mountGuard({ enabled: false });
  const panel = renderHook(useGuardFacts);
  const asked = ({ current }) => current.map((guard) => [guard.askedAbout?.type, guard.isAsking]);

  await settle(confirmLeave);
  expect(asked(panel.result)).toEqual([
    ["unload", true],
    [undefined, false],
  ]);
  await settle(dialog.current.stay);
  panel.unmount();

  first.rerender({ enabled: false });
  second.rerender({ enabled: true });
  await settle(confirmLeave);
  await settle(dialog.current.stay);
  expect(asked(renderHook(useGuardFacts).result)).toEqual([
    [undefined, false],
    ["unload", false],
  ]);
});
