import { browserGo, hydrated } from "../support/browser";
import { button, choice, expect, heading, holdRequests, link, rowTitles, test } from "./desk";

const search = (page) => page.getByRole("searchbox", { name: "Search" });
const count = (page) => page.getByRole("status").filter({ hasText: /\d articles?$/ });

test("search, filters, sort and page are in the address, and survive a reload", async ({
  page,
}) => {
  await page.goto("/articles?page=3");
  await expect(count(page)).toHaveText("240 articles");
  await (await hydrated(choice(page, "Status"))).selectOption("Published");
  await expect(page).toHaveURL("/articles?status=published");
  await expect(count(page)).toHaveText("144 articles");
  await choice(page, "Tag").selectOption("guide");
  await choice(page, "Sort").selectOption("Title");
  await expect(rowTitles(page).first()).toContainText("A first look at");
  await link(page, "Next").click();
  await expect(page.getByText("Page 2 of 3")).toBeVisible();

  await search(page).pressSequentially("SOURD");
  await expect(page).toHaveURL(/q=SOURD/);
  await expect(rowTitles(page)).toHaveText([
    "Budgeting for sourdough",
    "Ten questions about sourdough",
  ]);
  await expect(search(page)).toBeFocused();
  const titles = await rowTitles(page).allTextContents();

  await page.reload();
  await expect(rowTitles(page)).toHaveText(titles);
  await expect(search(page)).toHaveValue("SOURD");
  await expect(choice(page, "Status")).toHaveValue("published");
  await expect(choice(page, "Tag")).toHaveValue("guide");
  await expect(choice(page, "Sort")).toHaveValue("title");
});

test("nonsense in the address falls back to the defaults", async ({ page }) => {
  await page.goto("/articles?status=x&tag=%E2%80%8B&sort=id;DROP&page=-1e9");
  await expect(count(page)).toHaveText("240 articles");
  await expect(page.getByText("Page 1 of 12")).toBeVisible();
  for (const name of ["Status", "Tag"]) await expect(choice(page, name)).toHaveValue("");
  await expect(choice(page, "Sort")).toHaveValue("newest");

  await page.goto("/articles?page=999");
  await expect(page.getByText("Page 12 of 12")).toBeVisible();
});

test("% is plain text, and a search with no match offers to clear the filters", async ({
  page,
}) => {
  await page.goto("/articles?q=%25");
  await expect(rowTitles(page)).toHaveText(["100% rye, no shortcuts 🍞"]);
  await (await hydrated(search(page))).fill("s_urdough");
  await expect(page.getByRole("heading", { name: "No articles match" })).toBeVisible();
  await link(page, "Clear filters").click();
  await expect(count(page)).toHaveText("240 articles");
  await expect(search(page)).toHaveValue("");
});

test("a tag that no article has gives an empty list that says so", async ({ page }) => {
  await page.goto("/articles?tag=Gone'--");
  await expect(page.getByText("No article has the tag “gone'--”.")).toBeVisible();
  await expect(choice(page, "Tag")).toHaveValue("gone'--");
  await (await hydrated(choice(page, "Tag"))).selectOption("Any tag");
  await expect(count(page)).toHaveText("240 articles");
});

test.describe("in Tokyo", () => {
  test.use({ timezoneId: "Asia/Tokyo" });

  test("a morning's save has the reader's day", async ({ page, server, id }) => {
    const morning = Date.parse("2026-12-25T07:30+09:00");
    await server.db.execute("UPDATE articles SET updated_at = ? WHERE id = ?", [morning, id]);
    await page.goto(`/articles/${id}`);
    await expect(page.getByRole("time")).toHaveText("Updated Dec 25, 2026");
  });
});

test("Next by keyboard goes on from the top of the new page", async ({ page }) => {
  await page.goto("/articles");
  await (await hydrated(link(page, "Next"))).press("Enter");
  await expect(page.getByText("Page 2 of 12")).toBeVisible();
  await expect(count(page)).toBeFocused();
  await expect(count(page)).toBeInViewport();
  await page.keyboard.press("Tab");
  await expect(rowTitles(page).first().getByRole("link")).toBeFocused();
});

