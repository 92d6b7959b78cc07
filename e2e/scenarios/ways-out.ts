import { hydrated, leaveDialog, quietly, tabHistory } from "../support/browser";
import { errorFreeTest as base, expect } from "../support/test";
import { visitorFixtures } from "./demo";

export const here = "/scenarios/ways-out";
export const away = `${here}/away`;
export const text = "Half a thought";

export const note = (page) => page.getByRole("textbox", { name: "Note", includeHidden: true });
export const heading = (page, name) => page.getByRole("heading", { name, level: 1 });
export const control = (page, name) =>
  page
    .getByRole("region", { name: "Demo" })
    .locator("a, button")
    .filter({ hasText: new RegExp(`^${name}( \\(\\d+\\))?$`) });

export async function type(page, value = text) {
  await (await hydrated(note(page))).click();
  await note(page).fill(value);
  await expect(page.getByRole("region", { name: "Demo" }).getByText("Unsaved")).toBeVisible();
}

/** Opens the form with one page behind it in the same document. */
export async function arrive(page, from = `${away}?step=1`) {
  await page.goto(from);
  await (await hydrated(page.getByRole("link", { name: "To the form" }))).click();
  await hydrated(note(page));
}

/** Everything that Stay must leave as it was. */
export async function snapshot(page) {
  return {
    history: await tabHistory(page),
    page: await quietly(
      page,
      "[location.href, scrollY, document.querySelector('textarea').value, document.activeElement.outerHTML]",
    ),
  };
}

export const expectUnchanged = (page, before) => expect.poll(() => snapshot(page)).toEqual(before);

export const test = base.extend({
  ...visitorFixtures,

  /** The router's requests, prefetches aside. */
  requests: async ({ page }, use) => {
    const requests = [];
    page.on("request", (request) => {
      const headers = request.headers();
      if (request.isNavigationRequest() || (headers.rsc && !headers["next-router-prefetch"])) {
        requests.push(new URL(request.url()).pathname);
      }
    });
    await use(requests);
  },

  /** How often our dialog has opened. */
  asked: [
    async ({ page }, use) => {
      await page.addInitScript(() => {
        let open = null;
        new MutationObserver(() => {
          const dialog = document.querySelector("[role=alertdialog]");
          if (dialog && dialog !== open)
            sessionStorage.asked = Number(sessionStorage.asked ?? 0) + 1;
          open = dialog;
        }).observe(document, { childList: true, subtree: true });
      });
      await use(() => quietly(page, "Number(sessionStorage.asked ?? 0)"));
    },
    { auto: true },
  ],
});

export const expectQuestion = (page) => expect(leaveDialog(page)).toBeVisible();
