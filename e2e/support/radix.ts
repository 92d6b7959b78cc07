// A Radix dialog that has opened, or whose question has closed, listens for a click outside only
// after a render and a timer. That is too short a time for a person, but not for a test.

/** To be called before the page loads. */
export const watchRadix = (page) =>
  page.addInitScript(() => {
    for (const method of ["addEventListener", "removeEventListener"]) {
      document[method] = (type, listener, options) => {
        if (type === "pointerdown" && String(listener).includes("originalEvent")) {
          window.radixListens =
            method === "addEventListener" && !document.querySelector("[role=alertdialog]");
        }
        EventTarget.prototype[method].call(document, type, listener, options);
      };
    }
  });

/** Waits until the dialog hears a click outside, and so Escape too. */
export const radixListens = (page) => page.waitForFunction(() => window.radixListens);
