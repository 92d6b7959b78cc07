// Two processes of the production build on one libSQL server: one by HTTP, one by WebSocket.
import { createClient } from "@libsql/client";
import {
  button,
  editorReady,
  field,
  heading,
  link,
  notice,
  rowTitles,
  saveProblem,
} from "../../e2e/articles/desk";
import { hydrated, leaveDialog } from "../../e2e/support/browser";
import { coldTest, errorFixtures, expect } from "../../e2e/support/test";
import { digestOf, limits, toFields } from "../../lib/articles/fields";
import { createSaver } from "../../lib/articles/merge/saver";
import { findArticle } from "../../lib/articles/store";
import { startServer } from "../../scripts/app-server.mjs";
import { credentials, startRelay, startSqld } from "./sqld";

const test = coldTest.extend(errorFixtures);

const port = Number(process.env.PORT ?? 3100) + 60;
const samples = 30;
let sqld = null;
let relay = null;
let db = null;
let apps = [];
let saveHeaders = null;

const startApp = (appPort, url, token = sqld.token) =>
  startServer(appPort, {
    DATABASE_URL: url,
    DATABASE_AUTH_TOKEN: token,
    SAMPLE_ARTICLES: String(samples),
  });

const column = async (sql, ...args) => (await db.execute(sql, args)).rows.map((row) => row[0]);
const titlesLike = (pattern) =>
  column("SELECT title FROM articles WHERE title LIKE ? ORDER BY 1", pattern);
const numbered = (count, word) => Array.from({ length: count }, (_, n) => `${word} ${n + 100}`);
const fields = (title, body = "") => ({ title, body, status: "draft", tags: "" });
const newTarget = () => ({ creationKey: crypto.randomUUID() });

