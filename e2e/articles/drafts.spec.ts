import { answer, devtools } from "../support/browser";
import {
  button,
  choice,
  draftOffer,
  editorReady,
  expect,
  expectDraftTitles,
  field,
  form,
  heading,
  holdRequests,
  link,
  openEditor,
  releasedDrafts,
  saveProblem,
  saveState,
  storedDrafts,
  test,
} from "./desk";

async function typeDraft(page, id, title) {
  await openEditor(page, id);
  await field(page, "Title").fill(title);
}

async function restore(page, title) {
  await button(draftOffer(page), "Restore").click();
  await expect(field(page, "Title")).toHaveValue(title);
}

test("a reload through the prompt loses nothing, however often, until the text is saved", async ({
  page,
  id,
  prompts,
}) => {
  prompts.accept = true;
  await typeDraft(page, id, "Typed just now");
  await choice(page, "Status").selectOption("Published");
  for (let reloads = 0; reloads < 2; reloads++) {
    await page.reload();
    await expect(draftOffer(page)).toContainText("less than a minute ago");
    await expect(field(page, "Title")).toHaveValue("Harbour notes");
  }
  expect(prompts.seen).toEqual(["beforeunload"]);

  await restore(page, "Typed just now");
  await expect(choice(page, "Status")).toHaveValue("published");
  await link(page, "Articles").click();
  await answer(page, "Stay");
  await button(page, "Save").click();
  await expect(heading(page)).toHaveText("Typed just now");
  await openEditor(page, id);
  await expect(draftOffer(page)).toBeHidden();
  expect(await storedDrafts(page)).toEqual([]);
});

test("a crashed renderer loses no text", async ({ context, id }) => {
  const [doomed, witness] = [await context.newPage(), await context.newPage()];
  await witness.goto("/icon.svg");
  await typeDraft(doomed, id, "Before the crash");
  await expectDraftTitles(witness, ["Before the crash"]);
  await witness.close();
  const crashed = doomed.waitForEvent("crash");
  (await devtools(doomed)).send("Page.crash").catch(() => {});
  await crashed;

  const tab = await context.newPage();
  await openEditor(tab, id);
  await restore(tab, "Before the crash");
});

test("a closed tab's draft shows its age, belongs to its article, and can be discarded", async ({
  page,
  context,
  id,
}) => {
  await typeDraft(page, id, "From a closed tab");
  await page.close();

  const tab = await context.newPage();
  await tab.clock.setFixedTime(Date.now() + 3.5 * 3_600_000);
  await openEditor(tab, 1);
  await expect(draftOffer(tab)).toBeHidden();
  await openEditor(tab, id);
  await expect(draftOffer(tab)).toContainText("3 hours ago");
  await button(draftOffer(tab), "Discard").click();
  await expect(draftOffer(tab)).toBeHidden();
  await expect(field(tab, "Title")).toBeFocused();
  expect(await storedDrafts(tab)).toEqual([]);
});

test("two tabs on one article do not wipe each other's drafts", async ({ page, context, id }) => {
  await typeDraft(page, id, "First tab");
  await expectDraftTitles(page, ["First tab"]);
  const second = await context.newPage();
  await typeDraft(second, id, "Second tab");
  await expectDraftTitles(second, ["First tab", "Second tab"]);

  await button(draftOffer(second), "Discard").click();
  await expectDraftTitles(second, ["First tab", "Second tab"]);
  await link(second, "Articles").click();
  await answer(second, "Leave");
  await expect(heading(second)).toHaveText("Articles");
  await expectDraftTitles(second, ["First tab"]);
});

test("restoring over newer text offers that text in turn", async ({ page, id, prompts }) => {
  prompts.accept = true;
  await typeDraft(page, id, "Older");
  await page.reload();
  await editorReady(page);
  await field(page, "Title").fill("Newer");
  await restore(page, "Older");
  await restore(page, "Newer");
});

