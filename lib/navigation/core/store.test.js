import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import * as exceptions from "./exceptions";
import { assertLegal } from "./state";
import { Store } from "./store";

let store;
let platform;
let removeDialog;

const settle = () => new Promise((resolve) => setImmediate(resolve));
const url = (path) => new URL(path, "https://app.test");

beforeEach(() => {
  vi.stubGlobal("reportError", vi.fn());
  platform = {
    here: () => ({ url: url("/"), key: "a" }),
    applyUpdates: async () => {},
    takeBack: vi.fn(async () => {}),
    confirm: vi.fn().mockReturnValue(true),
  };
  store = new Store(platform);
  removeDialog = store.addDialog();
});

function guard(options = {}) {
  const added = { options: { enabled: true, discard: vi.fn(), ...options } };
  added.remove = store.guards.add(added);
  return added;
}

/** What a watcher does. */
async function start({ path = "/next", type = "push", by = "router", ...rest } = {}) {
  const destination = { to: path && url(path), type };
  const attempt = store.report({ destination, by, repeat: vi.fn(), ...rest });
  await settle();
  return attempt;
}

const answer = (leave) => store.answer(store.state.question, leave);
const saveAndLeave = () => store.save(store.state.question);
const phaseOf = (attempt) => (store.state.attempt === attempt ? store.state.phase : attempt.ended);

describe.each(["router", "browser"])("a navigation that the %s starts", (by) => {
  test("goes at once when no guard is on", async () => {
    guard({ enabled: false });
    guard({ enabled: () => false });
    guard({ when: ({ to }) => to.pathname !== "/next" });
    const attempt = await start({ by });
    expect([phaseOf(attempt), store.state.question]).toEqual(["going", undefined]);
    expect(platform.takeBack).not.toHaveBeenCalled();
  });

  test("is taken back before the question, and after Stay the next one asks again", async () => {
    const form = guard().options;
    const attempt = await start({ by });
    expect(platform.takeBack).toHaveBeenCalled();
    answer(false);
    expect([await phaseOf(attempt), store.mayCommit(attempt)]).toEqual(["cancelled", false]);
    expect(form.discard).not.toHaveBeenCalled();
    expect(phaseOf(await start({ by }))).toBe("asking");
  });

  test("is repeated on Leave, and discards only when the page has changed", async () => {
    const form = guard().options;
    const attempt = await start({ by });
    answer(true);
    expect(phaseOf(attempt)).toBe("going");
    expect(attempt.sighting.repeat).toHaveBeenCalledOnce();
    expect(await start({ by: "router" })).toBe(attempt);
    expect(form.discard).not.toHaveBeenCalled();
    store.arrived(attempt);
    store.arrived(attempt);
    expect(form.discard).toHaveBeenCalledOnce();
    expect(phaseOf(await start({ by, path: "/third" }))).toBe("asking");
  });

  test("does not ask a guard that an urgent update turns off", async () => {
    const form = guard().options;
    const starting = start({ by });
    form.enabled = false;
    const attempt = await starting;
    expect([phaseOf(attempt), store.state.question]).toEqual(["going", undefined]);
    // The router's own transition can simply go on.
    expect(attempt.sighting.repeat).toHaveBeenCalledTimes(by === "router" ? 0 : 1);
  });
});

test("a guard that the navigation's own transition turns off is not asked", async () => {
  const form = guard({ confirm: vi.fn() }).options;
  platform.takeBack.mockImplementation(async () => {
    form.enabled = false;
  });
  const attempt = await start();
  expect(attempt.sighting.repeat).toHaveBeenCalledOnce();
  expect(form.confirm).not.toHaveBeenCalled();
});

test("a start is told once, and only when the guards have agreed", async () => {
  const started = vi.fn();
  store.started.subscribe(started);
  guard();
  const attempt = await start();
  answer(true);
  expect(started).not.toHaveBeenCalled();
  await start();
  store.startOver(attempt);
  await settle();
  await start();
  expect(started).toHaveBeenCalledExactlyOnceWith(attempt);
});