test("a search typed before the scripts load is run", async ({ page }) => {
  const scripts = await holdRequests(page, (request) => request.resourceType() === "script");
  await page.goto("/articles", { waitUntil: "commit" });
  await search(page).fill("creme");
  scripts.release();
  await expect(rowTitles(page)).toHaveText(["Crème brûlée at the corner café"]);
  await expect(search(page)).toHaveValue("creme");
});

test("a filter chosen before the scripts load is applied", async ({ page }) => {
  const scripts = await holdRequests(page, (request) => request.resourceType() === "script");
  await page.goto("/articles?status=draft", { waitUntil: "commit" });
  await choice(page, "Sort").selectOption("Title");
  scripts.release();
  await expect(page).toHaveURL("/articles?status=draft&sort=title");
  await expect(choice(page, "Sort")).toHaveValue("title");
});

test("a search that is still waiting does not follow the user into an article", async ({
  page,
}) => {
  await page.clock.install();
  await page.goto("/articles?sort=oldest");
  await hydrated(search(page));
  await search(page).fill("sour");
  await link(page, "A first look at sourdough").click();
  await expect(heading(page)).toHaveText("A first look at sourdough");
  await page.clock.runFor(1000);
  await expect(page).toHaveURL("/articles/1");
  await browserGo(page, -1);
  await expect(heading(page)).toHaveText("Articles");
});

const isListingData = (request) =>
  "rsc" in request.headers() && new URL(request.url()).pathname === "/articles";

test("a click on a slow row wins over a search that is still waiting", async ({ page }) => {
  await page.clock.install();
  await page.goto("/articles?sort=oldest");
  await hydrated(search(page));
  const data = await holdRequests(page, (request) => "rsc" in request.headers());
  // A row that is out of sight has not been prefetched, so the listing stays during the wait.
  await page.clock.pauseAt(Date.now() + 60_000);
  await search(page).fill("sour");
  await page.clock.runFor(200);
  await rowTitles(page).last().getByRole("link").dispatchEvent("click");
  await page.clock.runFor(1000);
  await page.clock.resume();
  data.release();
  await expect(page.getByRole("article")).toBeVisible();
  await expect(page).toHaveURL("/articles/20");

  await browserGo(page, -1);
  await expect(count(page)).toHaveText("240 articles");
  await expect(search(page)).toHaveValue("");
});

test("while a filter, a search or a page is slow, the bar runs and the rows are busy", async ({
  page,
}) => {
  await page.goto("/articles");
  await hydrated(search(page));
  const busyRows = page.locator("[aria-busy=true]").getByRole("list", { name: "Articles" });
  for (const [change, url] of [
    [() => choice(page, "Status").selectOption("Published"), "?status=published"],
    [() => link(page, "Next").click(), "?status=published&page=2"],
    [() => search(page).fill("sour"), "?q=sour&status=published"],
  ]) {
    const data = await holdRequests(page, isListingData);
    await change();
    await expect(page.getByRole("progressbar")).toBeAttached();
    await expect(busyRows).toBeVisible();
    await expect(count(page)).toBeHidden();
    await expect(choice(page, "Status")).toHaveValue("published");
    data.release();
    await expect(page).toHaveURL(`/articles${url}`);
    await expect(count(page)).toBeVisible();
    await expect(busyRows).toBeHidden();
    await expect(page.getByRole("progressbar")).not.toBeAttached();
  }
});

test("typing on, or another filter, while a search is on its way loses neither", async ({
  page,
}) => {
  await page.goto("/articles");
  await hydrated(search(page));
  const data = await holdRequests(page, isListingData);
  await search(page).pressSequentially("sour");
  await expect(count(page)).toBeHidden();
  await search(page).pressSequentially(",ten");
  await choice(page, "Status").selectOption("Published");
  data.release();
  await expect(rowTitles(page)).toHaveText(["Ten questions about sourdough"]);
  await expect(search(page)).toHaveValue("sour,ten");
  await expect(page).toHaveURL("/articles?q=sour,ten&status=published");
});

