// @vitest-environment jsdom
// Seeded stories over the real hook and storage, in two tabs. Every guess is made at random: who has
// changed a field, which signs follow a save, and in what order.
import fc from "fast-check";
import { createElement as h, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { afterAll, expect, test, vi } from "vitest";

const names = ["title", "body"];

vi.mock("@/lib/drafts/authors", async (original) => ({
  ...(await original()),
  authorOf: () => world.authors.next().value,
}));

/** Each tab has modules of its own. */
async function loadLibrary() {
  vi.resetModules();
  return { ...(await import("./index")), ...(await import("./form")) };
}
const libraries = [await loadLibrary(), await loadLibrary()];

// jsdom calls every event that a script sends untrusted. These stand for the user's.
const byUser = new WeakSet();
for (const type of ["click", "keydown", "input"]) {
  addEventListener(
    type,
    (event) => {
      if (byUser.has(event)) event[Object.getOwnPropertySymbols(event)[0]].isTrusted = true;
    },
    true,
  );
}
function act(element, event) {
  byUser.add(event);
  element.dispatchEvent(event);
}

// Nor does it tell a window of its own storage, which stands for the other tab's here.
for (const method of ["setItem", "removeItem"]) {
  const original = Storage.prototype[method];
  vi.spyOn(Storage.prototype, method).mockImplementation(function (key, newValue = null) {
    const oldValue = this.getItem(key);
    original.call(this, key, newValue);
    if (this === localStorage) world.events.push({ key, oldValue, newValue });
  });
}
afterAll(() => vi.restoreAllMocks());

/** `owed` is typed text that nothing has ended yet. Every text is typed once. */
let world;
const newText = (kind) => `<${kind}${++world.count}>`;
const textsIn = (data) => JSON.stringify(data ?? "").match(/<\w+>/g) ?? [];

async function comeToRest() {
  for (let round = 0; round < 2; round++) {
    for (let task = 0; task < 8; task++) await new Promise(setImmediate);
    for (const init of world.events.splice(0)) dispatchEvent(new StorageEvent("storage", init));
    dispatchEvent(new Event("pagehide"));
  }
  await new Promise(setImmediate);
}

function Note({ tab }) {
  const [values, setValues] = useState(world.record);
  const form = tab.library.useGuardedForm({
    draftKey: "note",
    model: tab.hasModel ? { values, setValues } : undefined,
    onSubmit() {
      for (const text of textsIn(values)) world.sent.add(text);
      const work = new Promise((resolve) => tab.saves.push({ values, resolve }));
      if (!world.isTracked) return work;
      tab.library.trackSave(work, values);
    },
  });
  Object.assign(tab, { form, values, setValues });
  const input = (name) => {
    const onChange = ({ target }) => setValues({ ...values, [name]: target.value });
    return h("input", { key: name, name, value: values[name], onChange });
  };
  const button = (id, onClick) => h("button", { id, type: onClick ? "button" : "submit", onClick });
  const cancel = () => setValues({ title: "", body: "" });
  return h(
    "form",
    form.formProps,
    names.map(input),
    button("save"),
    button("cancel", cancel),
    button("other", () => {}),
  );
}

class Tab {
  element = document.body.appendChild(document.createElement("div"));

  constructor(library, hasModel) {
    Object.assign(this, { library, hasModel });
    this.load();
  }
  load() {
    this.saves = [];
    sessionStorage.clear();
    this.root = createRoot(this.element);
    flushSync(() => this.root.render(h(Note, { tab: this })));
  }
  press(id) {
    act(
      this.element.querySelector(`[id=${id}]`),
      new MouseEvent("click", { bubbles: true, cancelable: true }),
    );
  }
  type(name) {
    const input = this.element.querySelector(`[name=${name}]`);
    const text = newText("typed");
    world.owed.delete(input.value);
    world.owed.add(text);
    world.began.set(text, world.began.get(input.value) ?? [name, input.value]);
    act(input, new KeyboardEvent("keydown", { key: "a", bubbles: true }));
    Reflect.set(HTMLInputElement.prototype, "value", text, input);
    act(input, new Event("input", { bubbles: true }));
  }
  /** Ends the oldest save that runs, or the newest. */
  end(how, which) {
    const save = this.saves[which]();
    if (!save) return;
    if (how === true) {
      world.record = save.values;
      for (const text of textsIn(save.values)) {
        world.owed.delete(text);
        if (!world.isTracked) world.confirmed.add(text);
      }
    }
    // Tracked work that ends in silence is the first sign. A refusal may also be a bare sentence.
    save.resolve(how === undefined && world.isTracked ? { message: "Try later." } : how);
  }
  sign(sign) {
    for (const { saves } of this.library.mountedForms) saves.sign(sign);
  }
  /** A Restore is a new edit, though of a text that another tab may go on to save. */
  restore(changes, run) {
    for (const { after } of changes ?? []) world.restored.add(after);
    run?.();
  }
}

const forget = (data) => textsIn(data).forEach((text) => void world.owed.delete(text));
const stored = (isQuiet) =>
  Object.values({ ...localStorage }).filter((json) => json.includes('"before"') === isQuiet);

const steps = {
  title: (tab) => tab.type("title"),
  body: (tab) => tab.type("body"),
  save: (tab) => tab.press("save"),
  cancel: (tab) => tab.press("cancel"),
  press: (tab) => tab.press("other"),
  firstWorks: (tab) => tab.end(true, "shift"),
  lastWorks: (tab) => tab.end(true, "pop"),
  firstFails: (tab) => tab.end(false, "shift"),
  lastFails: (tab) => tab.end(false, "pop"),
  silence: (tab) => tab.end(undefined, "shift"),
  navigates: (tab) => tab.sign("navigation"),
  refreshes: (tab) => tab.sign("refresh"),
  closes: (tab) => tab.sign("removed"),
  empties: (tab) => tab.setValues({ title: "", body: "" }),
  refetch: (tab) => tab.setValues(world.record),
  otherWriter(tab) {
    world.record = { ...world.record, title: newText("theirs") };
    tab.setValues(world.record);
  },
  effect: (tab) => tab.setValues({ ...tab.values, body: "" }),
  domReset: (tab) => tab.element.querySelector("form").reset(),
  restore: (tab) => tab.restore(tab.form.draft.offer?.changes, tab.form.draft.restore),
  recover: (tab) => tab.restore(tab.form.draft.setAside?.changes, tab.form.draft.setAside?.recover),
  undo: (tab) =>
    tab.restore(
      textsIn([...world.confirmed]).map((after) => ({ after })),
      tab.form.draft.undo,
    ),
  dismiss(tab) {
    const before = stored(false);
    tab.form.draft.dismiss();
    forget(before.filter((json) => !stored(false).includes(json)));
  },
  discard(tab) {
    forget(tab.values);
    tab.form.discard();
  },
  reload(tab) {
    tab.root.unmount();
    tab.load();
  },
};

/** All that a new visit shows, in its form or as it answers one offer after another. */
async function withinReach(tab) {
  steps.reload(tab);
  const texts = textsIn(tab.values);
  for (;;) {
    await comeToRest();
    const next = tab.form.draft.offer ?? tab.form.draft.setAside;
    if (!next) return texts;
    texts.push(...textsIn(next.changes));
    next.dismiss();
    steps.reload(tab);
  }
}

/** A likely save's copy may be hidden once the record starts from another value. */
function mayBeHidden(text) {
  const [name, start] = world.began.get(text);
  return world.sent.has(text) && world.record[name] !== start;
}

async function play(hasModel, story, authors, isTracked) {
  world = { record: { title: "", body: "" }, count: 0, events: [], authors, isTracked };
  for (const kind of ["owed", "sent", "confirmed", "restored"]) world[kind] = new Set();
  world.began = new Map();
  localStorage.clear();
  const tabs = libraries.map((library) => new Tab(library, hasModel));
  try {
    await comeToRest();
    for (const [at, step] of story) {
      steps[step](tabs[at]);
      await comeToRest();
      expect(textsIn({ ...localStorage }), "typed text is stored").toEqual(
        expect.arrayContaining([...world.owed]),
      );
      const offered = tabs.flatMap(({ form: { draft } }) => [
        ...(draft.offer?.changes ?? []),
        ...(draft.setAside?.changes ?? []),
      ]);
      const needless = offered.filter(
        ({ after }) => world.confirmed.has(after) && !world.restored.has(after),
      );
      expect(needless, "confirmed text is not offered").toEqual([]);
    }
    steps.reload(tabs[1]);
    const reach = await withinReach(tabs[0]);
    const hidden = [...world.owed].filter((text) => !reach.includes(text) && !mayBeHidden(text));
    expect(hidden, "typed text is within reach").toEqual([]);
  } finally {
    for (const { root, element } of tabs) {
      root.unmount();
      element.remove();
    }
    await comeToRest();
  }
}

const step = fc.constantFrom("title", "body", "body", "save", "save", ...Object.keys(steps));
const moves = fc.array(fc.tuple(fc.constantFrom(0, 0, 0, 1), step), { maxLength: 12, size: "max" });
/** Most stories start in the thick of it. */
const openings = ["", "title save", "title body save", "title save body", "body save body save"];
const story = fc
  .tuple(fc.constantFrom(...openings), moves)
  .map(([opening, rest]) => [...(opening.match(/\w+/g) ?? []).map((name) => [0, name]), ...rest]);

const authors = fc.infiniteStream(fc.constantFrom("act", "late", "app"));

test.each([
  ["the DOM", false],
  ["a model", true],
])(
  "in %s, typed text is kept until the user or a confirmed save ends it, and no longer",
  async (_, hasModel) => {
    const numRuns = Number(process.env.STORIES ?? 150);
    const property = fc.asyncProperty(story, authors, fc.boolean(), (...drawn) =>
      play(hasModel, ...drawn),
    );
    await fc.assert(property, { seed: Number(process.env.SEED ?? 22), numRuns });
  },
);

test("a likely save's copy outlasts a Discard back to its text, in a form that has mounted anew", async () => {
  const story = "title body save closes body otherWriter reload discard".split(" ");
  const guesses = ["late", "late"];
  const authors = { next: () => ({ value: guesses.shift() ?? "app" }) };
  await play(
    true,
    story.map((name) => [0, name]),
    authors,
    true,
  );
});
