import { answer, browserGo, hydrated, leaveDialog, tabHistory } from "../support/browser";
import { withAndWithoutNavigationApi } from "../support/test";
import {
  button,
  draftOffer,
  editFromArticle,
  expect,
  expectDraftTitles,
  field,
  form,
  heading,
  holdRequests,
  link,
  notice,
  openEditor,
  rowTitles,
  saveProblem,
  saveState,
  test,
} from "./desk";

async function expectGuarded(page, title) {
  await link(page, "Articles").click();
  await answer(page, "Stay");
  await expect(field(page, "Title")).toHaveValue(title);
  await expectDraftTitles(page, [title]);
}

test.describe("Save and leave", () => {
  withAndWithoutNavigationApi(() => {
    test("saves, then follows the link or Back", async ({ page, id }) => {
      await editFromArticle(page, id);
      const saves = await holdRequests(page);
      await field(page, "Title").fill("Saved by link");
      await link(page, "Articles").click();
      await button(leaveDialog(page), "Save and leave").click();
      await expect(button(leaveDialog(page), "Saving…")).toBeVisible();
      saves.release();
      await expect(rowTitles(page).first()).toHaveText("Saved by link");

      await browserGo(page, -1);
      await expect(field(page, "Title")).toHaveValue("Saved by link");
      await field(page, "Title").fill("Saved by Back");
      await browserGo(page, -1);
      await answer(page, "Save and leave");
      await expect(heading(page)).toHaveText("Saved by Back");
      const { paths, index } = await tabHistory(page);
      expect(paths.slice(index)).toEqual([`/articles/${id}`, `/articles/${id}/edit`, "/articles"]);
      await expectDraftTitles(page, []);
    });
  });

  test("says why it failed, keeps the text and forgets the destination", async ({ page, id }) => {
    await editFromArticle(page, id);
    await field(page, "Title").fill("");
    await field(page, "Body").fill("Still here");
    await link(page, "Articles").click();
    await button(leaveDialog(page), "Save and leave").click();
    await expect(leaveDialog(page).getByRole("alert")).toContainText("Give the article a title.");
    await answer(page, "Stay");
    await expect(field(page, "Body")).toHaveValue("Still here");
    await field(page, "Title").fill("Mended");
    await button(page, "Save").click();
    await expect(page).toHaveURL(`/articles/${id}`);
    await expect(page.getByRole("article")).toContainText("Still here");
  });
});

test("text typed during a save stays unsaved and guarded, and makes no second article", async ({
  page,
  articles,
}) => {
  await openEditor(page);
  const saves = await holdRequests(page);
  await field(page, "Title").fill("Sent");
  await button(page, "Save").click();
  await expect(saveState(page)).toHaveText("Saving…");
  await field(page, "Title").fill("Sent, and more");
  saves.release();
  await expect(saveState(page)).toHaveText("Unsaved changes");
  expect(await articles.addedTitles()).toEqual(["Sent"]);
  await expectGuarded(page, "Sent, and more");

  await button(page, "Save").click();
  await expect(heading(page)).toHaveText("Sent, and more");
  expect(await articles.addedTitles()).toEqual(["Sent, and more"]);
});

test("a save that ends under the open question lets the user go where they asked", async ({
  page,
  id,
}) => {
  await editFromArticle(page, id);
  const saves = await holdRequests(page);
  await field(page, "Title").fill("Slowly saved");
  await button(page, "Save").click();
  await link(page, "Articles").click();
  await expect(leaveDialog(page)).toBeVisible();
  saves.release();
  await expect(rowTitles(page).first()).toHaveText("Slowly saved");
  await expect(leaveDialog(page)).toBeHidden();
});

test("a save with no answer says that it is slow, and that the text is safe", async ({
  page,
  id,
}) => {
  await page.clock.install();
  await openEditor(page, id);
  const saves = await holdRequests(page);
  await field(page, "Title").fill("Slow");
  await button(page, "Save").click();
  await expect(saveState(page)).toHaveText("Saving…");
  await expect(form(page)).not.toContainText("longer than usual");
  await page.clock.fastForward(10_000);
  await expect(form(page).getByText(/longer than usual. Your text is safe/)).toBeInViewport();
  await expectDraftTitles(page, ["Slow"]);
  saves.release();
  await expect(heading(page)).toHaveText("Slow");
});

