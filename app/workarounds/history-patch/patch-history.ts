/** Makes every change of address emit `locationchange`. Returns a function that undoes it. */
export function patchHistory(): () => void {
  const { pushState, replaceState } = history;
  let last = location.href;

  function emit(): void {
    if (location.href === last) return;
    last = location.href;
    // Next writes history in an insertion effect, where a listener may not set state.
    queueMicrotask(() => dispatchEvent(new Event("locationchange")));
  }

  history.pushState = (...args) => {
    pushState.apply(history, args);
    emit();
  };
  history.replaceState = (...args) => {
    replaceState.apply(history, args);
    emit();
  };
  addEventListener("popstate", emit);

  return () => {
    Object.assign(history, { pushState, replaceState });
    removeEventListener("popstate", emit);
  };
}
