// Random runs of a model tab, with a history and three forms, against the real store.
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { Store } from "./store";

vi.stubGlobal("reportError", (error) => expect.unreachable(error));

async function settle() {
  for (let turn = 0; turn < 30; turn++) await null;
}

function openTab() {
  const tab = { paths: ["/0"], index: 0, pending: undefined, unended: new Set(), saves: [] };
  const store = new Store({
    here: () => ({ url: new URL(tab.paths[tab.index], "https://app.test"), key: `${tab.index}` }),
    applyUpdates: async () => {},
    async takeBack() {
      tab.pending = undefined;
    },
  });
  tab.store = store;
  // `given` is the text that the user has given up with Leave.
  tab.forms = [0, 1, 2].map(() => {
    const form = { text: 0, saved: 0, given: undefined };
    const unsaved = () => form.text !== form.saved;
    form.atRisk = () => Boolean(form.unmount) && unsaved() && form.given !== form.text;
    form.options = {
      enabled: unsaved,
      discard() {
        expect(form.given, "only text that was given up is discarded").toBe(form.text);
        form.text = form.saved;
        // A save that Leave did not wait for may still land. This older text is then no loss.
        form.given = form.text;
      },
      async save() {
        const { text } = form;
        if (!(await new Promise((reply) => tab.saves.push(reply)))) return false;
        form.saved = text;
      },
    };
    form.unmount = store.guards.add(form);
    return form;
  });

  store.addDialog();
  const seen = new Set();
  store.moved.subscribe(({ attempt }) => {
    if (!attempt) return;
    expect(seen.has(attempt) && !tab.unended.has(attempt), "an end is final").toBe(false);
    seen.add(attempt);
    tab.unended.add(attempt);
    attempt.ended.then(() => tab.unended.delete(attempt));
  });
  return tab;
}

/** As the watchers do: a traversal reaches Next only if it may go, anything else starts there. */
function navigate(tab, type, path, index) {
  const { store } = tab;
  const sighting = {
    destination: { to: new URL(path, "https://app.test"), type },
    repeat: () => queueMicrotask(() => navigate(tab, type, path, index)),
  };
  if (type === "traverse" && !store.isGoing(store.report({ ...sighting, by: "browser" }))) return;
  tab.pending = { attempt: store.report({ ...sighting, by: "router" }), type, path, index };
}

let serial = 0;

function leave({ store }) {
  const { phase, question } = store.state;
  if (phase !== "asking" && phase !== "saving") return;
  for (const form of question.guards) form.given = form.text;
  store.answer(question, true);
}

const steps = {
  type(tab, n) {
    tab.forms[n].text = ++serial;
    tab.store.typed();
  },
  save: (tab, n) => Object.assign(tab.forms[n], { saved: tab.forms[n].text }),
  remount({ store, forms }, n) {
    const { unmount } = forms[n];
    unmount?.();
    forms[n].unmount = unmount ? undefined : store.guards.add(forms[n]);
  },
  click: (tab) => tab.store.interacted(),
  push: (tab) => navigate(tab, "push", `/${++serial}`, tab.index + 1),
  replace: (tab) => navigate(tab, "replace", `/${++serial}`, tab.index),
  traverse(tab, n) {
    const index = tab.index + [-2, -1, 1][n];
    if (tab.paths[index]) navigate(tab, "traverse", tab.paths[index], index);
  },
  /** `confirmLeave({ within })`, for one form. */
  closePanel({ store, forms }, n) {
    if (!store.guards.on().includes(forms[n])) return;
    const attempt = store.report({
      destination: { to: null, type: "unload" },
      by: "app",
      concerns: (guard) => guard === forms[n],
      repeat: () => store.arrived(attempt),
    });
    store.startOver(attempt);
  },
  stay: ({ store }) => store.answer(store.state.question ?? {}, false),
  leave,
  saveAndLeave: ({ store }) => store.state.question && void store.save(store.state.question),
  reply: (tab, n) => tab.saves.shift()?.(n > 0),
  arrive(tab) {
    if (!tab.pending || !tab.store.mayCommit(tab.pending.attempt)) return;
    const { attempt, type, path, index } = tab.pending;
    expect(
      tab.forms.map((form) => form.atRisk()),
      "text is lost only by Leave",
    ).not.toContain(true);
    if (type === "push") tab.paths.length = index;
    Object.assign(tab, { index, pending: undefined }).paths[index] = path;
    tab.store.arrived(attempt);
  },
};

/** What React does after any change. */
async function render({ store }) {
  store.guards.changed.emit();
  await settle();
  const { phase, question } = store.state;
  expect(phase, "a check ends by itself").not.toBe("checking");
  if (phase === "asking") expect(store.guards.on(), "nobody is asked needlessly").not.toEqual([]);
  expect(["asking", "saving"].includes(phase), "asking means a question").toBe(!!question);
}

test("no run loses text, asks needlessly, gets stuck or ends a navigation twice", async () => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(steps)), fc.nat(2));
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 60, size: "max" }), async (run) => {
      const tab = openTab();
      const windDown = ["reply", "reply", "reply", "stay", "arrive", "stay"].map((at) => [at, 1]);
      for (const [name, n] of [...run, ...windDown, ...windDown, ...windDown]) {
        steps[name](tab, n);
        await render(tab);
        if (tab.store.state.question) {
          expect(tab.pending, "no transition waits under a question").toBeUndefined();
        }
      }
      expect(tab.store.state.phase).toBe("idle");
      expect([...tab.unended]).toEqual([]);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