test("filters in capitals work, and rows show the date that they are sorted on", async ({
  page,
}) => {
  for (const [sort, label, direction] of [
    ["Newest", "Created", -1],
    ["Oldest", "Created", 1],
    ["Updated", "Updated", -1],
  ]) {
    await page.goto(`/articles?tag=Guide&status=Published&sort=${sort}`);
    await expect(choice(page, "Tag")).toHaveValue("guide");
    await expect(choice(page, "Status")).toHaveValue("published");
    await expect(page.getByText("Page 1 of 3")).toBeVisible();
    const dates = page.locator("time").filter({ hasText: label });
    await expect(dates).toHaveCount(20);
    const times = await dates.evaluateAll((all) => all.map(({ dateTime }) => Date.parse(dateTime)));
    expect(times).toEqual(times.toSorted((a, b) => direction * (a - b)));
  }
});

test("the header marks the section, on each of its pages", async ({ page }) => {
  const current = page.getByRole("navigation", { name: "Site" }).locator("[aria-current]");
  await page.goto("/articles/1/edit");
  await expect(current).toHaveText("Articles");
  await (await hydrated(link(page, "Guarded"))).click();
  await expect(current).toHaveCount(0);
  await link(page, "Articles").click();
  await expect(current).toHaveText("Articles");
});

test.describe("with JavaScript off", () => {
  test.use({ javaScriptEnabled: false });

  test("every page says that it is needed, and none seems to be loading", async ({ page }) => {
    for (const path of ["", "/1", "/1/edit", "/new"]) {
      await page.goto(`/articles${path}`);
      await expect(page.locator("noscript p")).toBeVisible();
      expect(await page.locator("main").innerText()).toContain("needs JavaScript");
      await expect(page.getByText(/^Loading/)).toBeHidden();
    }
  });
});

test("a slow listing shows that it is loading", async ({ page }) => {
  // The skeleton comes with the prefetch. On a busy machine the network is idle before that starts.
  const prefetched = page.waitForEvent(
    "requestfinished",
    (request) => request.headers()["next-router-segment-prefetch"] === "/articles/__PAGE__",
  );
  await page.goto("/");
  await prefetched;
  const data = await holdRequests(page, (request) => "rsc" in request.headers());
  await link(page, "Articles").click();
  await expect(page.getByText("Loading articles")).toBeAttached();
  data.release();
  await expect(rowTitles(page)).toHaveCount(20);
});

test("an unknown article is a 404, by page load and by link", async ({
  page,
  request,
  id,
  articles,
}) => {
  for (const path of ["999999", "999999/edit", "abc", "0", "01", "1.5/edit", "1/more"]) {
    expect((await request.get(`/articles/${path}`)).status(), path).toBe(404);
  }
  for (const path of ["1", "1/edit", "new"]) {
    expect((await request.get(`/articles/${path}`)).status(), path).toBe(200);
  }
  await page.goto("/articles/999999");
  await expect(heading(page)).toHaveText("Page not found");
  await (await hydrated(link(page, "Go to the articles"))).click();
  await expect(rowTitles(page).first()).toHaveText("Harbour notes");

  await articles.remove(id);
  await link(page, "Harbour notes").click();
  await expect(heading(page)).toHaveText("Page not found");
});

test("a failing database shows the error page, and Try again recovers", async ({
  page,
  server,
  allowedErrors,
}) => {
  // React notes a Suspense that failed on the server as its error 419, and hands the note to the
  // render that Try again starts. It is reported only if that render is not begun afresh.
  allowedErrors.push(/React error #419/);
  await server.db.execute("ALTER TABLE tags RENAME TO mislaid");
  try {
    await page.goto("/articles");
    await expect(heading(page)).toHaveText("Something went wrong");
  } finally {
    await server.db.execute("ALTER TABLE mislaid RENAME TO tags");
  }
  await button(page, "Try again").click();
  await expect(rowTitles(page)).toHaveCount(20);
});
