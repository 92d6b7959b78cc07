import { answer, browserGo, hydrated, leaveDialog, tabHistory } from "../support/browser";
import { withAndWithoutNavigationApi } from "../support/test";
import {
  button,
  choice,
  editorReady,
  expect,
  field,
  heading,
  link,
  openEditor,
  rowTitles,
  test,
} from "./desk";

const scrollTop = (page) => page.evaluate(() => Math.round(scrollY));

/** Filters the listing, goes to page 2 and scrolls to "Buoy 35". Returns a check for being back. */
async function scrolledListing(page, articles) {
  for (let n = 1; n <= 45; n++) await articles.add({ title: `Buoy ${String(n).padStart(2, "0")}` });
  await page.goto("/articles?q=buoy&tag=sea&status=draft");
  await (await hydrated(choice(page, "Sort"))).selectOption("Title");
  await expect(rowTitles(page).first()).toHaveText("Buoy 01");
  await link(page, "Next").click();
  await expect(rowTitles(page).first()).toHaveText("Buoy 21");
  await link(page, "Buoy 35").evaluate((row) => row.scrollIntoView({ block: "center" }));
  const [url, top, { index }] = [page.url(), await scrollTop(page), await tabHistory(page)];
  expect(top).toBeGreaterThan(1000);

  return async function expectBack(row) {
    await expect(page).toHaveURL(url);
    await expect(rowTitles(page).nth(14)).toHaveText(row);
    await expect.poll(() => scrollTop(page)).toBe(top);
    await expect(page.getByRole("searchbox")).toHaveValue("buoy");
    await expect(choice(page, "Status")).toHaveValue("draft");
    await expect(choice(page, "Tag")).toHaveValue("sea");
    await expect(choice(page, "Sort")).toHaveValue("title");
    expect((await tabHistory(page)).index).toBe(index);
  };
}

async function saveTitle(page, title) {
  await editorReady(page);
  await field(page, "Title").fill(title);
  await button(page, "Save").click();
}

async function deleteArticle(page) {
  await (await hydrated(button(page, "Delete"))).click();
  await button(leaveDialog(page), "Delete").click();
}

