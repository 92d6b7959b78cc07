import { answer, hydrated, leaveDialog } from "../support/browser";
import {
  button,
  choice,
  draftOffer,
  editFromArticle,
  expect,
  expectDraftTitles,
  field,
  heading,
  holdRequests,
  link,
  notice,
  openEditor,
  rowTitles,
  saveProblem,
  saveState,
  storedDrafts,
  test,
} from "./desk";

const passage = (page, name) => page.getByRole("group", { name, exact: true });
const version = (scope, whose) => scope.getByRole("region", { name: `${whose} version` });
const expectStored = async (articles, id, content) =>
  expect(await articles.find(id)).toMatchObject(content);

/** Opens an article of the lines a, b and c, types `mine`, and has someone else store `theirs`. */
async function race({ page, articles }, mine, theirs) {
  const id = await articles.add({ body: "a\nb\nc" });
  await editFromArticle(page, id);
  await field(page, "Body").fill(mine);
  await articles.change(id, { body: theirs });
  return id;
}

test("changes that do not overlap are stored by one Save, and the writer is told", async ({
  page,
  articles,
}) => {
  const id = await race({ page, articles }, "A\nb\nc", "a\nb\nC");
  await field(page, "Tags").fill("sea, mine");
  await choice(page, "Status").selectOption("Published");
  await articles.change(id, { title: "Retitled", tags: ["theirs"] });
  await button(page, "Save").click();
  await expect(heading(page)).toHaveText("Retitled");
  await expect(notice(page)).toContainText("Saved. Someone else’s changes were merged in.");
  await expectStored(articles, id, {
    body: "A\nb\nC",
    status: "published",
    tags: ["theirs", "mine"],
  });
  await expectDraftTitles(page, []);

  await link(page, "Edit").click();
  await expect(field(page, "Body")).toHaveValue("A\nb\nC");
  await expect(notice(page)).toBeHidden();
  await field(page, "Body").fill("A\nB\nC");
  await button(page, "Save").click();
  await expect(notice(page).getByRole("paragraph")).toHaveText("Saved.");
  await expectStored(articles, id, { title: "Retitled", body: "A\nB\nC" });
});

test("only overlapping passages are shown, marked, to pick or edit, and a third save is kept", async ({
  page,
  articles,
}) => {
  const text = (...paragraphs) => paragraphs.join("\n\n");
  const id = await articles.add({ body: text("One", "Tide at six", "Three", "Four", "Five") });
  await editFromArticle(page, id);
  await field(page, "Title").fill("My notes");
  await field(page, "Body").fill(text("One!", "Tide at seven", "Three", "Four", "Five", "Mine"));
  const theirs = ["One", "Tide at eight", "Three", "Four!", "Five", "Theirs"];
  await articles.change(id, { title: "Their notes", body: text(...theirs) });
  await button(page, "Save").click();

  const tide = passage(page, "passage 1");
  await expect(version(tide, "Your").locator("mark")).toHaveText("seven");
  await expect(version(tide, "Their").locator("mark")).toHaveText("eight");
  await expect(version(page, "Their")).toHaveText([/Their notes$/, /Tide at eight$/, /Theirs$/]);

  await button(passage(page, "title"), "Theirs").click();
  await button(page, "Save merged").click();
  await expect(tide).toContainText("Pick one");
  await expect(button(tide, "Yours")).toBeFocused();
  await page.keyboard.press("Enter");
  await field(page, "Merged passage 1").fill("Tide at seven or eight");
  await button(passage(page, "passage 2"), "Both").click();
  await field(page, "Tags").fill("sea, late");
  await articles.change(id, { body: text(...theirs.with(2, "Three, by a third")) });
  await button(page, "Save merged").click();

  await expect(heading(page)).toHaveText("Their notes");
  await expectStored(articles, id, {
    body: text(
      "One!",
      "Tide at seven or eight",
      "Three, by a third",
      "Four!",
      "Five",
      "Theirs",
      "Mine",
    ),
    tags: ["sea", "late"],
  });
  await expectDraftTitles(page, []);
});

