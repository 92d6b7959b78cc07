import {
  button,
  choice,
  draftOffer,
  expect,
  field,
  heading,
  openEditor,
  releasedDrafts,
  test,
} from "./desk";

/** Gives the draft that a commit left for article 241 to this test's own. */
async function leaveDraftOf(commit, page, id) {
  const [entry] = Object.entries(releasedDrafts[commit]);
  await page.clock.setFixedTime(JSON.parse(entry[1]).savedAt);
  await page.goto("/icon.svg");
  await page.evaluate(
    (moved) => localStorage.setItem(...moved),
    entry.map((text) => text.replace(/:241\b/, `:${id}`)),
  );
}

test("drafts of the first release are offered and restored whole", async ({
  page,
  articles,
  prompts,
}) => {
  prompts.accept = true;
  const storage = releasedDrafts.f7c5e1c;
  const { savedAt } = JSON.parse(Object.values(storage)[0]);
  await page.clock.setFixedTime(savedAt + 2.5 * 3_600_000);
  await page.goto("/icon.svg");
  await page.evaluate((items) => Object.assign(localStorage, items), storage);

  await openEditor(page, 1);
  await expect(draftOffer(page)).toContainText("2 hours ago");
  await expect(draftOffer(page)).not.toContainText("incomplete");
  await button(draftOffer(page), "Restore").click();
  await expect(field(page, "Title")).toHaveValue("An edit, not yet saved");
  await expect(field(page, "Body")).toHaveValue("First line\n\n<b>שלום</b> 👩‍👩‍👧");
  await expect(choice(page, "Status")).toHaveValue("review");
  await expect(field(page, "Tags")).toHaveValue("Été, two");

  await openEditor(page);
  await button(draftOffer(page), "Restore").click();
  await expect(field(page, "Body")).toHaveValue("Its body");
  await button(page, "Save").click();
  await expect(heading(page)).toHaveText("A new article, not yet saved");
  expect(await articles.addedTitles()).toEqual(["A new article, not yet saved"]);
});

test("a draft with the whole article in it is merged, and only where it was edited", async ({
  page,
  articles,
}) => {
  // It changed the body "a b c" to "A b c".
  const id = await articles.add({ body: "a\nb\nc" });
  await leaveDraftOf("310c648", page, id);
  await articles.change(id, { body: "a\nb\nC", status: "published" });

  await openEditor(page, id);
  await button(draftOffer(page), "Restore").click();
  await expect(field(page, "Body")).toHaveValue("A\nb\nc");
  await expect(choice(page, "Status")).toHaveValue("published");
  await choice(page, "Status").selectOption("Draft");
  await button(page, "Save").click();
  await expect(page).toHaveURL(`/articles/${id}`);
  expect(await articles.find(id)).toMatchObject({ body: "A\nb\nC", status: "draft" });
});

test("a draft from the middle of a merge comes back with its typed passage", async ({
  page,
  articles,
}) => {
  const id = await articles.add({ body: "a\nb\nc" });
  await leaveDraftOf("1a2ea0e", page, id);
  await articles.change(id, { body: "a\ntheirs\nC" });

  await openEditor(page, id);
  await button(draftOffer(page), "Restore").click();
  await expect(field(page, "Merged passage 1")).toHaveValue("ours");
  await button(page, "Save merged").click();
  await expect(page).toHaveURL(`/articles/${id}`);
  expect(await articles.find(id)).toMatchObject({ body: "A\nours\nC" });
});