test("own confirms are asked in turn, then the others once together", async () => {
  const order = [];
  const shared = [guard(), guard({ message: "Sure?" })];
  for (const name of ["first", "second"]) guard({ confirm: () => order.push(name) });
  await start();
  expect(order).toEqual(["first", "second"]);
  expect(store.state.question).toEqual({ guards: shared, message: "Sure?", confirm: undefined });
});

test("the first refusal ends it", async () => {
  guard({ confirm: async () => false });
  const later = guard({ confirm: vi.fn() }).options;
  expect(await phaseOf(await start())).toBe("cancelled");
  expect(later.confirm).not.toHaveBeenCalled();
});

const fault = new Error("Broken");
const throwing = () => {
  throw fault;
};

test.each([
  ["a confirm that throws", { confirm: throwing }, "cancelled"],
  ["a confirm that rejects", { confirm: () => Promise.reject(fault) }, "cancelled"],
  ["an enabled that throws", { enabled: throwing }, "asking"],
  ["a when that throws", { when: throwing }, "asking"],
])("%s keeps the page, and is reported", async (_, options, phase) => {
  guard(options);
  expect(await phaseOf(await start())).toBe(phase);
  expect(reportError).toHaveBeenCalledWith(fault);
});

test("with no dialog mounted, window.confirm asks", async () => {
  removeDialog();
  guard({ message: "Sure?" });
  expect(phaseOf(await start())).toBe("going");
  expect(platform.confirm).toHaveBeenCalledExactlyOnceWith("Sure?");
});

test("when the last dialog goes, its question means Stay", async () => {
  guard();
  const attempt = await start();
  removeDialog();
  expect(await attempt.ended).toBe("cancelled");
});

test("a newer navigation takes over the open question", async () => {
  guard();
  const first = await start();
  const { question } = store.state;
  const second = await start({ path: "/other" });
  expect(store.state.question).toBe(question);
  answer(true);
  expect([await phaseOf(first), phaseOf(second)]).toEqual(["cancelled", "going"]);
});

describe("an incidental navigation under the question", () => {
  const search = () => start({ path: "/?q=x", type: "replace", isIncidental: true });
  const allowsSearch = ({ to }) => to.pathname !== "/";

  test.each([
    ["Leave", undefined, 0],
    ["Leave", allowsSearch, 0],
    ["Stay", undefined, 0],
    ["Stay", allowsSearch, 1],
  ])(
    "gives way, and after %s is made only if it is harmless (%#)",
    async (choice, when, repeats) => {
      guard({ when });
      const link = await start();
      const [earlier, later] = [await search(), await search()];
      expect([phaseOf(link), await phaseOf(later)]).toEqual(["asking", "cancelled"]);
      expect(platform.takeBack).toHaveBeenCalledTimes(3);
      answer(choice === "Leave");
      await settle();
      expect(link.sighting.repeat).toHaveBeenCalledTimes(choice === "Leave" ? 1 : 0);
      expect(earlier.sighting.repeat).not.toHaveBeenCalled();
      expect(later.sighting.repeat).toHaveBeenCalledTimes(repeats);
    },
  );

  test("takes over from another of its kind, and goes if it is exempt", async () => {
    guard();
    await search();
    expect(phaseOf(await search())).toBe("asking");
    await start();
    onTestFinished(exceptions.openScope());
    expect(phaseOf(await search())).toBe("going");
  });
});

describe("a guard in doubt that goes off under its question", () => {
  async function change({ options }, changes) {
    Object.assign(options, changes);
    store.guards.changed.emit();
    await settle();
  }

  test.each([
    ["waits for an answer", () => {}, "asking"],
    ["goes on Leave", () => answer(true), "going"],
    ["goes on Save and leave", saveAndLeave, "going"],
    ["goes if it unmounts", (form) => form.remove(), "going"],
    ["goes after a save", (form) => change(form, { saving: () => ({ id: 1 }) }), "going"],
  ])("%s", async (_, then, phase) => {
    const form = guard({ save: vi.fn() });
    const attempt = await start();
    store.doubtGuards();
    await change(form, { enabled: false });
    await then(form);
    await settle();
    expect(phaseOf(attempt)).toBe(phase);
  });
});

