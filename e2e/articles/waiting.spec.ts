// Drafts, as seen from outside the editor.
import { answer, hydrated } from "../support/browser";
import {
  button,
  choice,
  draftOffer,
  editorReady,
  expect,
  expectDraftTitles,
  field,
  heading,
  link,
  notice,
  openEditor,
  rowTitles,
  test,
  waitingDrafts,
} from "./desk";

const markedRows = (page) =>
  page.getByRole("listitem").filter({ hasText: "Unsaved text" }).getByRole("heading");
const listing = "/articles?tag=quay";

async function leaveDraft(page, id, title) {
  await openEditor(page, id);
  await field(page, "Title").fill(title);
  await page.reload();
  await expect(draftOffer(page)).toBeVisible();
}

test.beforeEach(({ prompts }) => {
  prompts.accept = true;
});

test("the listing marks the row of a waiting draft, until that is answered", async ({
  page,
  articles,
}) => {
  const id = await articles.add({ title: "North quay", tags: ["quay"] });
  await articles.add({ title: "South quay", tags: ["quay"] });
  await leaveDraft(page, id, "North pier");
  await page.goto(listing);
  await expect(markedRows(page)).toHaveText(["North quay"]);

  await link(page, "Edit North quay").click();
  await editorReady(page);
  await button(draftOffer(page), "Restore").click();
  await link(page, "Cancel").click();
  await answer(page, "Leave");
  await expect(link(page, "Edit North quay")).toBeVisible();
  await expect(markedRows(page)).toHaveCount(0);
});

test("the listing leads to the drafts of a new article and a deleted one, and Discard has Undo", async ({
  page,
  id,
  articles,
}) => {
  await leaveDraft(page, undefined, "Not yet an article");
  await openEditor(page, id);
  await field(page, "Body").fill("Outlives its article");
  await articles.remove(id);
  await page.clock.setFixedTime(Date.now() + 5.5 * 60_000);
  await page.goto("/articles");
  await expect(waitingDrafts(page)).toHaveText([
    /^Harbour notesUnsaved changes to a deleted article, /,
    /^Not yet an articleUnsaved new article, 5 minutes ago/,
  ]);

  await button(page, "Discard Not yet an article").click();
  await expect(button(page, "Undo Not yet an article")).toBeFocused();
  await page.keyboard.press("Enter");
  await link(page, "Open Not yet an article").click();
  await button(draftOffer(page), "Restore").click();
  await button(page, "Save").click();
  await expect(heading(page)).toHaveText("Not yet an article");
  await link(page, "Back to articles").click();
  await expect(waitingDrafts(page)).toHaveCount(1);

  await link(page, "Open Harbour notes").click();
  await expect(heading(page)).toHaveText("This article was deleted");
  await button(draftOffer(page), "Restore").click();
  await button(page, "Save").click();
  await expect(page.getByRole("article")).toContainText(/Harbour notes.*Outlives its article/);
  await link(page, "Back to articles").click();
  await expect(heading(page)).toHaveText("Articles");
  await expect(waitingDrafts(page)).toHaveCount(0);
});

test("the mark follows what another tab types", async ({ page, context, articles }) => {
  const id = await articles.add({ title: "North quay", tags: ["quay"] });
  await page.goto(listing);
  await hydrated(link(page, "Edit North quay"));
  const editor = await context.newPage();
  await openEditor(editor, id);
  await field(editor, "Title").fill("North pier");
  await expect(markedRows(page)).toHaveText(["North quay"]);
  await field(editor, "Title").fill("North quay");
  await expect(markedRows(page)).toHaveCount(0);
});

test("the drafts of two new articles have a row each, and Discard deletes one", async ({
  page,
}) => {
  await leaveDraft(page, undefined, "First idea");
  await leaveDraft(page, undefined, "Second idea");
  await page.goto("/articles");
  await expect(waitingDrafts(page)).toHaveText([/^Second idea/, /^First idea/]);
  await button(page, "Discard Second idea").click();
  await expect(waitingDrafts(page)).toHaveText([/^Second ideaDiscarded/, /^First ideaUnsaved/]);
  await expectDraftTitles(page, ["First idea"]);
});

test("a draft of only the title brings its deleted article back whole", async ({
  page,
  articles,
}) => {
  const content = { body: "Its only copy", status: "review", tags: ["quay", "sea"] };
  const id = await articles.add(content);
  await leaveDraft(page, id, "Retitled");
  await articles.remove(id);
  await page.goto("/articles");
  await expect(waitingDrafts(page)).toHaveText([/^RetitledUnsaved changes to a deleted article/]);

  const response = await page.goto(`/articles/${id}/edit`);
  expect(response.status()).toBe(404);
  expect(await response.text()).not.toContain(content.body);
  await button(draftOffer(page), "Restore").click();
  await expect(field(page, "Title")).toHaveValue("Retitled");
  await expect(field(page, "Body")).toHaveValue(content.body);
  await expect(choice(page, "Status")).toHaveValue("review");
  await button(page, "Save").click();
  await expect(heading(page)).toHaveText("Retitled");
  expect(await articles.find(id + 1)).toMatchObject(content);
});

test("Delete from a stale page says so, keeps the draft, and Undo brings the latest text back", async ({
  page,
  context,
  id,
  articles,
}) => {
  await leaveDraft(page, id, "Kept");
  await page.goto(`/articles/${id}`);
  await (await hydrated(button(page, "Delete"))).click();
  await expect(page.getByRole("alertdialog")).toContainText("Your unsaved text for it stays");
  await articles.change(id, { title: "Rewritten since" });
  const latest = await articles.find(id);
  await button(page.getByRole("alertdialog"), "Delete").click();
  await expect(notice(page)).toContainText("Deleted, with changes that you had not seen.");
  await expect(waitingDrafts(page)).toContainText(["deleted article"]);
  expect(await articles.find(id)).toBeUndefined();

  await context.setOffline(true);
  await button(notice(page), "Undo").click();
  await expect(notice(page)).toContainText("Not brought back. You are offline.");
  await context.setOffline(false);
  await button(notice(page), "Undo").click();
  await expect(rowTitles(page).first()).toHaveText("Rewritten since");
  await expect(waitingDrafts(page)).toHaveText([/^KeptUnsaved changes, /]);
  expect(await articles.find(id)).toEqual(latest);
});
