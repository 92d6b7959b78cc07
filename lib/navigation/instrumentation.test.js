// @vitest-environment jsdom
// The watchers together, over stand-ins for Next's router and for the server.
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";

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
const { store } = await import("./tab");
const transition = await import("./next/transition");
transition.connect(router, () => setTimeout(commit));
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
  // Otherwise the same push, refused in test after test, would pass for a page's redirect.
  document.body.click();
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
function runAction(reply, body = "[]") {
  server.mockImplementationOnce(async () => reply);
  return fetch(location.href, { ...actionInit, body });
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
    guard.when = vi.fn();
    router.push("/next");
    expect(store.state.phase).toBe("going");
    expect(guard.when).not.toHaveBeenCalled();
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
    expect(guard.onReply.mock.calls.flat()).toMatchObject(
      [503, 0].map((status) => ({ status, sent: "[]", certain: true })),
    );
  });

  test("is that of Next's retry, if `useOffline` sends the action again", async () => {
    vi.stubEnv("__NEXT_USE_OFFLINE", "true");
    onTestFinished(() => vi.unstubAllEnvs());
    Object.assign(guard, { onReply: vi.fn(() => false), onActivity: vi.fn() });
    await expect(runAction(Promise.reject(new TypeError("Lost")))).rejects.toThrow("Lost");
    await runAction(flight());
    expect(guard.onReply.mock.calls.flat()).toMatchObject([
      { status: 200, sent: "[]", certain: true },
    ]);
    expect(guard.onActivity).toHaveBeenCalledOnce();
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

test("confirmLeave()'s approval is used up by a push to the page on screen", async () => {
  confirmLeave();
  await question();
  answer(true);
  router.push(location.href);
  router.push("/next");
  await question();
});

test("a POST with an invalid header rejects, as it does with no wrapper", async () => {
  server.mockImplementationOnce(async (url, init) => new Request(url, init));
  const sending = fetch(location.href, { method: "POST", headers: { "no spaces": "1" } });
  await expect(sending).rejects.toThrow(TypeError);
  server.mockReset();
});

test("a second press that goes back is dropped, until the first has been dealt with", () => {
  const steps = [];
  guard.onActivity = ({ type }) => steps.push(type);
  function press(run = () => history.back()) {
    Object.assign(document.createElement("button"), { onclick: run }).click();
    return steps.length;
  }
  expect([press(), press()]).toEqual([1, 1]);
  store.report({ destination: { to: null, type: "unload" }, by: "app", repeat() {} });
  store.cancel();
  // One handler may mean two steps.
  expect(press(() => [history.back(), history.back()])).toBe(3);
});

describe("a router call that comes again by itself, as a page's redirect does", () => {
  async function refuseThreeTimes(beforeEach = () => {}) {
    guard.confirm = () => false;
    for (let calls = 0; calls < 3; calls++) {
      beforeEach();
      router.replace("/login");
      await vi.waitFor(() => expect(store.state.phase).toBe("idle"));
    }
  }

  test("is kept from Next while a guard objects, and made once none does", async () => {
    await refuseThreeTimes();
    document.body.click();
    router.replace("/login");
    expect([pushed.length, store.state.phase]).toEqual([2, "idle"]);
    guard.enabled = false;
    router.replace("/login");
    expect([pushed.length, store.state.phase]).toEqual([3, "going"]);
  });

  test("is not one that the user repeats", async () => {
    await refuseThreeTimes(() => document.body.click());
    expect(pushed).toHaveLength(3);
  });
});

describe("a guard with no element, and an action that redirects", () => {
  const submit = (id) => document.getElementById(id).dispatchEvent(new Event("submit"));
  const formData = (text) => {
    const data = new FormData();
    data.set("1_field", text);
    return data;
  };

  async function typeIn(id, { turnsOn = true, text = 'Call "Zoë" back' } = {}) {
    const field = document.getElementById(id);
    field.value = text;
    field.dispatchEvent(new Event("input"));
    guard.enabled ||= turnsOn;
    await settle();
  }

  beforeEach(() => {
    Object.assign(guard, { element: undefined, enabled: false });
    document.body.innerHTML = `<form id="own"><input id="inside"></form><input id="loose">
      <form id="other"><input id="search"></form><button></button>`;
  });

  const click = () => document.querySelector("button").click();
  test.each([
    ["its own form's goes", "inside", () => submit("own"), formData("7"), "going"],
    ["another form's asks", "inside", () => submit("other"), formData("Call"), "asking"],
    ["also for a field in no form", "loose", () => submit("other"), formData(""), "asking"],
    [
      "unless it carries the text",
      "loose",
      () => submit("other"),
      JSON.stringify(['Call "Zoë" back']),
      "going",
    ],
    ["a button's that is sent nothing asks", "loose", click, "[]", "asking"],
    ["a button's that may be its save goes", "loose", click, "[7]", "going"],
  ])("%s", async (_, field, start, body, phase) => {
    await typeIn(field);
    await typeIn("search");
    start();
    await runAction(redirect("/away"), body);
    await vi.waitFor(() => expect(store.state.phase).toBe(phase));
  });

  test.each([
    ["more text in its form, while it runs, asks", "inside", "after", "asking"],
    ["also while it waits to be sent", "inside", "before", "asking"],
    ["text in another form does not", "search", "after", "going"],
  ])("%s", async (_, id, when, phase) => {
    await typeIn("inside");
    submit("own");
    const typeOn = () => typeIn(id, { text: "Call back tomorrow" });
    if (when === "before") await typeOn();
    const reply = Promise.resolve()
      .then(() => when === "after" && typeOn())
      .then(() => redirect("/away"));
    await runAction(reply, formData('Call "Zoë" back'));
    await vi.waitFor(() => expect(store.state.phase).toBe(phase));
  });

  test("a field that did not turn it on is not taken for its own", async () => {
    await typeIn("search", { turnsOn: false });
    guard.enabled = true;
    submit("own");
    await runAction(redirect("/away"), formData("7"));
    expect(store.state.phase).toBe("going");
  });

  test("one that its `when` lets through goes by the router, which remounts nothing", async () => {
    guard.when = () => false;
    await typeIn("loose");
    submit("other");
    const reply = await runAction(redirect("/away"));
    expect([reply.headers.has("x-action-redirect"), pushed]).toEqual([false, ["/away"]]);
    expect(store.state.phase).toBe("going");
  });
});

describe("a question that comes in mid-typing", () => {
  const wait = (ms) => vi.advanceTimersByTimeAsync(ms);
  const send = (type, key) => document.body.dispatchEvent(new KeyboardEvent(type, { key }));
  const isAsking = () => store.state.question !== undefined;

  /** A key's text goes in only if no dialog has the focus. */
  function press(key) {
    send("keydown", key);
    if (!isAsking()) send("input");
    send("keyup", key);
  }

  beforeEach(async () => {
    vi.useFakeTimers();
    press("a");
    router.push("/next");
    await wait(600);
  });
  afterEach(async () => {
    await vi.runAllTimersAsync();
    vi.useRealTimers();
  });

  test("waits for a pause", async () => {
    press(" ");
    await wait(999);
    expect(isAsking()).toBe(false);
    await wait(1);
    expect(isAsking()).toBe(true);
  });

  test.each([
    ["a letter", 5000, "b", false],
    ["a space that comes too soon to be an answer", 500, " ", false],
    ["a space after time to read", 1500, " ", true],
    ["Escape", 500, "Escape", true],
  ])("at %s, %i ms later", async (_, ms, key, staysOpen) => {
    await wait(400 + ms);
    press(key);
    expect(isAsking()).toBe(staysOpen);
    await wait(1000);
    expect(isAsking()).toBe(true);
  });

  test("stays open once the user has moved to one of its buttons", async () => {
    await wait(400);
    press("Tab");
    press(" ");
    expect(isAsking()).toBe(true);
  });

  test.each([
    ["a link", () => clickLink(() => onRouterTransitionStart("/other", "push"))],
    ["confirmLeave()", () => confirmLeave()],
  ])("is not one that the user asks for, by %s", async (_, leave) => {
    leave();
    await wait(10);
    expect(isAsking()).toBe(true);
    press("b");
    expect(isAsking()).toBe(true);
  });
});