for (const hangs of ["request", "reply"]) {
  test(`a save whose ${hangs} hangs can be tried again, and makes one article`, async ({
    page,
    articles,
  }) => {
    await page.clock.install();
    await page.goto("/articles?status=draft");
    await (await hydrated(link(page, "New article"))).click();
    await field(page, "Title").fill("Hung");
    let hung = null;
    await page.route("**/articles/new", async (route) => {
      if (hung || route.request().method() !== "POST") return route.fallback();
      if (hangs === "reply") await route.fetch();
      hung = route;
    });
    await button(page, "Save").click();
    await expect.poll(() => hung !== null).toBe(true);
    await expect(saveState(page)).toHaveText("Saving…");
    await page.clock.fastForward(10_000);
    await button(page, "Try again").click();
    await expect(heading(page)).toHaveText("Hung");
    expect(await articles.addedTitles()).toEqual(["Hung"]);
    await link(page, "Back to articles").click();
    await expect(page).toHaveURL("/articles?status=draft");
    await expect(rowTitles(page).first()).toHaveText("Hung");
    // Otherwise it goes on as the page closes, into the next test's database.
    await hung.abort();
  });
}

test("“Saved.” does not follow a page load to another article", async ({ page, id }) => {
  await openEditor(page, id);
  await field(page, "Title").fill("Saved here");
  await button(page, "Save").click();
  await expect(heading(page)).toHaveText("Saved here");
  await expect(notice(page)).toContainText("Saved.");
  await openEditor(page, 1);
  // At once, as the notice would time out during a wait.
  expect(await notice(page).count()).toBe(0);
});

test("a double submit makes one article", async ({ page, articles }) => {
  await openEditor(page);
  const saves = await holdRequests(page);
  await field(page, "Title").fill("Once");
  await form(page).evaluate((element) => {
    element.requestSubmit();
    element.requestSubmit();
  });
  await field(page, "Title").press("Enter");
  saves.release();
  await expect(heading(page)).toHaveText("Once");
  expect(saves.count).toBe(1);
  expect(await articles.addedTitles()).toEqual(["Once"]);
});

for (const isNew of [true, false]) {
  test(`a second try after a lost reply ${isNew ? "makes one article" : "is no conflict"}`, async ({
    page,
    articles,
  }) => {
    await openEditor(page, isNew ? undefined : await articles.add());
    let lost = false;
    await page.route("**/articles/**", async (route) => {
      if (lost || route.request().method() !== "POST") return route.fallback();
      lost = true;
      await route.fetch();
      await route.abort();
    });
    await field(page, "Title").fill("Arrived");
    await button(page, "Save").click();
    await expect(saveProblem(page)).toContainText("The server could not be reached.");
    expect(await articles.addedTitles()).toEqual(["Arrived"]);
    await button(page, "Save").click();
    await expect(heading(page)).toHaveText("Arrived");
    expect(await articles.addedTitles()).toEqual(["Arrived"]);
  });
}

test("saving a new article again after a lost reply, a reload and Restore makes one", async ({
  page,
  articles,
  prompts,
}) => {
  prompts.accept = true;
  await openEditor(page);
  await page.route(
    "**/articles/new",
    async (route) => {
      await route.fetch();
      await route.abort();
    },
    { times: 1 },
  );
  await field(page, "Title").fill("Arrived");
  await button(page, "Save").click();
  await expect(saveProblem(page)).toContainText("The server could not be reached.");
  await page.reload();
  await button(draftOffer(page), "Restore").click();
  await expect(field(page, "Title")).toHaveValue("Arrived");
  await field(page, "Body").fill("Added afterwards");
  await button(page, "Save").click();
  await expect(page.getByRole("article")).toContainText("Added afterwards");
  expect(await articles.addedTitles()).toEqual(["Arrived"]);
});

test.describe("two people save one article", () => {
  const outcomes = {
    "Keep mine": ["Mine"],
    "Use theirs": ["Theirs"],
    "Keep both": ["Mine", "Theirs"],
  };
  for (const [chosen, titles] of Object.entries(outcomes)) {
    test(`the second sees both versions, and chooses ${chosen}`, async ({
      page,
      context,
      id,
      articles,
    }) => {
      await openEditor(page, id);
      await field(page, "Title").fill("Mine");
      const other = await context.newPage();
      await openEditor(other, id);
      await field(other, "Title").fill("Theirs");
      await field(other, "Title").press("Enter");
      await expect(heading(other)).toHaveText("Theirs");
      await other.close();

      await button(page, "Save").click();
      await expect(saveProblem(page)).toContainText("Someone else changed this article");
      await expect(page.getByRole("region", { name: "Your version" })).toContainText("Mine");
      await expect(page.getByRole("region", { name: "Their version" })).toContainText("Theirs");
      await expectGuarded(page, "Mine");

      await button(page, chosen).click();
      if (chosen !== "Keep both") {
        await answer(page, "Cancel");
        await expectGuarded(page, "Mine");
        expect(await articles.addedTitles()).toEqual(["Theirs"]);
        await button(page, chosen).click();
        await leaveDialog(page).getByRole("button", { name: "Discard" }).click();
      }
      if (chosen === "Use theirs") {
        await expect(field(page, "Title")).toHaveValue("Theirs");
        await expect(field(page, "Title")).toBeFocused();
        await expect(button(page, "Undo")).toBeHidden();
        await link(page, "Cancel").click();
      }
      await expect(heading(page)).toHaveText(titles[0]);
      expect((await articles.addedTitles()).sort()).toEqual(titles);
      await expectDraftTitles(page, []);
    });
  }
});

