// @vitest-environment jsdom
import { render } from "@testing-library/react";
import { createElement as h, StrictMode, useLayoutEffect } from "react";
import { expect, test, vi } from "vitest";
import { store } from "../tab";
import { useNavigationEvents } from "./use-navigation-events";

const start = (name) => store.started.emit({ navigation: name, ended: new Promise(() => {}) });

test("a listener hears each start once, from its commit until it is unmounted", async () => {
  const onStart = vi.fn();
  let hasStarted = false;
  function Listener() {
    useNavigationEvents({ onStart });
    // Stands for a click between the commit and its passive effects.
    useLayoutEffect(() => {
      if (!hasStarted) start("early");
      hasStarted = true;
    }, []);
    return null;
  }
  const { unmount } = render(h(StrictMode, null, h(Listener)));
  start("later");
  unmount();
  start("too late");
  await Promise.resolve();
  expect(onStart.mock.calls).toEqual([["early"], ["later"]]);
});