test("a third save on the passage itself is asked about, with the writer's edit kept", async ({
  page,
  articles,
}) => {
  const id = await race({ page, articles }, "a\nmine\nc", "a\ntheirs\nC");
  await button(page, "Save").click();
  await button(page, "Yours").click();
  await field(page, "Merged passage 1").fill("ours");
  await articles.change(id, { body: "a\nthird\nC" });
  await button(page, "Save merged").click();
  await expect(version(page, "Their")).toContainText("third");
  await expect(page.getByRole("textbox", { name: "You wrote this" })).toHaveValue("ours");
  await button(page, "Both").click();
  await button(page, "Save merged").click();
  await expect(page).toHaveURL(`/articles/${id}`);
  await expectStored(articles, id, { body: "a\nthird\nmine\nC" });
});

test("Save and leave merges, and stays where passages overlap", async ({ page, articles }) => {
  const id = await race({ page, articles }, "A\nb\nc", "a\nb\nC");
  await link(page, "Articles").click();
  await answer(page, "Save and leave");
  await expect(rowTitles(page)).toHaveCount(20);
  await expect(notice(page)).toContainText("merged in");
  await expectStored(articles, id, { body: "A\nb\nC" });

  await race({ page, articles }, "a\nmine\nc", "a\ntheirs\nc");
  await link(page, "Articles").click();
  await button(leaveDialog(page), "Save and leave").click();
  await expect(leaveDialog(page).getByRole("alert")).toContainText("Stay here to merge");
  await answer(page, "Stay");
  await expect(version(page, "Their")).toContainText("theirs");
  await expect(version(page, "Their")).toBeInViewport();
  await page.keyboard.press("Tab");
  await expect(version(page, "Your")).toBeFocused();
});

test("an empty merged title gets its message, and trying another pick keeps what was typed", async ({
  page,
  id,
  articles,
}) => {
  await editFromArticle(page, id);
  await field(page, "Title").fill("Mine");
  await articles.change(id, { title: "Theirs" });
  await button(page, "Save").click();
  await button(page, "Yours").click();
  const merged = field(page, "Merged title");
  await merged.fill("");
  await button(page, "Save merged").click();
  await expect(merged).toHaveAccessibleDescription("Give the article a title.");
  await expect(merged).toBeFocused();
  await expect(field(page, "Title")).not.toHaveAttribute("aria-invalid");

  await merged.fill("Ours");
  await expect(merged).not.toHaveAttribute("aria-invalid");
  await button(page, "Theirs").click();
  await expect(merged).toHaveValue("Theirs");
  await button(page, "Edited").click();
  await button(page, "Save merged").click();
  await expect(heading(page)).toHaveText("Ours");
});

test("text typed during a merged save stays unsaved, and saving it undoes nobody's change", async ({
  page,
  articles,
}) => {
  const id = await race({ page, articles }, "A\nb\nc", "a\nb\nC");
  const saves = await holdRequests(page);
  await button(page, "Save").click();
  await expect(saveState(page)).toHaveText("Saving…");
  await field(page, "Body").fill("A, and more\nb\nc");
  saves.release();
  await expect(saveState(page)).toHaveText("Unsaved changes");
  await expectStored(articles, id, { body: "A\nb\nC" });
  await button(page, "Save").click();
  await expect(page).toHaveURL(`/articles/${id}`);
  await expectStored(articles, id, { body: "A, and more\nb\nC" });
});

