// A question opens or closes at the first click of a double-click. The second would land on
// whatever has come under the pointer: a button of the question, or a link on the next page.

/** The longest that systems wait by default for a second click. */
const doubleClickMs = 500;
const slipPx = 5;

/** The click that has answered, until another series begins. */
let first: Pick<MouseEvent, "clientX" | "clientY" | "timeStamp"> | undefined;

function onMouse(event: MouseEvent): void {
  if (!first) return;
  if (event.type === "pointerdown") {
    // This one is not counted, and menus open on it.
    const slip = Math.hypot(event.clientX - first.clientX, event.clientY - first.clientY);
    const isSoon = event.timeStamp < first.timeStamp + doubleClickMs;
    if (isSoon && slip < slipPx) event.stopImmediatePropagation();
  } else if (event.detail > 1) {
    event.preventDefault();
    event.stopImmediatePropagation();
  } else if (event.type === "mousedown") {
    first = undefined;
  }
}

/** Nothing hears of the further clicks of the series that `click` began. */
export function ignoreFurtherClicks(click: Event | undefined): void {
  if (!(click instanceof MouseEvent)) return;
  first = { clientX: click.clientX, clientY: click.clientY, timeStamp: click.timeStamp };
  // A listener is kept once, however often it is added.
  for (const type of ["pointerdown", "mousedown", "click", "dblclick"] as const) {
    addEventListener(type, onMouse, true);
  }
}
