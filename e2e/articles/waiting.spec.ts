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

test("Delete takes its article's draft along, and no other", async ({ page, id, articles }) => {
  await leaveDraft(page, await articles.add(), "Kept");
  await leaveDraft(page, id, "Gone");
  await page.goto(`/articles/${id}`);
  await (await hydrated(button(page, "Delete"))).click();
  await button(page.getByRole("alertdialog"), "Delete").click();
  await expect(heading(page)).toHaveText("Articles");
  await expectDraftTitles(page, ["Kept"]);
});
