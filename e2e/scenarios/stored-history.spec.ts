// The sample is what the first release wrote into a tab: three entries and their sessionStorage.
import { readFileSync } from "node:fs";
import { answer, browserGo, expect, listItems, test, type } from "./demo";

const sample = readFileSync(new URL("released/history-v1.json", import.meta.url), "utf8");

test.use({ navigationApi: false });

test("a tab's history from the first release keeps its keys, state and guard", async ({
  page,
  baseURL,
}) => {
  const { entries, sessionStorage } = JSON.parse(
    sample.replaceAll(JSON.parse(sample).origin, baseURL),
  );
  await page.goto("/scenarios/ways-out/outside");
  await page.evaluate(
    ([entries, stored]) => {
      for (const { path, state } of entries) history.pushState(state, "", path);
      Object.assign(window.sessionStorage, stored);
    },
    [entries, sessionStorage],
  );
  await page.reload();

  const rows = listItems(page, "Entries");
  const [first, second] = entries.map(({ path }) => path);
  await expect(rows).toHaveText([`Jump${first}`, `Jump${second} {"from":"inbox"}`, `Here${first}`]);
  expect(await rows.evaluateAll((items) => items.map((item) => item.dataset.key))).toEqual(
    entries.map(({ state }) => state.__entry[1]),
  );

  await type(page, "Note");
  await browserGo(page, -1);
  await answer(page, "Stay");
  await expect(page).toHaveURL(first);
  await browserGo(page, -1);
  await answer(page, "Leave");
  await expect(rows.nth(1)).toContainText("Here");
});
