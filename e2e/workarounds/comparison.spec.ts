// Tries every cell of the table on the overview page.
import { techniques } from "../../app/workarounds/catalogue";
import { outcomeOf, outcomes, waysOut } from "../../app/workarounds/comparison";
import {
  answer,
  browserGo,
  control,
  expect,
  field,
  leaveDialog,
  logLines,
  press,
  tabHistory,
  test,
  text,
  type,
} from "../scenarios/demo";
import { devtools } from "../support/browser";

const moves = {
  link: (page) => press(page, "Link"),
  push: (page) => press(page, "router.push"),
  query: (page) => press(page, "Change of query"),
  anchor: (page) => press(page, "Plain anchor"),
  back: (page) => browserGo(page, -1),
  jump: async (page) => browserGo(page, 1 - (await tabHistory(page)).index),
  reload: async (page) => (await devtools(page)).send("Page.reload"),
};

const wrappedControls = {
  link: "Wrapped Link",
  push: "Wrapped router.push",
  query: "Wrapped change of query",
};

async function expectPageChanged({ page, way }) {
  if (way === "reload") await expect(field(page, "Note")).toHaveValue("");
  else
    await expect(text(page, way === "query" ? "the second tab" : "the other page")).toBeVisible();
}

async function expectUnasked(trial) {
  await expectPageChanged(trial);
  expect(trial.prompts.seen).toEqual([]);
}

/** Waits for a question, the browser's or the page's, and refuses it. Returns the address under it. */
async function refuse({ page, prompts }) {
  await expect.poll(async () => prompts.seen.length + (await leaveDialog(page).count())).toBe(1);
  if (!prompts.seen.length) await answer(page, "Stay");
  return page.evaluate(() => window.askedAt ?? location.pathname + location.search);
}

const noticed = async ({ page, logged }) => (await logLines(page, "What it noticed")).slice(logged);

const expectations = {
  async asks(trial) {
    const { page, href } = trial;
    expect(await refuse(trial)).toBe(href);
    await expect(page).toHaveURL(href);
    await expect(field(page, "Note")).toHaveValue("unsaved");
    await expect(text(page, "the second tab")).toBeHidden();
  },
  async wrapped(trial) {
    const { page, href, way } = trial;
    await expectUnasked(trial);
    await browserGo(page, -1);
    await expect(page).toHaveURL(href);
    await type(page, "Note");
    await press(page, wrappedControls[way]);
    await expectations.asks(trial);
  },
  async late(trial) {
    await expect.poll(() => noticed(trial)).not.toEqual([]);
    if (trial.prompts.seen.length) expect(await refuse(trial)).not.toBe(trial.href);
    else await expectUnasked(trial);
    expect(trial.hasWrapped).toBe(false);
  },
  async splits(trial) {
    await refuse(trial);
    await expectPageChanged(trial);
    await expect(trial.page).toHaveURL(trial.href);
  },
  async misses(trial) {
    await expectUnasked(trial);
    // Effects have run by the frame after the page.
    await trial.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => setTimeout(done))),
    );
    expect(await noticed(trial)).toEqual([]);
    expect(trial.hasWrapped).toBe(false);
  },
};

for (const { href, title } of techniques) {
  for (const [way, wayName] of Object.entries(waysOut)) {
    const outcome = outcomeOf(href, way);
    test(`${title}, by ${wayName}: ${outcomes[outcome].label}`, async ({ page, prompts }) => {
      await page.addInitScript(() => {
        const ask = confirm;
        window.confirm = (message) => {
          window.askedAt = location.pathname + location.search;
          return ask(message);
        };
      });
      // Back and the jump need earlier entries of the same document.
      const approach = {
        back: ["Open the form"],
        jump: ["Open the form", "Link", "Open the form"],
      }[way];
      await page.goto(approach ? `${href}/other` : href);
      for (const name of approach ?? []) await press(page, name);
      await type(page, "Note");
      await expect(text(page, "Unsaved")).toBeVisible();

      const logged = (await logLines(page, "What it noticed")).length;
      const hasWrapped =
        way in wrappedControls && (await control(page, wrappedControls[way]).isVisible());
      await moves[way](page);
      await expectations[outcome]({ page, prompts, href, way, logged, hasWrapped });
    });
  }
}

test("the overview shows that same table", async ({ page }) => {
  await page.goto("/workarounds");
  await expect(page.locator("tbody :is(th, td)")).toHaveText(
    techniques.flatMap(({ href, title }) => [
      title,
      ...Object.keys(waysOut).map((way) => outcomes[outcomeOf(href, way)].label),
    ]),
  );
});