withAndWithoutNavigationApi(() => {
  test("after an edit, the listing is as it was, with that row updated", async ({
    page,
    articles,
  }) => {
    const expectBack = await scrolledListing(page, articles);
    await link(page, "Buoy 35").click();
    await link(page, "Edit").click();
    await saveTitle(page, "Buoy 35, moved");
    await expect(heading(page)).toHaveText("Buoy 35, moved");
    await link(page, "Back to articles").click();
    await expectBack("Buoy 35, moved");

    await link(page, "Edit Buoy 35, moved").click();
    await saveTitle(page, "Buoy 35, again");
    await expectBack("Buoy 35, again");
    await browserGo(page, -1);
    await expect(rowTitles(page).first()).toHaveText("Buoy 01");
  });

  test("the browser's Back after a save returns to the scroll position and the row", async ({
    page,
    articles,
  }) => {
    const expectBack = await scrolledListing(page, articles);
    await link(page, "Buoy 35").click();
    await link(page, "Edit").click();
    await saveTitle(page, "Buoy 35, moved");
    await expect(heading(page)).toHaveText("Buoy 35, moved");
    await expect(link(page, "Edit")).toBeFocused();
    await browserGo(page, -1);
    await expectBack("Buoy 35, moved");
    await expect(link(page, "Buoy 35, moved")).toBeFocused();
  });

  test("Cancel, Back to articles and Delete all lead to the listing as it was", async ({
    page,
    articles,
  }) => {
    const expectBack = await scrolledListing(page, articles);
    await link(page, "Edit Buoy 35").click();
    await link(page, "Cancel").click();
    await expectBack("Buoy 35");
    await expect(link(page, "Edit Buoy 35")).toBeFocused();

    await link(page, "Buoy 35").click();
    await link(page, "Edit").click();
    await field(page, "Title").fill("Unsaved");
    await link(page, "Back to articles").click();
    await answer(page, "Leave");
    await expectBack("Buoy 35");

    await link(page, "Buoy 35").click();
    await link(page, "Edit").click();
    await field(page, "Title").fill("Buoy 35, on the way out");
    await link(page, "Back to articles").click();
    await answer(page, "Save and leave");
    await expectBack("Buoy 35, on the way out");

    await link(page, "Buoy 35, on the way out").click();
    await deleteArticle(page);
    await expectBack("Buoy 36");
    await expect(rowTitles(page).locator(":focus")).toBeInViewport();
    await link(page, "Buoy 36").click();
    await expect(heading(page)).toHaveText("Buoy 36");
  });

  test("the way back survives a reload", async ({ page, articles }) => {
    const expectBack = await scrolledListing(page, articles);
    await link(page, "Edit Buoy 35").click();
    await editorReady(page);
    await page.reload();
    await saveTitle(page, "Buoy 35, reloaded");
    await expectBack("Buoy 35, reloaded");

    await link(page, "Buoy 35, reloaded").click();
    await expect(heading(page)).toHaveText("Buoy 35, reloaded");
    await page.reload();
    await deleteArticle(page);
    await expectBack("Buoy 36");
  });

  test("Back after saving a new article does not reopen the form", async ({ page, articles }) => {
    await page.goto("/articles?status=draft");
    await (await hydrated(link(page, "New article"))).click();
    await saveTitle(page, "Fresh");
    await expect(heading(page)).toHaveText("Fresh");
    await browserGo(page, -1);
    await expect(page).toHaveURL("/articles?status=draft");
    await expect(rowTitles(page).first()).toHaveText("Fresh");
    expect(await articles.addedTitles()).toEqual(["Fresh"]);
  });

  test("from a deep link, Save and Delete stay on the site and add no entry", async ({
    page,
    id,
  }) => {
    await openEditor(page, id);
    const { paths } = await tabHistory(page);
    await saveTitle(page, "From a deep link");
    await expect(heading(page)).toHaveText("From a deep link");
    await deleteArticle(page);
    await expect(rowTitles(page)).toHaveCount(20);
    await expect(link(page, "From a deep link")).toBeHidden();
    expect((await tabHistory(page)).paths).toEqual(paths.with(-1, "/articles"));
  });

  test("the way back opens in a new tab, and in a new tab it is the plain listing", async ({
    page,
    context,
    id,
  }) => {
    async function inNewTab(target) {
      const opened = context.waitForEvent("page");
      await target.click({ modifiers: ["ControlOrMeta"] });
      return opened;
    }
    await page.goto("/articles?tag=sea");
    const tab = await inNewTab(link(page, "Harbour notes"));
    await tab.bringToFront();
    await (await hydrated(link(tab, "Back to articles"))).click();
    await expect(tab).toHaveURL("/articles");

    await page.bringToFront();
    await link(page, "Edit Harbour notes").click();
    await field(page, "Title").fill("Unsaved");
    await expect(await inNewTab(link(page, "Back to articles"))).toHaveURL("/articles?tag=sea");
    await expect(page).toHaveURL(`/articles/${id}/edit`);
    await expect(leaveDialog(page)).toBeHidden();
  });
});

test("a listing that was asked about loads again when its own link overtakes another", async ({
  page,
  id,
}) => {
  await openEditor(page, id);
  await field(page, "Title").fill("Harbour charts");
  await link(page.getByRole("navigation", { name: "Site" }), "Articles").click();
  await answer(page, "Save and leave");
  await expect(rowTitles(page).first()).toHaveText("Harbour charts");

  const reloaded = page.waitForResponse(
    (reply) =>
      reply.url().includes("/articles?_rsc") && !reply.request().headers()["next-router-prefetch"],
  );
  await page.evaluate((id) => {
    window.next.router.push(`/articles/${id}`);
    window.next.router.push("/articles");
  }, id);
  await reloaded;
  await expect(rowTitles(page).first()).toHaveText("Harbour charts");
});
