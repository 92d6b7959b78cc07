// Random runs of a model tab, with a history and three forms, against the real store.
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import * as machine from "./machine";
import { ASKING, CANCELLED, CHECKING, DONE, GOING } from "./phases";
import { saveAndLeave } from "./save-and-leave";

vi.stubGlobal("reportError", (error) => expect.unreachable(error));

async function settle() {
  for (let turn = 0; turn < 20; turn++) await null;
}

function openTab() {
  const tab = { paths: ["/0"], index: 0, pending: undefined, ends: new Map(), saves: [] };
  // `given` is the text that the user has given up with Leave.
  tab.forms = [0, 1, 2].map(() => {
    const form = { text: 0, saved: 0, given: undefined };
    const unsaved = () => form.text !== form.saved;
    form.atRisk = () => machine.guards.has(form) && unsaved() && form.given !== form.text;
    form.current = {
      enabled: unsaved,
      discard() {
        expect(form.given, "only text that was given up is discarded").toBe(form.text);
        form.text = form.saved;
      },
      async save() {
        const { text } = form;
        if (!(await new Promise((reply) => tab.saves.push(reply)))) return false;
        form.saved = text;
      },
    };
    return form;
  });

  if (machine.current) machine.cancel(machine.current);
  machine.interact(true);
  for (const set of [machine.guards, machine.observers]) set.clear();
  for (const form of tab.forms) machine.guards.add(form);
  machine.dialogs.add("dialog");
  machine.observers.add((moved) => {
    const ended = moved?.phase === DONE || moved?.phase === CANCELLED;
    if (moved) tab.ends.set(moved, (tab.ends.get(moved) ?? 0) + Number(ended));
  });
  return tab;
}

/** As the watchers do: a traversal reaches Next only if it may go, anything else is held. */
function navigate(tab, type, path, index) {
  const sighting = {
    navigation: { to: new URL(path, "https://app.test"), type, willUnload: false },
    redo: () => queueMicrotask(() => navigate(tab, type, path, index)),
    async undo() {
      if (tab.pending) tab.pending.attempt.held = false;
      tab.pending = undefined;
    },
  };
  if (type === "traverse" && machine.begin(sighting).phase !== GOING) return;
  tab.pending = { attempt: machine.begin({ ...sighting, held: true }), type, path, index };
}

let serial = 0;

function leave() {
  if (!machine.question || machine.question.saving) return;
  for (const form of machine.question.guards) form.given = form.text;
  machine.answer(machine.question, true);
}

const steps = {
  type(tab, n) {
    tab.forms[n].text = ++serial;
    machine.interact(true);
  },
  save: (tab, n) => Object.assign(tab.forms[n], { saved: tab.forms[n].text }),
  remount: (tab, n) => machine.guards.delete(tab.forms[n]) || machine.guards.add(tab.forms[n]),
  click: () => machine.interact(false),
  push: (tab) => navigate(tab, "push", `/${++serial}`, tab.index + 1),
  replace: (tab) => navigate(tab, "replace", `/${++serial}`, tab.index),
  traverse(tab, n) {
    const index = tab.index + [-2, -1, 1][n];
    if (tab.paths[index]) navigate(tab, "traverse", tab.paths[index], index);
  },
  stay: () => machine.answer(machine.question ?? {}, false),
  leave,
  saveAndLeave: () => machine.question && void saveAndLeave(machine.question),
  reply: (tab, n) => tab.saves.shift()?.(n > 0),
  arrive(tab) {
    if (!tab.pending || !machine.mayCommit(tab.pending.attempt)) return;
    const { attempt, type, path, index } = tab.pending;
    expect(
      tab.forms.map((form) => form.atRisk()),
      "text is lost only by Leave",
    ).not.toContain(true);
    if (type === "push") tab.paths.length = index;
    Object.assign(tab, { index, pending: undefined }).paths[index] = path;
    machine.finish(attempt);
  },
};

/** What React does after any change. */
async function render(tab) {
  machine.proceed();
  await settle();
  if (machine.current?.phase === CHECKING) await machine.ask(machine.current);
  await settle();
  if (machine.question && !machine.question.saving) {
    const unsaved = tab.forms.filter((form) => machine.guards.has(form) && form.current.enabled());
    expect(unsaved, "nobody is asked needlessly").not.toEqual([]);
  }
  expect(machine.current?.phase === ASKING, "asking means a question").toBe(!!machine.question);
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
      }
      expect(machine.current).toBeUndefined();
      expect([...tab.ends.values()].filter((ends) => ends !== 1)).toEqual([]);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