test("an outdated draft of the first release says so, and saving it shows both versions", async ({
  page,
  id,
  articles,
}) => {
  // As that release's editor wrote it, for another id. It does not hold the text that it began from.
  const [[key, json]] = Object.entries(releasedDrafts["f7c5e1c, outdated"]);
  await page.clock.setFixedTime(JSON.parse(json).savedAt);
  await page.addInitScript(
    (entry) => localStorage.setItem(...entry),
    [key.replace("article:11", `article:${id}`), json],
  );
  await articles.change(id, { body: "Rewritten since" });
  await openEditor(page, id);
  await expect(draftOffer(page)).toContainText("older than the saved version");
  await restore(page, "Old draft");
  await button(page, "Save").click();
  await expect(saveProblem(page)).toContainText("Someone else changed this article");
  await expect(page.getByRole("region", { name: "Their version" })).toContainText(
    "Rewritten since",
  );
  await expect(button(page, "Save merged")).toBeHidden();
  await expect(button(page, "Keep mine")).toBeVisible();
});

test("after an older draft is restored, what the form shows is what is stored", async ({
  page,
  id,
  articles,
  prompts,
}) => {
  prompts.accept = true;
  await typeDraft(page, id, "Mine");
  await articles.change(id, { status: "published", body: "Low tide at six.\nTheirs" });
  await page.reload();
  await restore(page, "Mine");
  await expect(field(page, "Body")).toHaveValue("Low tide at six.\nTheirs");
  await choice(page, "Status").selectOption("Draft");
  await field(page, "Body").fill("Low tide at six.");
  await button(page, "Save").click();
  await expect(heading(page)).toHaveText("Mine");
  expect(await articles.find(id)).toMatchObject({ status: "draft", body: "Low tide at six." });
});

test("a new article that was saved and typed in comes back whole", async ({
  page,
  articles,
  prompts,
}) => {
  prompts.accept = true;
  await typeDraft(page, undefined, "Sent");
  await field(page, "Body").fill("Its body");
  const saves = await holdRequests(page);
  await button(page, "Save").click();
  await field(page, "Title").fill("Sent, and more");
  saves.release();
  await expect(saveState(page)).toHaveText("Unsaved changes");
  await page.reload();
  await restore(page, "Sent, and more");
  await expect(field(page, "Body")).toHaveValue("Its body");
  await button(page, "Save").click();
  await expect(page.getByRole("article")).toContainText("Its body");
  expect(await articles.addedTitles()).toEqual(["Sent, and more"]);
});

test("a one-letter edit of a long article's title stores under 1 kB", async ({
  page,
  articles,
}) => {
  await typeDraft(page, await articles.add({ body: "word ".repeat(50_000) }), "Harbour notes!");
  await expectDraftTitles(page, ["Harbour notes!"]);
  const stored = await page.evaluate(() => Object.entries(localStorage).flat().join(""));
  expect(stored.length).toBeLessThan(1000);
});

test("a draft outlives its article, and becomes a new one", async ({
  page,
  id,
  articles,
  prompts,
}) => {
  prompts.accept = true;
  await typeDraft(page, id, "Orphan");
  await articles.remove(id);
  await page.reload();
  await expect(heading(page)).toHaveText("This article was deleted");
  await expect(draftOffer(page)).not.toContainText("older than the saved version");
  await restore(page, "Orphan");
  await button(page, "Save").click();
  await expect(heading(page)).toHaveText("Orphan");
  await expectDraftTitles(page, []);
});

const storageTroubles = {
  full: [
    "Drafts are off: this browser’s storage is full.",
    () => {
      for (let size = 2 ** 23, key = 0; size >= 1; ) {
        try {
          localStorage.setItem(key++, "x".repeat(size));
        } catch {
          size /= 2;
        }
      }
    },
  ],
  blocked: [
    "Drafts are off: this browser blocks storage.",
    () => {
      for (const name of ["localStorage", "sessionStorage"]) {
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException("Access is denied.", "SecurityError");
          },
        });
      }
    },
  ],
  "full of garbage": [
    "An earlier draft is damaged",
    (id) => localStorage.setItem(`guarded-draft:[null,"article:${id}"]:1`, '{"format":1,"val'),
  ],
};

for (const [trouble, [message, cause]] of Object.entries(storageTroubles)) {
  test(`with storage ${trouble}, the user is told, the guard holds and Save works`, async ({
    page,
    id,
  }) => {
    await page.addInitScript(cause, id);
    await typeDraft(page, id, "Without drafts");
    await expect(form(page)).toContainText(message);
    await link(page, "Articles").click();
    await answer(page, "Stay");
    await expect(saveState(page)).toHaveText("Unsaved changes");
    await button(page, "Save").click();
    await expect(heading(page)).toHaveText("Without drafts");
  });
}
