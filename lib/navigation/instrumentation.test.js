// @vitest-environment jsdom
// The watchers together, over stand-ins for Next's router and for the server.
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

const server = vi.fn();
const pushed = [];
const router = { refresh: vi.fn() };
for (const type of ["push", "replace"]) {
  router[type] = (href) => {
    pushed.push(href);
    onRouterTransitionStart(href, type);
  };
}
vi.stubGlobal("next", { appDir: true, router });
vi.stubGlobal("fetch", server);
const { onRouterTransitionStart } = await import("./instrumentation");
const { confirmLeave, confirmWith, skipGuards, withoutGuards } = await import(".");
const { navigate } = await import("./navigate");
const { startGuarding } = await import("./start-guarding");
const { store, transition } = (await import("./tab")).tab;
transition.connect({ router, setMark: () => setTimeout(commit) });
store.addDialog();
store.moved.subscribe(() => queueMicrotask(() => transition.onRendered()));

/** React commits a transition that was taken back. */
function commit() {
  transition.mayRender({}, () => true);
  transition.onCommit();
}

const settle = () => new Promise((resolve) => setTimeout(resolve, 0));
const question = () => vi.waitFor(() => expect(store.state.phase).toBe("asking"), { interval: 1 });
const answer = (leave) => store.answer(store.state.question, leave);

/** An action that has left before the first guard mounts, and what gives it its reply. */
let replyToEarlyAction;
server.mockReturnValueOnce(
  new Promise((resolve) => {
    replyToEarlyAction = resolve;
  }),
);
const earlyAction = fetch(location.href, { method: "POST", headers: { "next-action": "7f" } });
startGuarding();

let guard;
let removeGuard;
beforeEach(() => {
  document.body.innerHTML = "<form></form><a href='/next'>Next</a>";
  guard = { enabled: true, element: { current: document.forms[0] } };
  removeGuard = store.guards.add({ options: guard });
  pushed.length = 0;
});
afterEach(() => {
  store.cancel();
  removeGuard();
  return settle();
});

const flight = (headers = {}, body = "", status = 200) =>
  new Response(body, { status, headers: { "content-type": "text/x-component", ...headers } });
const redirect = (to) => flight({ "x-action-redirect": `${to};push` });
const actionInit = { method: "POST", headers: { "next-action": "7f" }, body: "[]" };
function runAction(reply) {
  server.mockImplementationOnce(async () => reply);
  return fetch(location.href, actionInit);
}
function clickLink(handler = () => onRouterTransitionStart("/next", "push")) {
  document.links[0].onclick = handler;
  document.links[0].addEventListener("click", (event) => event.preventDefault());
  document.links[0].click();
}

describe("onActivity", () => {
  let heard;
  beforeEach(() => {
    heard = [];
    guard.onActivity = ({ type, to }) => heard.push(to ? `${type} ${to.pathname}` : type);
  });

  test("hears a script's navigations, refreshes and actions, on or off", async () => {
    guard.enabled = false;
    router.replace("/");
    router.push("/next");
    history.go(-5);
    router.refresh();
    await runAction(flight());
    expect(heard).toEqual(["navigation /", "navigation /next", "navigation", "refresh", "action"]);
  });

  test("can turn the guard off before it is read", () => {
    guard.onActivity = () => Object.assign(guard, { enabled: false });
    router.push("/next");
    expect(store.state.phase).toBe("going");
  });

  test("does not hear the repeat after Leave", async () => {
    router.push("/next");
    await question();
    answer(true);
    expect([pushed, heard]).toEqual([["/next", "/next"], ["navigation /next"]]);
  });

  test("does not hear a link, one that calls the router, or confirmLeave()", async () => {
    clickLink();
    clickLink(() => router.push("/other"));
    confirmLeave();
    await question();
    expect(heard).toEqual([]);
  });
});

