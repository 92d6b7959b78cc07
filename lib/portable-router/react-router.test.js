// @vitest-environment jsdom
// The adapter's rules, on a router in memory. `npm run lab test:portable` has it in a browser.
import { act, cleanup, render, waitFor } from "@testing-library/react";
import { createElement, useLayoutEffect, useState } from "react";
import { createMemoryRouter, RouterProvider, useNavigation } from "react-router";
import { afterEach, expect, test, vi } from "vitest";
import { PortableRouterProvider, usePortableRouter } from ".";
import { createReactRouterAdapter } from "./react-router";

afterEach(() => {
  cleanup();
  vi.unstubAllGlobals();
});

function Guard({ guard }) {
  usePortableRouter({ guard: { enabled: true, ...guard } });
  return null;
}

const mount = (...guards) => mountUnder("", guards);

/** An app at /items/tea, with /items/rice behind it. */
function mountUnder(basename, guards) {
  const app = { events: [] };
  function Page() {
    const [saved, setSaved] = useState(false);
    app.save = () => setSaved(true);
    // This renders the page at each change of the router's state.
    useNavigation();
    useLayoutEffect(() => void app.onCommit?.());
    app.router = usePortableRouter({
      onStart: ({ to }) => app.events.push(`start ${to.pathname}`),
      onEnd: ({ to }, outcome) => app.events.push(`${outcome} ${to.pathname}`),
    });
    return guards.map((guard, key) =>
      createElement(Guard, { key, guard: { ...guard, enabled: !saved } }),
    );
  }
  const adapter = createReactRouterAdapter();
  const element = createElement(PortableRouterProvider, { adapter }, createElement(Page));
  const initialEntries = [`${basename}/items/rice`, `${basename}/items/tea`];
  const routes = [{ path: "/items/:item", element }];
  const router = createMemoryRouter(routes, { basename, initialEntries });
  render(createElement(RouterProvider, { router }));
  app.go = (href) => act(async () => app.router.navigate(href));
  return app;
}

test("a navigation has one start and one end, and the location follows", async () => {
  const app = mount();
  await app.go("/items/green%20tea?size=2");
  expect(app.router.params).toEqual({ item: "green tea" });
  expect(app.router.searchParams.get("size")).toBe("2");
  await app.go("/items/green%20tea?size=2#price");
  expect(app.events).toEqual(["start /items/green%20tea", "complete /items/green%20tea"]);
});

test.each([
  ["navigate", (router) => router.navigate("/items/rice")],
  ["back", (router) => router.back()],
])("on %s, guards ask in turn; a no keeps everything and a yes discards", async (_, leave) => {
  const [first, second] = [1, 2].map(() => ({ confirm: vi.fn(() => true), discard: vi.fn() }));
  const app = mount(first, second);
  const tryToLeave = () => act(async () => leave(app.router));

  first.confirm.mockReturnValueOnce(false);
  await tryToLeave();
  expect(second.confirm).not.toHaveBeenCalled();
  second.confirm.mockReturnValueOnce(false);
  await tryToLeave();
  expect([app.router.pathname, app.events]).toEqual(["/items/tea", []]);
  expect(first.discard).not.toHaveBeenCalled();

  await tryToLeave();
  expect(app.router.pathname).toBe("/items/rice");
  for (const { discard } of [first, second]) expect(discard).toHaveBeenCalledOnce();
});

test("guards with no confirm ask once, with their message", async () => {
  vi.stubGlobal("confirm", vi.fn());
  await mount({}, { message: "Drop the order?" }).go("/items/rice");
  expect(confirm.mock.calls).toEqual([["Drop the order?"]]);
});

test("saving and navigating in one tick does not ask", async () => {
  const guard = { confirm: vi.fn() };
  const app = mount(guard);
  await act(async () => {
    app.save();
    app.router.navigate("/items/rice");
  });
  expect(app.router.pathname).toBe("/items/rice");
  expect(guard.confirm).not.toHaveBeenCalled();
});

test("a later navigation takes the open question over", async () => {
  const answers = [];
  const app = mount({ confirm: () => new Promise((answer) => answers.push(answer)) });
  await app.go("/items/rice");
  await app.go("/items/salt");
  expect(answers).toHaveLength(1);
  await act(async () => answers[0](true));
  expect(app.events).toEqual(["start /items/salt", "complete /items/salt"]);
});

test("the answer is for the later navigation, even before that has rendered", async () => {
  const answers = [];
  const app = mount({ confirm: () => new Promise((answer) => answers.push(answer)) });
  await app.go("/items/rice");
  await act(async () => {
    app.router.navigate("/items/salt");
    answers[0](true);
    // React renders nothing until this `act` ends, so the answer is heard first.
    await new Promise(setImmediate);
  });
  expect(answers).toHaveLength(1);
  expect(app.events).toEqual(["start /items/salt", "complete /items/salt"]);
});

test("an answer between the later navigation's render and its effects ends the question", async () => {
  const answers = [];
  const app = mount({ confirm: () => new Promise((answer) => answers.push(answer)) });
  await app.go("/items/rice");
  app.onCommit = () => answers[0](true);
  // Not in `act`, which would run the effects along with the render.
  await waitFor(async () => app.router.navigate("/items/salt"));
  await waitFor(() => expect(app.events).toEqual(["start /items/salt", "complete /items/salt"]));
  expect(answers).toHaveLength(1);
});

test("an answer that comes after its navigation was dropped is not kept for the next", async () => {
  const answers = [];
  const app = mount({ confirm: () => new Promise((answer) => answers.push(answer)) });
  await app.go("/items/rice");
  await app.go("/items/tea#price");
  await act(async () => answers[0](true));
  await app.go("/items/salt");
  expect([answers.length, app.events]).toEqual([2, []]);
});

test("after a question, the events name the base path once", async () => {
  const app = mountUnder("/shop", [{ confirm: () => true }]);
  await app.go("/items/rice");
  expect(app.events).toEqual(["start /shop/items/rice", "complete /shop/items/rice"]);
});

test("a confirm that throws means no, and is reported", async () => {
  vi.stubGlobal("reportError", vi.fn());
  const error = new Error("Broken");
  const app = mount({ confirm: () => Promise.reject(error) });
  await app.go("/items/rice");
  expect(app.router.pathname).toBe("/items/tea");
  expect(reportError.mock.calls).toEqual([[error]]);
});
