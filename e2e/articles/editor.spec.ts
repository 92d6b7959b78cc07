import { answer, browserGo, hydrated, leaveDialog, tabHistory } from "../support/browser";
import { countRenders } from "../support/renders.mjs";
import { withAndWithoutNavigationApi } from "../support/test";
import {
  button,
  choice,
  draftOffer,
  editFromArticle,
  editorReady,
  expect,
  expectDraftTitles,
  field,
  form,
  heading,
  holdRequests,
  link,
  openEditor,
  rowTitles,
  saveState,
  test,
} from "./desk";

test("type, Back, Stay, Save, restart the server: the change is still there", async ({
  page,
  server,
  articles,
}) => {
  const sample = await articles.find(1);
  await page.goto("/");
  await (await hydrated(link(page, "Try the editor"))).click();
  await field(page, "Title").fill("Kept over a restart");
  await expect(saveState(page)).toHaveText("Unsaved changes");
  await browserGo(page, -1);
  await answer(page, "Stay");
  await expect(page).toHaveURL("/articles/1/edit?or=new");
  await expect(field(page, "Title")).toHaveValue("Kept over a restart");
  await button(page, "Save").click();
  await expect(heading(page)).toHaveText("Kept over a restart");

  await server.kill();
  await server.start();
  await page.reload();
  await expect(heading(page)).toHaveText("Kept over a restart");
  await articles.change(1, { title: sample.title });
});

test("with no sample article, “Try the editor” opens a new one", async ({ page, server }) => {
  await server.db.execute("UPDATE articles SET id = 0 WHERE id = 1");
  try {
    await page.goto("/");
    const href = await link(page, "Try the editor").getAttribute("href");
    await (await hydrated(link(page, "Try the editor"))).click();
    await expect(heading(page)).toHaveText("New article");
    await browserGo(page, -1);
    await expect(page).toHaveURL("/");
    await page.goto(href);
    await expect(heading(page)).toHaveText("New article");
  } finally {
    await server.db.execute("UPDATE articles SET id = 1 WHERE id = 0");
  }
});

