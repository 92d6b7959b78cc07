import { test as base, expect } from "@playwright/test";
import { warmContextFixtures } from "./warm-context";

export { expect };

const fixtures = {
  /** False takes the Navigation API away, as in older Safari and Firefox. */
  navigationApi: [true, { option: true }],

  context: async ({ context, navigationApi }, use) => {
    const hideApi = () =>
      Object.defineProperty(window, "navigation", { value: undefined, configurable: true });
    const script = navigationApi ? undefined : await context.addInitScript(hideApi);
    await use(context);
    await script?.dispose();
  },

  /**
   * The browser's own prompts: `seen` lists their types, `accept` is the answer they get.
   * Ask for this fixture in any test that opens one or must prove that none opened.
   */
  prompts: async ({ page }, use) => {
    const prompts = { seen: [], messages: [], accept: false };
    page.on("dialog", (prompt) => {
      prompts.seen.push(prompt.type());
      prompts.messages.push(prompt.message());
      return prompts.accept ? prompt.accept() : prompt.dismiss();
    });
    await use(prompts);
  },
};

export const test = base.extend(warmContextFixtures).extend(fixtures);

/** `test` with a new context each time: for another origin, a fake clock or a measured heap. */
export const coldTest = base.extend(fixtures);

/** Fails a test on any uncaught error that matches no pattern pushed onto `allowedErrors`. */
export const errorFixtures = {
  allowedErrors: [
    async ({ page }, use) => {
      const allowed = [];
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      await use(allowed);
      const unexpected = errors.filter((error) => !allowed.some((pattern) => pattern.test(error)));
      expect(unexpected, "uncaught errors").toEqual([]);
    },
    { auto: true },
  ],
};

export const errorFreeTest = test.extend(errorFixtures);

/** Declares the tests twice: with the Navigation API and, in `npm run test:long`, without it. */
export function withAndWithoutNavigationApi(declare) {
  for (const navigationApi of [true, false]) {
    const title = `${navigationApi ? "with" : "without"} the Navigation API`;
    test.describe(title, { tag: navigationApi ? [] : "@long" }, () => {
      test.use({ navigationApi });
      declare(navigationApi);
    });
  }
}