/** Calls the save action as the editor does. */
async function sendChanges(app, target, changes) {
  const body = JSON.stringify([target, changes, false]);
  const reply = await fetch(`${app.url}/articles/new`, {
    method: "POST",
    headers: saveHeaders,
    body,
  });
  return JSON.parse((await reply.text()).match(/^\w+:(\{"kind".*)$/m)[1]);
}

/** Sends a new article. */
function send(app, target, sent) {
  const changes = Object.entries(sent).map(([name, to]) => [
    name,
    { from: digestOf(toFields()[name]), to },
  ]);
  return sendChanges(app, target, Object.fromEntries(changes));
}

const baseOf = (article) => ({ target: { id: article.id }, fields: toFields(article) });

function writerOn(app) {
  const save = createSaver((target, changes) => sendChanges(app, target, changes));
  return ({ target, fields: base = toFields() }, mine) => save(target, { base, mine });
}

async function add(title, body) {
  const { id } = await send(apps[0], newTarget(), fields(title, body));
  return findArticle(db, id);
}

async function edit(page, app, id) {
  await page.goto(`${app.url}/articles/${id ? `${id}/edit` : "new"}`);
  await editorReady(page);
}

test.beforeAll(async ({ browser }) => {
  sqld = await startSqld(port);
  relay = await startRelay(port + 1, port);
  db = createClient({ url: `http://${sqld.host}`, authToken: sqld.token });
  apps = await Promise.all([
    startApp(port + 2, `libsql://${relay.host}?tls=0`),
    startApp(port + 3, `ws://${sqld.host}`),
  ]);
  // Both find the database empty at the same moment.
  await Promise.all(apps.map(async ({ url }) => (await fetch(`${url}/articles`)).text()));

  const page = await browser.newPage();
  await edit(page, apps[0]);
  await field(page, "Title").fill("First");
  const saving = page.waitForRequest((request) => request.method() === "POST");
  await button(page, "Save").click();
  saveHeaders = { "next-action": (await saving).headers()["next-action"] };
  await expect(heading(page)).toHaveText("First");
  await page.close();
});

test.afterAll(async () => {
  await Promise.all(apps.map((app) => app.stop()));
  db?.close();
  relay?.close();
  await sqld?.remove();
});

test("two servers that start together migrate and fill the database once", async () => {
  expect(await column("SELECT version FROM migrations")).toEqual([1, 2, 3]);
  expect(await column("SELECT count(*) FROM articles WHERE creation_key IS NULL")).toEqual([
    samples,
  ]);
});

test("a database of the first release is migrated on the server, and its tags are found", async ({
  page,
}) => {
  const old = await startSqld(
    port + 5,
    new URL("../../lib/articles/released/version-1.db", import.meta.url),
  );
  const app = await startApp(port + 4, `http://${old.host}`, old.token);
  try {
    await page.goto(`${app.url}/articles?tag=istanbul`);
    await expect(rowTitles(page)).toHaveText(["Bazaar", "Ferries at night"]);
  } finally {
    await app.stop();
    await old.remove();
  }
});

test("an article is written on one server, then found, deleted and brought back on the other", async ({
  page,
}) => {
  await edit(page, apps[0]);
  await field(page, "Title").fill("Crème of 東京");
  await field(page, "Tags").fill("İstanbul");
  await button(page, "Save").click();
  await expect(heading(page)).toHaveText("Crème of 東京");

  await page.goto(`${apps[1].url}/articles?q=CREME、東京&tag=Istanbul`);
  await expect(rowTitles(page)).toHaveText(["Crème of 東京"]);
  await link(page, "Crème of 東京").click();
  await (await hydrated(button(page, "Delete"))).click();
  const { pathname } = new URL(page.url());
  await button(leaveDialog(page), "Delete").click();
  await expect(notice(page)).toContainText("Deleted.");
  await expect(page.getByRole("heading", { name: "No articles match" })).toBeVisible();
  for (const { url } of apps) expect((await fetch(url + pathname)).status).toBe(404);
  await button(notice(page), "Undo").click();
  await expect(rowTitles(page)).toHaveText(["Crème of 東京"]);
  for (const { url } of apps) expect((await fetch(url + pathname)).status).toBe(200);
});

test("two browsers change different paragraphs, each saves once, and both changes are kept", async ({
  page,
  browser,
}) => {
  const { id } = await add("Shared", "One.\n\nTwo.\n\nThree.");
  const other = await browser.newPage();
  await edit(page, apps[0], id);
  await edit(other, apps[1], id);
  await field(page, "Body").fill("One, by me.\n\nTwo.\n\nThree.");
  await field(other, "Body").fill("One.\n\nTwo.\n\nThree, by them.");
  await button(other, "Save").click();
  await expect(heading(other)).toHaveText("Shared");
  await button(page, "Save").click();

  const merged = "One, by me.\n\nTwo.\n\nThree, by them.";
  await expect(page.getByRole("article")).toContainText(merged);
  await expect(notice(page)).toContainText("merged in");
  expect(await findArticle(db, id)).toMatchObject({ body: merged, version: 3 });
  await other.close();
});

test("of 50 saves of one line at once, one is stored and 49 are told of it", async () => {
  const base = baseOf(await add("Contested", "line"));
  const bodies = numbered(50, "line");
  const results = await Promise.all(
    bodies.map((body, n) => writerOn(apps[n % 2])(base, fields("Contested", body))),
  );
  const theirs = await findArticle(db, base.target.id);
  expect(theirs.version).toBe(2);
  expect(results).toMatchObject(
    bodies.map((body) =>
      body === theirs.body ? { kind: "saved" } : { kind: "conflict", theirs: toFields(theirs) },
    ),
  );
});

test("50 saves of different lines at once are all kept", async () => {
  const lines = numbered(50, "line");
  const base = baseOf(await add("Busy", lines.join("\n")));
  const results = await Promise.all(
    lines.map((line, n) =>
      writerOn(apps[n % 2])(base, fields("Busy", lines.with(n, `${line}!`).join("\n"))),
    ),
  );
  expect(results.map(({ kind }) => kind)).toEqual(Array(50).fill("saved"));
  const stored = await findArticle(db, base.target.id);
  expect(stored).toMatchObject({ body: `${lines.join("!\n")}!`, version: 51 });
});

test("50 new articles at once, each sent to both servers, are stored once each", async () => {
  const titles = numbered(50, "Twin");
  await Promise.all(
    titles.map(async (title) => {
      const target = newTarget();
      const [one, other] = await Promise.all(apps.map((app) => send(app, target, fields(title))));
      expect(one).toMatchObject({ ...other, kind: "saved" });
    }),
  );
  expect(await titlesLike("Twin %")).toEqual(titles);
});

test("the database dies between a save's commit and its reply: a second try makes one article", async ({
  page,
}) => {
  await edit(page, apps[0]);
  await field(page, "Title").fill("Unanswered");
  relay.beforeReplyTo("Unanswered", sqld.kill);
  await button(page, "Save").click();
  await expect(saveProblem(page)).toContainText("The database is not available.");
  await sqld.kill();
  await sqld.start();
  expect(await titlesLike("Unanswered%")).toEqual(["Unanswered"]);

  await field(page, "Title").fill("Unanswered, and more");
  await button(page, "Save").click();
  await expect(heading(page)).toHaveText("Unanswered, and more");
  expect(await titlesLike("Unanswered%")).toEqual(["Unanswered, and more"]);
});

test("the database is killed amid 50 saves: with second tries, none is lost or doubled", async ({
  page,
}) => {
  const lines = numbered(25, "line");
  const titles = numbered(25, "Survivor");
  const base = baseOf(await add("Shaken", lines.join("\n")));
  const saves = lines.flatMap((line, n) => [
    [base, fields("Shaken", lines.with(n, `${line}\nnew ${n}`).join("\n"))],
    [{ target: newTarget() }, fields(titles[n])],
  ]);

  let acknowledged = 0;
  const tries = saves.map(([from, sent], n) => {
    const save = writerOn(apps[(n >> 1) % 2]);
    return async () => {
      const { kind } = await save(from, sent);
      if (kind === "saved" && ++acknowledged === 10) await sqld.kill();
      return kind;
    };
  });
  const first = await Promise.all(tries.map((save) => save()));
  expect(new Set(first)).toEqual(new Set(["saved", "failed"]));

  await sqld.start();
  const second = await Promise.all(
    tries.filter((_, n) => first[n] === "failed").map((save) => save()),
  );
  expect(new Set(second)).toEqual(new Set(["saved"]));
  expect(await titlesLike("Survivor %")).toEqual(titles);
  expect((await findArticle(db, base.target.id)).body.split("\n")).toEqual(
    lines.flatMap((line, n) => [line, `new ${n}`]),
  );
  await page.goto(`${apps[1].url}/articles?q=survivor`);
  await expect(page.getByText("25 articles", { exact: true })).toBeVisible();
});

test("a database that falls silent fails the save, and a second try makes one article", async () => {
  const latecomer = await startApp(port + 4, `http://${sqld.host}`);
  const servers = [...apps, latecomer];
  const titles = numbered(servers.length, "Unheard");
  const targets = servers.map(newTarget);
  const saveOnEach = () =>
    Promise.all(servers.map((app, n) => send(app, targets[n], fields(titles[n]))));
  try {
    sqld.freeze();
    const failed = { kind: "failed", reason: "The database did not answer in time." };
    const replies = await saveOnEach();
    const logs = servers.map((app) => app.log().slice(-2000)).join("\n");
    expect(replies, logs).toEqual([failed, failed, failed]);
    sqld.thaw();
    expect((await saveOnEach()).map(({ kind }) => kind)).toEqual(["saved", "saved", "saved"]);
    expect(await titlesLike("Unheard %")).toEqual(titles);
  } finally {
    sqld.thaw();
    await latecomer.stop();
  }
});

const hardBodies = {
  "300,000 emoji": "😀".repeat(300_000),
  "emoji up to the limit": "😀".repeat(limits.body - 10),
  "four-byte Chinese up to the limit": "𠮷".repeat(limits.body - 10),
  "a ligature of 18 letters, 200,000 times": "ﷺ".repeat(200_000),
  "control characters up to the limit": "\u0001".repeat(limits.body - 10),
  "a byte-order mark and more": "\ufeffText",
};

for (const [index, [name, text]] of Object.entries(hardBodies).entries()) {
  test(`a body of ${name} is saved whole, and its last word is found`, async () => {
    const body = `${text} omega${index}`;
    for (const app of apps) {
      const reply = await send(app, newTarget(), fields("Hard", body));
      expect(reply.kind).toBe("saved");
      expect((await findArticle(db, reply.id)).body === body).toBe(true);
      const listing = await (await fetch(`${app.url}/articles?q=omega${index}`)).text();
      expect(listing.includes(`href="/articles/${reply.id}"`)).toBe(true);
    }
  });
}

test("a wrong token stores nothing, and the message names the setting", async () => {
  const stranger = await startApp(port + 4, `http://${sqld.host}`, credentials().token);
  try {
    expect(await send(stranger, newTarget(), fields("Refused"))).toEqual({
      kind: "failed",
      reason: "The database refused the server’s DATABASE_AUTH_TOKEN.",
    });
    expect(await titlesLike("Refused")).toEqual([]);
  } finally {
    await stranger.stop();
  }
});