test("bad input gets a message beside its field, and all text stays", async ({
  page,
  articles,
}) => {
  await openEditor(page);
  await field(page, "Title").fill(" \u200b ");
  await field(page, "Body").fill("A body worth keeping");
  await choice(page, "Status").selectOption("In review");
  await field(page, "Tags").fill("One, two");
  await button(page, "Save").click();
  await expect(field(page, "Title")).toHaveAccessibleDescription("Give the article a title.");
  await expect(field(page, "Title")).toBeFocused();
  await expect(field(page, "Body")).toHaveValue("A body worth keeping");
  await expect(choice(page, "Status")).toHaveValue("review");
  await expect(field(page, "Tags")).toHaveValue("One, two");
  expect(await articles.addedTitles()).toEqual([]);

  await field(page, "Title").fill("Now titled");
  await page.keyboard.press("Enter");
  await expect(heading(page)).toHaveText("Now titled");
  await expect(page.getByRole("article")).toContainText(/In review.*#one#two/);
});

withAndWithoutNavigationApi(() => {
  test("every way out of the editor asks, and Stay keeps everything", async ({
    page,
    id,
    prompts,
  }) => {
    await editFromArticle(page, id);
    await field(page, "Body").fill("Unsaved");
    const before = await tabHistory(page);
    const ways = ["Cancel", "Back to articles", "Articles", "Guarded"].map(
      (name) => () => link(page, name).click(),
    );
    for (const leave of [...ways, () => browserGo(page, -1)]) {
      await leave();
      await answer(page, "Stay");
      await expect(field(page, "Body")).toHaveValue("Unsaved");
      expect(await tabHistory(page)).toEqual(before);
    }
    await page.evaluate(() => location.reload());
    await expect.poll(() => prompts.seen).toEqual(["beforeunload"]);
    await expect(field(page, "Body")).toHaveValue("Unsaved");
  });

  test("Leave discards the text, its messages and its draft, also in a hidden page", async ({
    page,
    id,
  }) => {
    await editFromArticle(page, id);
    const trips = [
      [() => link(page, "Articles").click(), () => browserGo(page, -1)],
      [() => browserGo(page, -1), () => browserGo(page, 1)],
      [() => link(page, "Cancel").click(), () => link(page, "Edit").click()],
    ];
    for (const [leave, comeBack] of trips) {
      await field(page, "Title").fill("");
      await field(page, "Body").fill("Thrown away");
      await button(page, "Save").click();
      await expect(form(page)).toContainText("Give the article a title.");
      await leave();
      await answer(page, "Leave");
      await expect(form(page)).toBeHidden();
      await comeBack();
      await expect(field(page, "Title")).toHaveValue("Harbour notes");
      await expect(field(page, "Body")).toHaveValue("Low tide at six.");
      await expect(form(page)).not.toContainText(/Give the article|Unsaved/);
      await expect(draftOffer(page)).toBeHidden();
      await expectDraftTitles(page, []);
    }
  });
});

test("a form edited back to its saved values is clean", async ({ page, id }) => {
  await openEditor(page, id);
  await field(page, "Title").fill("Other");
  await choice(page, "Status").selectOption("Published");
  await expectDraftTitles(page, ["Other"]);
  await field(page, "Title").fill("Harbour notes");
  await expect(saveState(page)).toHaveText("Unsaved changes");
  await choice(page, "Status").selectOption("Draft");
  await expect(saveState(page)).toBeEmpty();
  await expectDraftTitles(page, []);
  await link(page, "Articles").click();
  await expect(heading(page)).toHaveText("Articles");
});

for (const isNew of [false, true]) {
  test(`text typed into ${isNew ? "a new" : "an"} article before the scripts load is kept and guarded`, async ({
    page,
    id,
  }) => {
    const scripts = await holdRequests(page, (request) => request.resourceType() === "script");
    await page.goto(`/articles/${isNew ? "new" : `${id}/edit`}`, { waitUntil: "commit" });
    await field(page, "Body").fill("Early body");
    await choice(page, "Status").selectOption("Published");
    await field(page, "Title").fill("Early title");
    await page.keyboard.press("Enter");
    scripts.release();

    await expect(saveState(page)).toHaveText("Unsaved changes");
    await link(page, "Articles").click();
    await answer(page, "Stay");
    await expect(field(page, "Title")).toHaveValue("Early title");
    await expect(field(page, "Body")).toHaveValue("Early body");
    await expect(choice(page, "Status")).toHaveValue("published");
    await expectDraftTitles(page, ["Early title"]);
  });
}

test("a second edit starts from the saved text, and a second new article from nothing", async ({
  page,
  articles,
}) => {
  await page.goto("/articles");
  for (const title of ["First", "Second"]) {
    await (await hydrated(link(page, "New article"))).click();
    await expect(field(page, "Title")).toHaveValue("");
    await field(page, "Title").fill(title);
    await button(page, "Save").click();
    await expect(heading(page)).toHaveText(title);
    for (const [from, to] of [
      [title, `${title}!`],
      [`${title}!`, title],
    ]) {
      await link(page, "Edit").click();
      await expect(field(page, "Title")).toHaveValue(from);
      await expect(saveState(page)).toBeEmpty();
      await field(page, "Title").fill(to);
      await button(page, "Save").click();
      await expect(heading(page)).toHaveText(to);
    }
    await link(page, "Back to articles").click();
    await expect(rowTitles(page).first()).toHaveText(title);
  }
  expect((await articles.addedTitles()).sort()).toEqual(["First", "Second"]);
});

test("a clean editor that was kept hidden shows someone else's change", async ({
  page,
  id,
  articles,
}) => {
  await editFromArticle(page, id);
  await link(page, "Cancel").click();
  await expect(heading(page)).toHaveText("Harbour notes");
  await articles.change(id, { title: "Changed elsewhere" });
  await link(page, "Edit").click();
  await expect(field(page, "Title")).toHaveValue("Changed elsewhere");
  await expect(saveState(page)).toBeEmpty();
});

test("the guard turning on renders only the form, and further typing nothing", async ({
  page,
  id,
}) => {
  await page.addInitScript(countRenders);
  await page.goto(`/articles/${id}/edit`, { waitUntil: "networkidle" });
  await editorReady(page);
  const takeRenders = () => page.evaluate("takeRenders()");
  expect((await takeRenders()).outside).toBeGreaterThan(0);

  await field(page, "Title").press("A");
  await expect(saveState(page)).toHaveText("Unsaved changes");
  const first = await takeRenders();
  expect(first.inside).toBeGreaterThan(0);
  expect(first.outside).toBe(0);

  await page.keyboard.type(" long title ");
  await expectDraftTitles(page, ["A long title Harbour notes"]);
  expect(await takeRenders()).toEqual({ inside: 0, outside: 0 });
});

test("an article is written, kept, saved and deleted by keyboard alone", async ({
  page,
  articles,
}) => {
  const { keyboard } = page;
  async function tabTo(target) {
    await hydrated(target);
    for (let presses = 0; presses < 25; presses++) {
      if (await target.evaluate((node) => node === document.activeElement)) return;
      await keyboard.press("Tab");
    }
    await expect(target).toBeFocused();
  }
  async function use(target) {
    await tabTo(target);
    await keyboard.press("Enter");
  }

  await page.goto("/articles");
  await use(link(page, "New article"));
  await tabTo(field(page, "Title"));
  await keyboard.type("By keys");
  await use(link(page, "Cancel"));
  await expect(button(leaveDialog(page), "Stay")).toBeFocused();
  await keyboard.press("Escape");
  await expect(link(page, "Cancel")).toBeFocused();
  await use(button(page, "Save"));
  await expect(heading(page)).toHaveText("By keys");

  await use(button(page, "Delete"));
  await expect(button(leaveDialog(page), "Cancel")).toBeFocused();
  await use(button(leaveDialog(page), "Delete"));
  await expect(heading(page)).toHaveText("Articles");
  expect(await articles.addedTitles()).toEqual([]);
});