test("text for a deleted article can be kept as a new one", async ({ page, id, articles }) => {
  await page.goto("/articles");
  await (await hydrated(link(page, "Edit Harbour notes"))).click();
  await field(page, "Title").fill("Rescued");
  await articles.remove(id);
  await link(page, "Articles").click();
  await button(leaveDialog(page), "Save and leave").click();
  await expect(leaveDialog(page).getByRole("alert")).toContainText(/Someone deleted.*Stay here/);
  await answer(page, "Stay");
  await page.keyboard.press("Tab");
  await expect(button(page, "Keep it as a new article")).toBeFocused();
  await expectGuarded(page, "Rescued");

  const saves = await holdRequests(page);
  await button(page, "Keep it as a new article").click();
  await field(page, "Title").fill("Rescued, and more");
  saves.release();
  await expect(saveState(page)).toHaveText("Unsaved changes");
  await expectGuarded(page, "Rescued, and more");
  await button(page, "Save").click();
  await expect(page).toHaveURL(`/articles/${id + 1}`);
  await link(page, "Back to articles").click();
  await expect(rowTitles(page).first()).toHaveText("Rescued, and more");
});

/** Each begins a failure, and returns what ends it. */
const failures = {
  async "The server could not be reached."({ server }) {
    await server.kill();
    return () => server.start();
  },
  async "You are offline."({ context }) {
    await context.setOffline(true);
    return () => context.setOffline(false);
  },
  async "The database is locked by another task."({ server }) {
    const lock = await server.db.transaction("write");
    return () => lock.rollback();
  },
};

for (const [message, begin] of Object.entries(failures)) {
  test(`“${message}” keeps the text and the guard, and a second try saves`, async ({
    page,
    context,
    server,
    id,
  }) => {
    await editFromArticle(page, id);
    await field(page, "Title").fill("Second try");
    const end = await begin({ context, server });
    try {
      await button(page, "Save").click();
      await expect(saveProblem(page)).toContainText(message);
      await expectGuarded(page, "Second try");
    } finally {
      await end();
    }
    await button(page, "Save").click();
    await expect(heading(page)).toHaveText("Second try");
  });
}

test("a delete that fails says why, and works on a second try", async ({
  page,
  context,
  id,
  articles,
}) => {
  await editFromArticle(page, id);
  await link(page, "Cancel").click();
  await button(page, "Delete").click();
  await context.setOffline(true);
  await button(leaveDialog(page), "Delete").click();
  await expect(leaveDialog(page).getByRole("alert")).toHaveText("Not deleted. You are offline.");
  await context.setOffline(false);
  await button(leaveDialog(page), "Delete").click();
  await expect(heading(page)).toHaveText("Articles");
  expect(await articles.find(id)).toBeUndefined();
});

test("killing the server during saves leaves every acknowledged one in a whole database @long", async ({
  page,
  server,
  articles,
}) => {
  await openEditor(page);
  await field(page, "Title").fill("TITLE");
  await field(page, "Body").fill("ballast ".repeat(5000));
  const sent = page.waitForRequest((request) => request.method() === "POST");
  await button(page, "Save").click();
  const request = await sent;
  await expect(heading(page)).toHaveText("TITLE");

  // Eight writers repeat the editor's own request, each time for a new article.
  const acknowledged = [];
  let started = 0;
  async function write() {
    for (;;) {
      const title = `Written-${1000 + started++}`;
      const body = request
        .postData()
        .replace("TITLE", title)
        .replace(/(?<=creationKey":")[^"]+/, title);
      const reply = await fetch(request.url(), {
        method: "POST",
        headers: request.headers(),
        body,
      });
      expect(await reply.text()).toContain('"kind":"saved"');
      if (acknowledged.push(title) === 20) await server.kill();
    }
  }
  const ends = await Promise.allSettled(Array.from({ length: 8 }, write));
  expect(ends.map(({ reason }) => reason.name)).toEqual(Array(8).fill("TypeError"));
  expect(acknowledged.length).toBeGreaterThanOrEqual(20);

  await server.start();
  const stored = await articles.addedTitles();
  expect(stored).toEqual(expect.arrayContaining(acknowledged));
  expect((await server.db.execute("PRAGMA integrity_check")).rows[0][0]).toBe("ok");
  await page.goto("/articles?q=ballast");
  await expect(page.getByText(`${stored.length} articles`, { exact: true })).toBeVisible();
});
