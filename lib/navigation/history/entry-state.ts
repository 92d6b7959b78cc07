// `navigate()`'s state, by history key. Next rewrites `history.state`, and that shows only the
// current entry anyway, so it lives in sessionStorage. This is a stored format.

import { readPositions } from "./entries";
import { readStored } from "./record";

const name = "navigation.v1.state";

/** Rises with every write. */
export let stateVersion = 0;

export const readStates = (): Record<string, unknown> => readStored(name);

/** Refuses what would not come back from JSON as it went in. */
function onlyJson(this: Record<string, unknown>, key: string, json: unknown): unknown {
  const value = this[key];
  const plain = [Object, Array, String, Boolean, undefined].includes(value?.constructor as never);
  if (plain || Number.isFinite(value)) return json;
  throw new TypeError(`${key ? `"${key}"` : "it"} is not JSON data`);
}

/** Stores a copy, and drops the state of entries that are gone. Throws if it cannot. */
export function writeState(key: string, state: unknown): void {
  const states = readStates();
  const kept = readPositions().map((entry) => [entry.key, states[entry.key]]);
  try {
    sessionStorage[name] = JSON.stringify(Object.fromEntries([...kept, [key, state]]), onlyJson);
    stateVersion++;
  } catch (error) {
    throw new TypeError(`The state cannot be stored: ${(error as Error).message}`);
  }
}
