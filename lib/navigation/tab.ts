// The parts that watchers and hooks share. Making them does nothing yet: `instrumentation.ts` starts
// the watchers. Without it, as in a unit test, the store still asks its guards.
import { Position } from "./browser/position";
import { Travel } from "./browser/travel";
import { UnloadPrompt } from "./browser/unload";
import { Store } from "./core/store";
import { BasePath } from "./next/base-path";
import { Transition } from "./next/transition";

export interface Tab {
  store: Store;
  position: Position;
  travel: Travel;
  unloadPrompt: UnloadPrompt;
  transition: Transition;
  basePath: BasePath;
}

function createTab(): Tab {
  const position = new Position();
  const travel = new Travel(position);
  const transition = new Transition(position, travel);
  const store = new Store({
    here: () => ({ url: new URL(position.shown.href || location.href), key: position.shown.key }),
    applyUpdates: () => transition.applyUpdates(),
    takeBack: () => transition.takeBack(),
    confirm: (message) => window.confirm(message),
  });
  const unloadPrompt = new UnloadPrompt(store);
  return { store, position, travel, unloadPrompt, transition, basePath: new BasePath() };
}

export const tab: Tab = createTab();
