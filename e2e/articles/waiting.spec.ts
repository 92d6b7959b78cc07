// Drafts, as seen from outside the editor.
import { answer, hydrated } from "../support/browser";
import {
  button,
  draftOffer,
  editorReady,
  expect,
  expectDraftTitles,
  field,
  heading,
  link,
  openEditor,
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
    /^Harbour notesUnsaved changes, /,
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

test("Delete says that it takes its article's draft along, and takes no other", async ({
  page,
  id,
  articles,
}) => {
  await leaveDraft(page, await articles.add(), "Kept");
  await leaveDraft(page, id, "Gone");
  await page.goto(`/articles/${id}`);
  await (await hydrated(button(page, "Delete"))).click();
  await expect(page.getByRole("alertdialog")).toContainText("You have unsaved text for it");
  await button(page.getByRole("alertdialog"), "Delete").click();
  await expect(heading(page)).toHaveText("Articles");
  await expectDraftTitles(page, ["Kept"]);
});