test("a change that was merged into the open form can be taken back", async ({
  page,
  articles,
}) => {
  const id = await articles.add({ body: "a\nb\nc" });
  // By page load, as only an input from the server's HTML follows its default value.
  await openEditor(page, id);
  await field(page, "Body").fill("A\nb\nc");
  await articles.change(id, { title: "Theirs" });
  const saves = await holdRequests(page);
  await button(page, "Save").click();
  await field(page, "Body").fill("A, and more\nb\nc");
  saves.release();
  await expect(field(page, "Title")).toHaveValue("Theirs");
  await field(page, "Title").fill("Harbour notes");
  await button(page, "Save").click();
  await expect(page).toHaveURL(`/articles/${id}`);
  await expectStored(articles, id, { title: "Harbour notes", body: "A, and more\nb\nc" });
});

test("a draft that is older than the article is merged, however often it was restored", async ({
  page,
  articles,
  prompts,
}) => {
  prompts.accept = true;
  const id = await race({ page, articles }, "A\nb\nc", "a\nb\nC");
  for (let reloads = 0; reloads < 2; reloads++) {
    await page.reload();
    await expect(draftOffer(page)).toContainText("older than the saved version");
    await button(draftOffer(page), "Restore").click();
    await expect(field(page, "Body")).toHaveValue("A\nb\nc");
  }
  await button(page, "Save").click();
  await expect(notice(page)).toContainText("merged in");
  await expectStored(articles, id, { body: "A\nb\nC" });
});

test("bodies that would take too long to merge are shown whole, with the three choices", async ({
  page,
  articles,
}) => {
  const same = "la\n".repeat(1000);
  const id = await articles.add({ body: same });
  await openEditor(page, id);
  await field(page, "Body").fill(`Mine\n${same}`);
  await articles.change(id, { body: `${same}Theirs` });
  await button(page, "Save").click();
  await expect(saveProblem(page)).toContainText("Someone else changed this article");
  await expect(version(page, "Their")).toContainText("Harbour notes");
  await expect(button(page, "Save merged")).toBeHidden();
  await button(page, "Keep mine").click();
  await answer(page, "Discard their changes");
  await expect(page).toHaveURL(`/articles/${id}`);
  await expectStored(articles, id, { body: `Mine\n${same}` });
});

test("a field that the writer did not edit is never written, however often they save", async ({
  page,
  id,
  articles,
}) => {
  const saves = await holdRequests(page);
  await editFromArticle(page, id);
  await field(page, "Title").fill("Mine");
  const theirs = { body: "Low tide at six.\nTheir paragraph", status: "published" };
  await articles.change(id, theirs);
  const sent = page.waitForRequest((request) => request.method() === "POST");
  await page.keyboard.press("Control+s");
  await expect(saveState(page)).toHaveText("Saving…");
  await expect.poll(() => saves.count).toBe(1);
  await page.keyboard.type(", and more");
  saves.release();
  await expect(saveState(page)).toHaveText("Unsaved changes");
  await button(page, "Save").click();
  await expect(heading(page)).toHaveText("Mine, and more");
  await expectStored(articles, id, theirs);
  expect((await sent).postData()).not.toMatch(/body|status|tags/);
});

test("a restored edit that is taken back is not written", async ({ page, articles, prompts }) => {
  prompts.accept = true;
  const id = await race({ page, articles }, "a\nmine\nc", "theirs\nb\nc");
  await field(page, "Title").fill("Mine");
  await page.reload();
  await button(draftOffer(page), "Restore").click();
  await expect(field(page, "Body")).toHaveValue("a\nmine\nc");
  await field(page, "Body").fill("a\nb\nc");
  await button(page, "Save").click();
  await expect(heading(page)).toHaveText("Mine");
  await expectStored(articles, id, { body: "theirs\nb\nc" });
});

test("after a failed “Save merged” the picks still show, and are what the next Save stores", async ({
  page,
  context,
  articles,
}) => {
  const id = await race({ page, articles }, "A\nmine\nc", "a\ntheirs\nc");
  await button(page, "Save").click();
  await button(page, "Theirs").click();
  await context.setOffline(true);
  await button(page, "Save merged").click();
  await expect(saveProblem(page)).toContainText("You are offline.");
  await context.setOffline(false);
  await expect(button(page, "Theirs")).toHaveAttribute("aria-pressed", "true");
  await expect(field(page, "Merged passage 1")).toHaveValue("theirs");
  await button(page, "Save").click();
  await expect(page).toHaveURL(`/articles/${id}`);
  await expectStored(articles, id, { body: "A\ntheirs\nc" });
});

