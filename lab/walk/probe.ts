/** Runs in the page before the app. It watches what the user would see, and can hold replies. */
export function installProbe() {
  const seen = (selector) =>
    [...document.querySelectorAll(selector)].filter((node) => node.checkVisibility());
  const button = (scope, name) =>
    seen(`${scope} button`).find((node) => node.textContent === name && !node.disabled);
  // A save can fail here: Chromium may abort requests when one traversal overtakes another.
  const unsaved = () => /Unsaved|Not saved/.test(seen("form [role=status]")[0]?.textContent);
  const faults = [];
  const running = new Set();
  let gate = null;
  let inFlight = 0;
  let unload = null;
  let failsNext = false;
  const unloading = () => unload && !unload.defaultPrevented;

  // sessionStorage.atRisk is the latest title that was typed, and neither saved nor given up.
  addEventListener("input", ({ target }) => {
    if (target.name === "title" && !unloading()) sessionStorage.atRisk = target.value;
  });
  addEventListener(
    "click",
    ({ target }) => {
      if (target.textContent === "Leave") delete sessionStorage.atRisk;
    },
    true,
  );
  addEventListener("beforeunload", (event) => {
    unload = event;
  });

  const send = fetch;
  window.fetch = async (input, init) => {
    if (init?.priority === "low") return send(input, init);
    if (failsNext) throw new TypeError("Failed to fetch");
    inFlight++;
    try {
      const response = await send(input, init);
      await gate?.promise;
      const { atRisk } = sessionStorage;
      const reply = await response.clone().text();
      if (
        `${init?.body}`.includes(`"${atRisk}"`) &&
        reply.includes('"saved"') &&
        atRisk === sessionStorage.atRisk
      ) {
        delete sessionStorage.atRisk;
      }
      return response;
    } finally {
      inFlight--;
    }
  };

  /** The starter's only listener for route events is its bar, so listen in on that. */
  let tapped = false;
  function tap(fiber) {
    for (let hook = fiber.memoizedState; hook?.memoizedState !== undefined; hook = hook.next) {
      const ref = hook.memoizedState;
      if (!ref?.current?.onStart) continue;
      const heard = Object.entries(ref.current).map(([name, listener]) => [
        name,
        (navigation) => {
          const fits =
            name === "onStart"
              ? !running.has(navigation) && running.add(navigation)
              : running.delete(navigation);
          if (!fits) faults.push(`${name} out of turn for ${navigation.to}`);
          listener(navigation);
        },
      ]);
      Object.defineProperty(ref, "current", { get: () => Object.fromEntries(heard), set() {} });
      tapped = true;
    }
    for (let child = fiber.child; child && !tapped; child = child.sibling) tap(child);
  }

  function pageShown() {
    const body = seen("textarea[name=body]")[0];
    if (body)
      return (
        button("form", "Save") && `/articles/${JSON.parse(sessionStorage.ids)[body.value]}/edit`
      );
    const edit = seen("article header a[href$='/edit']")[0];
    if (edit) return edit.pathname.replace("/edit", "");
    const number = seen("nav[aria-label=Pages] p")[0]?.textContent.match(/\d+/)[0];
    return number && `/articles${number > 1 ? `?page=${number}` : ""}`;
  }

  window.probe = {
    /** What is wrong, or not settled yet. */
    problems() {
      const root = Object.entries(document).find(([key]) =>
        key.startsWith("__reactContainer"),
      )?.[1];
      if (root && !tapped) tap(root.stateNode.current);
      const dialogs = seen("[role=alertdialog]").length;
      const title = seen("input[name=title]")[0];
      const { atRisk } = sessionStorage;
      const address = location.pathname + location.search;
      return [
        ...faults,
        !tapped && "not hydrated",
        inFlight > 0 && "a request is under way",
        pageShown() !== address && `the address is ${address}, the page ${pageShown()}`,
        atRisk && title?.value !== atRisk && `"${atRisk}" went without a Leave`,
        dialogs > 1 && "two dialogs",
        dialogs && !unsaved() && "asked needlessly",
        // A navigation that the user is being asked about may have started already.
        running.size > dialogs && "a start has had no end",
        !running.size && seen("[role=progressbar]").length && "the bar is stuck",
      ].filter(Boolean);
    },
    slowDown() {
      gate = Promise.withResolvers();
    },
    catchUp() {
      gate?.resolve();
      gate = null;
    },
    /** Only over unsaved text: on a clean page, Next rightly reloads. */
    failRefresh() {
      if (!unsaved() || running.size || !this.router()) return;
      failsNext = true;
      this.router().refresh();
      failsNext = false;
    },
    barOrIdle: () => !running.size || seen("[role=progressbar]").length > 0,
    /** The dialog is modal, so with it open only its own buttons can be used. */
    asking: () => seen("[role=alertdialog]").length > 0,
    router: () => (tapped && !unloading() ? window.next.router : undefined),
    situation() {
      if (this.asking()) return "asking";
      if (!button("form", "Save")) return "reading";
      return unsaved() ? "unsaved" : "clean";
    },
    press: (scope, name) => button(scope, name)?.click(),
    focusTitle() {
      const title = !this.asking() && button("form", "Save") && seen("input[name=title]")[0];
      if (title) title.select();
      return Boolean(title);
    },
    follow(paths, pick) {
      const links = seen("a").filter(
        (link) => paths.includes(link.pathname + link.search) && !link.hash,
      );
      if (tapped && !this.asking()) links[pick % links.length]?.click();
    },
  };
}
