import * as position from "./position";
import { readStored, tryToStore } from "./storage";
import type { Entry } from "./visits";

interface Offset {
  top: number;
  left?: number;
}

/** A stored format: `{ top, left }` by `"<history key> <container's name>"`, the newest last. */
const storageName = "navigation.v1.scroll";
const capacity = 200;

const seenBefore = new WeakSet<Element>();

/**
 * Scrolls an element, and keeps trying while its content is still too short for that. It gives up
 * when the user takes over, or when the returned controller is aborted.
 */
export function scrollWhenReady(element: Element, offset: Offset): AbortController {
  const trying = new AbortController();
  const resizes = new ResizeObserver(scroll);
  const mutations = new MutationObserver(observeContent);

  function observeContent(): void {
    for (const content of [element, ...element.children]) resizes.observe(content);
    scroll();
  }

  function scroll(): void {
    element.scrollTo({ ...offset, behavior: "instant" });
    const left = offset.left ?? element.scrollLeft;
    const miss = Math.abs(element.scrollTop - offset.top) + Math.abs(element.scrollLeft - left);
    if (miss < 1) trying.abort();
  }

  trying.signal.addEventListener("abort", () => {
    resizes.disconnect();
    mutations.disconnect();
  });
  for (const type of ["pointerdown", "keydown", "wheel"]) {
    addEventListener(type, () => trying.abort(), { capture: true, signal: trying.signal });
  }
  mutations.observe(element, { childList: true, subtree: true });
  observeContent();
  return trying;
}

/** Gives each history entry its own scroll position in `element`. Returns what ends that. */
export function restoreScrollOf(element: Element, name: string): () => void {
  /** The entry whose content `element` shows. None while React changes the page. */
  let entry: Entry | undefined = position.shown;
  let restoring: AbortController | undefined;
  let isAttached = true;

  function save(): void {
    // While it waits for its content, the stored position is the right one.
    if (!entry || (restoring && !restoring.signal.aborted)) return;
    const id = `${entry.key} ${name}`;
    const others = Object.entries(readStored(storageName)).filter(([other]) => other !== id);
    const own = [id, { top: element.scrollTop, left: element.scrollLeft }];
    tryToStore(storageName, Object.fromEntries([...others, own].slice(-capacity)));
  }

  function restore({ key }: Entry): boolean {
    const offset = readStored<Offset | null>(storageName)[`${key} ${name}`];
    if (offset) restoring = scrollWhenReady(element, offset);
    return Boolean(offset);
  }

  function startAtTop({ href }: Entry): void {
    // Next or the browser scrolls to a hash.
    if (!new URL(href).hash) element.scrollTo({ top: 0, left: 0, behavior: "instant" });
  }

  function onEntryChange(): void {
    const from = entry;
    const to = position.shown;
    const isReplace = from?.key === to.key;
    // A replace that changes only the query, as a filter does, leaves the position alone.
    if (!from || (isReplace && new URL(from.href).pathname === new URL(to.href).pathname)) return;
    save();
    restoring?.abort();
    entry = undefined;
    // Once React has changed the page, and before that is painted.
    queueMicrotask(() => {
      entry = position.shown;
      if (!isAttached) return;
      if (isReplace || !restore(entry)) startAtTop(entry);
    });
  }

  // A page that Next has kept hidden comes back as it was left. A new one may have been scrolled
  // before it hydrated.
  if (!restore(entry) && seenBefore.has(element)) startAtTop(entry);
  seenBefore.add(element);

  const unsubscribe = position.changed.subscribe(onEntryChange);
  addEventListener("pagehide", save);
  return () => {
    isAttached = false;
    save();
    restoring?.abort();
    unsubscribe();
    removeEventListener("pagehide", save);
  };
}
