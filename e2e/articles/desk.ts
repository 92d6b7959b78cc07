// Each worker has a server and a database of its own, so a test may stop the one or lock the other.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { openDatabase } from "../../lib/articles/open-database";
import {
  findArticle,
  insertStatements,
  removeArticle,
  storeArticle,
} from "../../lib/articles/store";
import { startServer } from "../../scripts/app-server.mjs";
import { hydrated } from "../support/browser";
import { errorFreeTest as base, expect } from "../support/test";

export { expect };

const samples = 240;
const content = {
  title: "Harbour notes",
  body: "Low tide at six.",
  status: "draft",
  tags: ["sea"],
};

export const test = base.extend({
  server: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from it
    async ({}, use, { parallelIndex, project }) => {
      const port = Number(new URL(project.use.baseURL).port) + 20 + parallelIndex;
      const folder = mkdtempSync(join(tmpdir(), "articles-"));
      const env = { DATABASE_URL: pathToFileURL(join(folder, "articles.db")).href };
      const db = await openDatabase(env);
      let running = null;
      const server = {
        url: `http://localhost:${port}`,
        sparePort: port + 5,
        env,
        db,
        async start(overrides = {}) {
          running ??= await startServer(port, { ...env, ...overrides });
        },
        async kill() {
          await running?.stop();
          running = null;
        },
      };
      await use(server);
      await server.kill();
      db.close();
      rmSync(folder, { recursive: true });
    },
    { scope: "worker" },
  ],

  baseURL: async ({ server }, use) => {
    await server.start();
    await use(server.url);
  },

  /** The database, as another writer sees it. The samples are only for reading. */
  articles: async ({ server: { db } }, use) => {
    await use({
      async add(fields = {}) {
        const [added] = await db.batch(insertStatements({ ...content, ...fields }, null, 0));
        return Number(added.lastInsertRowid);
      },
      find: (id) => findArticle(db, id),
      async change(id, fields) {
        const stored = await findArticle(db, id);
        await storeArticle(db, stored, { ...stored, ...fields });
      },
      remove: (id) => removeArticle(db, id),
      async addedTitles() {
        const { rows } = await db.execute("SELECT title FROM articles WHERE id > ?", [samples]);
        return rows.map(({ title }) => title);
      },
    });
    await db.execute("DELETE FROM articles WHERE id > ?", [samples]);
  },

  /** An article of this test's own. */
  id: async ({ articles }, use) => use(await articles.add()),
});

// By role, which leaves out the pages that Next keeps hidden.
export const field = (page, name) => page.getByRole("textbox", { name, exact: true });
export const choice = (page, name) => page.getByRole("combobox", { name });
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const link = (scope, name) => scope.getByRole("link", { name, exact: true });
export const heading = (page) => page.getByRole("heading", { level: 1 });
export const form = (page) => page.getByRole("form", { name: "Article" });
export const saveState = (page) => form(page).getByRole("status");
export const saveProblem = (page) => form(page).getByRole("alert");
export const draftOffer = (page) => page.getByRole("region", { name: "Draft" });
export const notice = (page) => page.getByRole("region", { name: "Notice" });
export const rowTitles = (page) =>
  page.getByRole("list", { name: "Articles" }).getByRole("heading");

export const waitingDrafts = (page) =>
  page.getByRole("list", { name: "Unsaved text" }).getByRole("listitem");

/** Save is enabled once React has taken over the form. */
export const editorReady = (page) => expect(button(page, "Save")).toBeEnabled();

export async function openEditor(page, id) {
  await page.goto(id ? `/articles/${id}/edit` : "/articles/new");
  await editorReady(page);
}

/** Opens the editor from the article's page, so that Back has somewhere to go. */
export async function editFromArticle(page, id) {
  await page.goto(`/articles/${id}`);
  await (await hydrated(link(page, "Edit"))).click();
  await editorReady(page);
}

/** By commit, the localStorage that its editor left behind. */
export const releasedDrafts = JSON.parse(
  readFileSync(new URL("released-drafts.json", import.meta.url), "utf8"),
);

/** The values of every draft in the browser. */
export const storedDrafts = (page) =>
  page.evaluate(() =>
    Object.entries(localStorage)
      .filter(([key]) => key.startsWith("guarded-draft:"))
      .map(([, json]) => JSON.parse(json))
      // A quiet copy waits for no answer.
      .flatMap(({ values, before }) => (before ? [] : values)),
  );

export const expectDraftTitles = (page, titles) =>
  expect
    .poll(async () => (await storedDrafts(page)).map(({ title }) => title).sort())
    .toEqual(titles);

/** Keeps matching requests waiting until `release()`. By default, Server Actions. */
export async function holdRequests(page, matches = (request) => request.method() === "POST") {
  let release = null;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  const held = { count: 0, release };
  await page.route("**/*", async (route) => {
    if (matches(route.request())) {
      held.count++;
      await released;
    }
    await route.fallback();
  });
  return held;
}