test("a hidden guard counts only on the route where it was last shown", () => {
  const { guards } = store;
  guards.showRoute("/form");
  const form = guard();
  guards.hide(form);
  const counts = (path) => guards.showRoute(path) ?? guards.on().includes(form);
  expect(["/form", "/list", "/form"].map(counts)).toEqual([true, false, true]);
  guards.add(form);
  expect(counts("/list")).toBe(true);
});

test("an answer to an earlier question does nothing", async () => {
  guard();
  await start();
  const earlier = store.state.question;
  answer(false);
  const attempt = await start();
  store.answer(earlier, true);
  expect(phaseOf(attempt)).toBe("asking");
});

test("a guard that unmounts under its question leaves nothing stuck", async () => {
  const form = guard();
  const attempt = await start();
  form.remove();
  await settle();
  expect([phaseOf(attempt), store.state.question]).toEqual(["going", undefined]);
});

describe("a guard that goes off under its question", () => {
  const type = () => store.typed();
  const typeAndClick = () => [type(), store.interacted()];
  function typeIntoASave({ options }) {
    type();
    options.saving = () => ({ id: 1 });
  }

  test.each([
    ["by the user's editing means Stay", type, "cancelled"],
    ["by a click on Save goes on", typeAndClick, "going"],
    ["by an autosave goes on", typeIntoASave, "going"],
    ["by the app's own doing goes on", () => {}, "going"],
  ])("%s", async (_, cause, outcome) => {
    const form = guard({ confirm: () => new Promise(() => {}) });
    // What was typed before the question does not count.
    type();
    const attempt = await start();
    cause(form);
    form.options.enabled = false;
    store.guards.changed.emit();
    await settle();
    expect(await phaseOf(attempt)).toBe(outcome);
  });
});

test.each([
  ["a navigation that resumes it", (refused) => refused, 1],
  ["any other", () => undefined, 2],
  ["one that resumes it after typing", (refused) => store.typed() ?? refused, 2],
])("after one guard's yes and another's no: %s", async (_, resumed, questions) => {
  const first = guard({ confirm: vi.fn(() => true) }).options;
  guard({ confirm: vi.fn(() => true).mockReturnValueOnce(false) });
  const refused = await start();
  store.withOptions({ resumes: resumed(refused.navigation) }, start);
  await settle();
  expect(store.state.phase).toBe("going");
  expect(first.confirm).toHaveBeenCalledTimes(questions);
});

test("typing after Leave, while the page loads, asks again", async () => {
  guard();
  const attempt = await start();
  answer(true);
  store.typed();
  expect(store.mayCommit(attempt)).toBe(false);
  await settle();
  expect(phaseOf(attempt)).toBe("asking");
});

test.each([
  ["confirmLeave() into a push", { path: null, by: "app" }, "push"],
  ["a page into its redirect", {}, "replace"],
])("an approval carries from %s, but not over a click", async (_, first, type) => {
  const form = guard().options;
  const approve = async () => {
    const attempt = await start(first);
    answer(true);
    store.arrived(attempt);
  };
  await approve();
  const carried = await start({ path: "/then", type });
  expect(phaseOf(carried)).toBe("going");
  store.arrived(carried);
  expect(form.discard).toHaveBeenCalledOnce();

  store.interacted();
  await approve();
  store.interacted();
  expect(phaseOf(await start({ path: "/then", type }))).toBe("asking");
});