test("after “Use theirs” and Cancel, the article and the listing show their version", async ({
  page,
  id,
  articles,
}) => {
  await page.goto("/articles");
  await (await hydrated(link(page, "Harbour notes"))).click();
  await link(page, "Edit").click();
  await field(page, "Title").fill("Mine");
  await articles.change(id, { title: "Theirs" });
  await button(page, "Save").click();
  await button(page, "Use theirs").click();
  await answer(page, "Discard my changes");
  await link(page, "Cancel").click();
  await expect(heading(page)).toHaveText("Theirs");
  await link(page, "Back to articles").click();
  await expect(rowTitles(page).first()).toHaveText("Theirs");
});

test("on a phone, a long merged title shows all its lines", async ({ page, id, articles }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openEditor(page, id);
  await field(page, "Title").fill("A title that is far too long for one line of a phone, or two");
  await articles.change(id, { title: "Theirs" });
  await button(page, "Save").click();
  await button(page, "Yours").click();
  const hidden = ({ scrollHeight, clientHeight }) => scrollHeight - clientHeight;
  expect(await field(page, "Merged title").evaluate(hidden)).toBe(0);
});

test.describe("text typed into a merged passage", () => {
  let id = null;
  test.beforeEach(async ({ page, articles, prompts }) => {
    prompts.accept = true;
    id = await race({ page, articles }, "a\nmine\nc", "a\ntheirs\nC");
    await button(page, "Save").click();
    await button(page, "Yours").click();
    await field(page, "Merged passage 1").fill("carefully worded");
  });
  const merged = (page) => page.getByRole("textbox", { name: /^Merged passage|^You wrote this/ });
  async function expectNewArticle(page, articles) {
    await expect(page).toHaveURL(`/articles/${id + 1}`);
    await expectStored(articles, id + 1, { body: "a\ncarefully worded\nc" });
    expect(await storedDrafts(page)).toEqual([]);
  }

  test("comes back with its draft, however often", async ({ page, articles }) => {
    for (let reloads = 0; reloads < 2; reloads++) {
      await page.reload();
      await button(draftOffer(page), "Restore").click();
      await expect(field(page, "Merged passage 1")).toHaveValue("carefully worded");
    }
    await button(page, "Save").click();
    await expect(page).toHaveURL(`/articles/${id}`);
    await expectStored(articles, id, { body: "a\ncarefully worded\nC" });
    expect(await storedDrafts(page)).toEqual([]);
  });

  test("is guarded when nothing else is unsaved", async ({ page }) => {
    await field(page, "Body").fill("a\nb\nc");
    await link(page, "Articles").click();
    await answer(page, "Stay");
    await expect(merged(page)).toHaveValue("carefully worded");
  });

  test("goes into the new article of “Keep both”", async ({ page, articles }) => {
    await button(page, "Keep both").click();
    await expectNewArticle(page, articles);
    await expectStored(articles, id, { body: "a\ntheirs\nC" });
  });

  for (const reloads of [false, true]) {
    test(`outlives its article${reloads ? ", and a reload" : ""}`, async ({ page, articles }) => {
      await articles.remove(id);
      await button(page, "Save merged").click();
      await expect(saveProblem(page)).toContainText("Someone deleted this article");
      if (reloads) {
        await page.reload();
        await button(draftOffer(page), "Restore").click();
      }
      await expect(merged(page)).toHaveValue("carefully worded");
      await button(page, reloads ? "Save" : "Keep it as a new article").click();
      await expectNewArticle(page, articles);
    });
  }
});
