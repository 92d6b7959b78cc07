import { answer, hydrated } from "./support/browser";
import { expect, test } from "./support/test";

test("the home page's field is guarded, and the editor is one click away", async ({ page }) => {
  await page.goto("/");
  await (await hydrated(page.getByLabel("Type something"))).fill("unsaved");
  await page.getByRole("link", { name: "Try the editor" }).click();
  await answer(page, "Leave");
  await expect(page.getByRole("textbox", { name: "Title" })).toBeVisible();
});

test("no link of the home page, or of the pages that it leads to, is dead", async ({ request }) => {
  async function linksOn(path) {
    const response = await request.get(path);
    expect(response.status(), path).toBe(200);
    const links = (await response.text()).matchAll(/<a [^>]*?href="(\/[^"?#]*)/g);
    return [...links].map(([, href]) => href);
  }
  const first = new Set(await linksOn("/"));
  expect(first).toContain("/articles");
  const second = new Set();
  for (const path of first) for (const href of await linksOn(path)) second.add(href);
  // The events scenario has links that fail, wait or lead nowhere on purpose.
  const rest = [...second].filter((href) => !first.has(href) && !/\/(events\/|slow$)/.test(href));
  for (const path of rest) await linksOn(path);
});
