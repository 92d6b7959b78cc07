// Where the focus returns when a dialog closes.

/** The button that opened the menu, select or popover that holds an element. */
function triggerOf(element: Element): Element | null {
  const popup = element.closest("[role=menu], [role=listbox], [role=dialog]");
  if (!popup) return null;
  const controller = [...document.querySelectorAll("[aria-controls]")].find(
    (control) => control.getAttribute("aria-controls") === popup.id,
  );
  return controller ?? document.getElementById(popup.getAttribute("aria-labelledby") ?? "");
}

/** The focused control, then the buttons of the menus around it. */
function focusedAndTriggers(): HTMLElement[] {
  const openers: HTMLElement[] = [];
  let opener = document.activeElement;
  while (opener instanceof HTMLElement && opener !== document.body && !openers.includes(opener)) {
    openers.push(opener);
    opener = triggerOf(opener);
  }
  return openers;
}

// Noted at each focus: by the time that a dialog opens, the menu that led to it may be gone.
let lastFocused: HTMLElement[] = [];
if (typeof document !== "undefined") {
  document.addEventListener("focusin", () => {
    lastFocused = focusedAndTriggers();
  });
}

/**
 * Where the focus may return, best first. A menu that closes cannot be left to focus its own
 * button: it does so in a timer, and the page may be inert by then.
 */
export function findOpeners(): HTMLElement[] {
  const focused = focusedAndTriggers();
  const wentWithItsMenu = focused.length === 0 && !lastFocused[0]?.isConnected;
  return wentWithItsMenu ? lastFocused : focused;
}
