import { techniques } from "../../app/workarounds/catalogue";
import { answer, expect, leaveDialog, pick, press, test, text, type } from "../scenarios/demo";
import { devtools } from "../support/browser";

/** The global listeners by target and type, and which functions the usual patch points hold. */
async function globals(page) {
  const { result } = await (await devtools(page)).send("Runtime.evaluate", {
    includeCommandLineAPI: true,
    returnByValue: true,
    expression: `(() => {
      const seen = (window.seenFunctions ??= []);
      const patchable = [history.pushState, history.replaceState, history.back, history.go, fetch];
      return {
        functions: patchable.map((fn) => seen.includes(fn) ? seen.indexOf(fn) : seen.push(fn) - 1),
        listeners: Object.entries({ window, document, navigation }).flatMap(([name, target]) =>
          Object.values(getEventListeners(target)).flat().map(({ type }) => name + " " + type)).sort(),
      };
    })()`,
  });
  return result.value;
}

test("every workaround takes its patches and listeners with it, left with unsaved text", async ({
  page,
  prompts,
}) => {
  test.slow();
  prompts.accept = true;
  const overview = page.locator("h1:visible", { hasText: "Workarounds compared" });
  // One round first, for the listeners that React and Radix add once and keep.
  await page.goto("/workarounds/our-guard");
  await type(page, "Note");
  await pick(page, "/workarounds");
  await answer(page, "Leave");
  await expect(overview).toBeVisible();
  await expect
    .poll(async () => (await globals(page)).listeners)
    .not.toContain("window beforeunload");
  const clean = await globals(page);

  const installed = [];
  for (const { href } of techniques) {
    await test.step(href, async () => {
      await pick(page, href);
      await expect(page).toHaveURL(href);
      await press(page, "Link");
      await press(page, "Open the form");
      await type(page, "Note");
      await expect(text(page, "Unsaved")).toBeVisible();
      if (JSON.stringify(await globals(page)) !== JSON.stringify(clean)) installed.push(href);

      await pick(page, "/workarounds");
      await expect(overview.or(leaveDialog(page))).toBeVisible();
      if (await leaveDialog(page).isVisible()) await answer(page, "Leave");
      await expect(overview).toBeVisible();
      await expect.poll(() => globals(page)).toEqual(clean);
    });
  }
  // The comparison is able to see them.
  expect(installed.map((href) => href.split("/")[2])).toEqual([
    "history-patch",
    "before-unload",
    "click-catcher",
    "back-trap",
    "navigate-event",
    "our-guard",
  ]);
});
