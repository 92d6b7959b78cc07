import { readFileSync } from "node:fs";
import { networkInterfaces } from "node:os";
import { startServer } from "../../scripts/app-server.mjs";
import { answer, hydrated, leaveDialog } from "../support/browser";
import {
  button,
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
  saveState,
  test,
} from "./desk";

const hasIpv6 = Object.values(networkInterfaces())
  .flat()
  .some(({ address }) => address === "::1");

const behindProxy = {
  host: "desk.localhost",
  "x-forwarded-host": "desk.localhost",
  "x-forwarded-proto": "https",
};

// The other specs bind to "localhost".
for (const hostname of ["127.0.0.1", "::1"]) {
  test(`bound to ${hostname}, an unknown article is a 404, also behind a reverse proxy`, async ({
    server,
    request,
  }) => {
    test.skip(hostname === "::1" && !hasIpv6, "This machine has no IPv6.");
    const bound = await startServer(server.sparePort, server.env, { hostname });
    try {
      for (const headers of [{}, behindProxy]) {
        for (const [path, status] of Object.entries({
          99999: 404,
          "x/edit": 404,
          missing: 404,
          1: 200,
        })) {
          const response = await request.get(`${bound.url}/articles/${path}`, { headers });
          expect(response.status(), path).toBe(status);
          // With an origin, Next would have fetched the page from itself.
          expect(response.headers()["x-middleware-rewrite"] ?? "/").toMatch(/^\//);
        }
      }
    } finally {
      await bound.stop();
    }
  });
}

/** From now on the server seems another build, as after a release that kept its action ids. */
async function release(page) {
  const built = (file) => readFileSync(new URL(`../../.next/${file}`, import.meta.url), "utf8");
  const { BUILD_STAMP } = JSON.parse(built("required-server-files.json")).config.env;
  const names = new RegExp(`${built("BUILD_ID")}|${BUILD_STAMP}`, "g");
  const renamed = (text) => text?.replace(names, (name) => "n".repeat(name.length));
  await page.route(
    ({ pathname }) => !pathname.startsWith("/_next/"),
    async (route) => {
      const response = await route.fetch({ postData: renamed(route.request().postData()) });
      await route.fulfill({ response, body: renamed(await response.text()) });
    },
  );
}

test.describe("after a release, in a page that was open before it", () => {
  test.afterEach(({ page }) => page.unrouteAll({ behavior: "ignoreErrors" }));

  test("Save says so and goes back as usual", async ({ page, id, prompts }) => {
    await editFromArticle(page, id);
    await field(page, "Title").fill("Across a release");
    await release(page);
    await button(page, "Save").click();
    await expect(heading(page)).toHaveText("Across a release");
    await expect(notice(page)).toContainText("Saved.");
    await expect(page).toHaveURL(`/articles/${id}`);
    await expectDraftTitles(page, []);
    expect(prompts.seen).toEqual([]);
  });

  test("a new article is saved and shown", async ({ page, articles }) => {
    await openEditor(page);
    await field(page, "Title").fill("New release");
    await release(page);
    await button(page, "Save").click();
    await expect(heading(page)).toHaveText("New release");
    await expect(notice(page)).toContainText("Saved.");
    expect(await articles.addedTitles()).toEqual(["New release"]);
  });

  test("text typed during a save stays, and Save and leave arrives", async ({
    page,
    id,
    prompts,
  }) => {
    await editFromArticle(page, id);
    await field(page, "Title").fill("Sent");
    await release(page);
    const saves = await holdRequests(page);
    await button(page, "Save").click();
    await expect(saveState(page)).toHaveText("Saving…");
    await field(page, "Title").fill("Sent, and more");
    saves.release();
    await expect(saveState(page)).toHaveText("Unsaved changes");
    await link(page, "Articles").click();
    await answer(page, "Save and leave");
    await expect(rowTitles(page).first()).toHaveText("Sent, and more");
    await expect(notice(page)).toContainText("Saved.");
    expect(prompts.seen).toEqual([]);
  });

  test("Delete says so and goes back as usual", async ({ page, id }) => {
    await page.goto("/articles?status=draft");
    await (await hydrated(link(page, "Harbour notes"))).click();
    await button(page, "Delete").click();
    await release(page);
    await button(leaveDialog(page), "Delete").click();
    await expect(page).toHaveURL("/articles?status=draft");
    await expect(rowTitles(page).first()).not.toHaveText("Harbour notes");
    await expect(notice(page)).toContainText("Deleted.");
    expect((await page.request.get(`/articles/${id}`)).status()).toBe(404);
  });
});