describe("an exception is for one navigation, and the next asks as usual", () => {
  const clickWith = (onClick) =>
    clickLink((nativeEvent) => {
      onClick({ nativeEvent });
      onRouterTransitionStart("/next", "push");
    });
  async function expectNextToAsk() {
    store.cancel();
    router.push("/later");
    await question();
  }

  test.each([
    ["skipGuards", () => clickWith(skipGuards)],
    ["withoutGuards", () => withoutGuards(() => router.push("/next"))],
    [
      "an async withoutGuards",
      () => withoutGuards(() => settle().then(() => router.push("/next"))),
    ],
  ])("%s does not ask", async (_, leave) => {
    await leave();
    expect(store.state.phase).toBe("going");
    await expectNextToAsk();
  });

  test.each([true, false])(
    "confirmWith asks in the dialog's place, and hears %s",
    async (agrees) => {
      const confirm = vi.fn(() => agrees);
      clickWith(confirmWith(confirm));
      await vi.waitFor(() => expect(store.state.phase).toBe(agrees ? "going" : "idle"));
      expect(confirm.mock.calls.map(([{ to }]) => to.pathname)).toEqual(["/next"]);
      await expectNextToAsk();
    },
  );
});

describe("navigate()", () => {
  test.each([
    ["javascript:void 0", {}, /javascript: URL/],
    ["/next", { state: { undo() {} } }, /state cannot be stored.*undo/],
    [-5, {}, /no history entry -5 steps away/],
  ])("refuses %s with %o, and moves nothing", async (to, options, reason) => {
    await expect(navigate(to, options).finished).rejects.toThrow(reason);
    expect([pushed, store.state.phase]).toEqual([[], "idle"]);
  });

  test("gives its info to the guard, and Stay is an AbortError", async () => {
    guard.confirm = vi.fn(() => false);
    const { finished } = navigate("/next", { info: "toolbar" });
    await expect(finished).rejects.toMatchObject({ name: "AbortError" });
    expect(guard.confirm.mock.calls[0][0].info).toBe("toolbar");
  });
});

describe("the reply to a guard's own action", () => {
  beforeEach(() => {
    guard.saving = () => ({ id: 1, awaited: true });
  });

  test("is told with its status, or with 0 if there is none", async () => {
    guard.onReply = vi.fn();
    await runAction(new Response("no healthy upstream", { status: 503 }));
    await expect(runAction(Promise.reject(new TypeError("Lost")))).rejects.toThrow("Lost");
    expect(guard.onReply.mock.calls.flat()).toEqual(
      [503, 0].map((status) => ({ status, sent: "[]", certain: true })),
    );
  });

  test("is kept from Next if onReply or followRedirect says no", async () => {
    guard.followRedirect = () => false;
    expect(await (await runAction(redirect("/login"))).text()).toContain('"a":""');
    guard.onReply = () => false;
    expect(await (await runAction(flight({}, "page"))).text()).toContain('"a":""');
  });

  test("fails without its page if the action threw notFound(), but not for a page's own 404", async () => {
    const digest = "NEXT_HTTP_ERROR_FALLBACK;404";
    const body = (row) => `0:{"a":"$@1"}\n${row}:E{"digest":"${digest}"}\n`;
    await expect(runAction(flight({}, body(1), 404))).rejects.toMatchObject({ digest });
    expect((await runAction(flight({}, body(2), 404))).status).toBe(404);
  });

  test.each(["before", "after"])("is followed if it redirects %s Stay", async (when) => {
    let respond;
    const action = runAction(
      new Promise((resolve) => {
        respond = resolve;
      }),
    );
    clickLink();
    await question();
    if (when === "after") answer(false);
    respond(redirect("/saved"));
    await action;
    if (when === "before") answer(false);
    await settle();
    expect([pushed, store.state.phase]).toEqual([["/saved"], "going"]);
  });
});

test("the redirect of an action from before the first guard asks, and is no save's", async () => {
  Object.assign(guard, { saving: () => ({ id: 1, awaited: true }), onReply: vi.fn() });
  replyToEarlyAction(redirect("/login"));
  await earlyAction;
  await question();
  expect(guard.onReply).not.toHaveBeenCalled();
});

test("another's redirect asks, also when a later wrapper has made a Request of the action", async () => {
  server.mockImplementationOnce(async () => redirect("/login"));
  await fetch(new Request(location.href, actionInit));
  await question();
  expect(store.state.attempt.navigation.to.pathname).toBe("/login");
});