test("a question about one guard discards no other, even if it took over theirs", async () => {
  const [page, drawer] = [guard(), guard()];
  await start();
  const closing = await start({ path: null, by: "app", concerns: (asked) => asked === drawer });
  answer(true);
  store.arrived(closing);
  expect(drawer.options.discard).toHaveBeenCalledOnce();
  expect(page.options.discard).not.toHaveBeenCalled();
  await start();
  expect(store.state.question.guards).toEqual([page]);
});

test("a scope exempts what starts in it, and a traversal that shows only later", async () => {
  guard();
  const closeScope = exceptions.openScope();
  expect(phaseOf(await start())).toBe("going");
  exceptions.expect("traverse");
  closeScope();
  expect(phaseOf(await start({ path: "/back", type: "traverse" }))).toBe("going");
  exceptions.expect("traverse");
  expect(phaseOf(await start({ path: "/further", type: "traverse" }))).toBe("asking");
});

test("the browser's prompt is needed unless the page load was approved, and then only once", async () => {
  guard();
  expect(store.mayUnload()).toBe(false);
  const destination = { to: url("/file"), type: "push", willUnload: true };
  const attempt = await start({ by: "browser", destination });
  answer(true);
  expect(store.mayUnload()).toBe(true);
  expect(await attempt.ended).toBe("unloading");
  // It was a download, so the page is still there.
  expect(store.mayUnload()).toBe(false);
});

test("a move that is not in the table is a fault", () => {
  const attempt = {};
  expect(() => assertLegal({ phase: "going", attempt }, { phase: "asking", attempt })).toThrow(
    'cannot go from "going" to "asking"',
  );
});

describe("Save and leave", () => {
  test("saves once, goes on, and discards nothing", async () => {
    const form = guard({ save: vi.fn() }).options;
    const attempt = await start();
    await Promise.all([saveAndLeave(), saveAndLeave()]);
    expect(phaseOf(attempt)).toBe("going");
    store.arrived(attempt);
    expect(form.save).toHaveBeenCalledOnce();
    expect(form.discard).not.toHaveBeenCalled();
  });

  test.each([
    [throwing, "Broken"],
    [() => Promise.reject("Offline"), "Offline"],
    [() => false, "Your changes could not be saved."],
  ])("stays and says why when it fails (%#)", async (save, why) => {
    guard({ save });
    const attempt = await start();
    await saveAndLeave();
    expect([phaseOf(attempt), store.state.question.saveError.message]).toEqual(["asking", why]);
  });

  test("on a second try saves only what failed", async () => {
    const first = guard({ save: vi.fn() }).options;
    guard({ save: vi.fn().mockReturnValueOnce(false) });
    const attempt = await start();
    await saveAndLeave();
    await saveAndLeave();
    expect(phaseOf(attempt)).toBe("going");
    expect(first.save).toHaveBeenCalledOnce();
  });

  test("can be given up for Leave, which a late failure does not take back", async () => {
    let fail;
    const save = () =>
      new Promise((_, reject) => {
        fail = reject;
      });
    const form = guard({ save }).options;
    const attempt = await start();
    saveAndLeave();
    await settle();
    answer(true);
    await settle();
    fail(fault);
    await settle();
    expect(store.mayCommit(attempt)).toBe(true);
    store.arrived(attempt);
    expect(form.discard).toHaveBeenCalledOnce();
  });

  test("goes where the user chose, though the save pushes to a page of its own", async () => {
    guard({ save: () => start({ path: "/saved", isByScript: true }) });
    const attempt = await start();
    await saveAndLeave();
    expect(phaseOf(attempt)).toBe("going");
  });

  test("still asks about text typed meanwhile", async () => {
    guard({ save: () => store.typed() });
    const attempt = await start();
    await saveAndLeave();
    expect(phaseOf(attempt)).toBe("asking");
  });

  test("still asks about a form that cannot save", async () => {
    guard({ save: () => {} });
    const other = guard();
    const attempt = await start();
    await saveAndLeave();
    expect(attempt.objectors(store.guards)).toEqual([other]);
    expect(phaseOf(attempt)).toBe("asking");
  });
});
