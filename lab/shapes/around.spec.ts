// What stands around a save: a proxy, Next's limits, a slow server, a Delete.
import { holdReplies } from "../../e2e/support/browser";
import {
  answer,
  away,
  button,
  earlierText,
  editAndSave,
  expect,
  expectDone,
  expectToAsk,
  failure,
  listen,
  offer,
  open,
  status,
  test,
  title,
} from "./site";

const gateway = (code) => (response) =>
  response.writeHead(code, { "content-type": "text/plain" }).end("no healthy upstream");

test("autosave goes on trying through a proxy's 502, 503 and 504, and keeps its words out", async ({
  page,
  site,
}) => {
  await page.clock.install();
  await open(page, "Autosave");
  for (const [before, code] of [502, 503, 504].entries()) {
    site.answerWrites = gateway(code);
    if (before === 0) await title(page).fill("High tide");
    else await page.clock.fastForward(10_000);
    await expect.poll(() => site.writes).toBe(before + 1);
    await expect(failure(page)).toContainText("The server could not be reached.");
    await expect(page.locator("body")).not.toContainText("upstream");
  }
  site.answerWrites = undefined;
  await page.clock.fastForward(10_000);
  await expect(status(page)).toHaveText("Saved");
  expect(await site.log()).toEqual(["High tide"]);
});

// React would give the rejection of the second to the error page.
for (const shape of ["PlainAction", "StateResult"]) {
  async function expectTextKept(page, text = "High tide") {
    expect((await title(page).inputValue()) === text, "the text is in the form").toBe(true);
    await expect(status(page)).toHaveText("Not saved");
    await expectToAsk(page);
  }

  test(`${shape}: a proxy's 503 and 413 are put into our words`, async ({ page, site }) => {
    await open(page, shape);
    site.answerWrites = gateway(503);
    await editAndSave(page);
    await expect(failure(page)).toContainText("The server could not be reached.");
    site.answerWrites = gateway(413);
    await button(page, "Save").click();
    await expect(failure(page)).toContainText("more than the server takes at once");
    await expectTextKept(page);
  });

  test(`${shape}: an action that a deployment has removed advises a reload`, async ({ page }) => {
    await open(page, shape);
    await page.route("**", (route) => {
      const headers = route.request().headers();
      if (headers["next-action"])
        headers["next-action"] = "0".repeat(headers["next-action"].length);
      return route.continue({ headers });
    });
    await editAndSave(page);
    await expect(failure(page)).toContainText("must be reloaded");
    await expectTextKept(page);
  });

  test(`${shape}: a text over Next's 1 MB is called too large`, async ({ page, site }) => {
    const text = "x".repeat(1_100_000);
    await open(page, shape);
    await title(page).evaluate((input) => input.style.setProperty("font-size", "0"));
    await editAndSave(page, text);
    await expect(failure(page)).toContainText("too large");
    await expect(failure(page)).not.toContainText("try again");
    await expectTextKept(page, text);
    expect(await site.log()).toEqual([]);
  });

  test(`${shape}: a proxy's redirect to another site says to sign in`, async ({ page, site }) => {
    const signIn = await listen((_, response) =>
      response.writeHead(200, { "content-type": "text/html" }).end("<h1>Company sign-in</h1>"),
    );
    await open(page, shape);
    site.answerAll = (response) => response.writeHead(302, { location: signIn.url }).end();
    await editAndSave(page);
    await expect(failure(page)).toContainText("another site, most likely to sign in");
    const opening = page.context().waitForEvent("page");
    await page.getByRole("link", { name: "Sign in, in a new tab" }).click();
    await expect((await opening).getByRole("heading")).toHaveText("Company sign-in");
    signIn.stop();

    site.answerAll = undefined;
    await expectTextKept(page);
    await button(page, "Save").click();
    await expect.poll(site.log).toEqual(["High tide"]);
  });

  test(`${shape}: a throw, notFound(), forbidden() and unauthorized() keep the form`, async ({
    page,
    site,
  }) => {
    await open(page, shape);
    for (const [server, words] of [
      ["throws", "did not accept the request"],
      ["unauthorized", "You have been signed out."],
      ["notFound", "did not accept the request"],
      ["forbidden", "did not accept the request"],
    ]) {
      site.server = server;
      const replying = page.waitForResponse((reply) => reply.request().method() === "POST");
      await editAndSave(page);
      await replying;
      await expect(failure(page)).toContainText(words);
      await expectTextKept(page);
    }
    site.server = "works";
    await button(page, "Save").click();
    await expect.poll(site.log).toEqual(["High tide"]);
  });
}

for (const shape of ["HookPush", "HookTransition", "SafeExecute"]) {
  test(`${shape}: notFound() in the app's own save loses no text`, async ({
    page,
    site,
    allowedErrors,
  }) => {
    // The rejection is the app's, and it does not catch it.
    allowedErrors.push(/NEXT_HTTP_ERROR_FALLBACK/);
    await open(page, shape);
    site.server = "notFound";
    const replying = page.waitForResponse((reply) => reply.request().method() === "POST");
    await editAndSave(page);
    await (await replying).finished();
    if (shape === "HookTransition") {
      // React gives the rejection of the app's own transition to Next's boundary.
      await expect(page.getByRole("heading", { name: "404" })).toBeVisible();
    } else {
      await expect(status(page)).toHaveText("Not saved");
      await expectToAsk(page);
    }
    await open(page, shape);
    await button(offer(page), "Restore").click();
    await expect(title(page)).toHaveValue("High tide");
  });
}

async function leaveDuringSave(page, site, shape) {
  await open(page, shape);
  const release = site.hold();
  await editAndSave(page);
  await expect.poll(() => site.writes).toBe(1);
  await away(page).click();
  await answer(page, "Leave");
  return release;
}

// React holds every navigation behind these two.
for (const shape of ["StateRedirect", "HookTransition"]) {
  test(`${shape}: Leave during a slow save ends where the user chose`, async ({ page, site }) => {
    const release = await leaveDuringSave(page, site, shape);
    release();
    await expectDone(page);
    await expect(page).toHaveURL("/done?by=link");
    expect(await site.log()).toEqual(["High tide"]);
  });
}

for (const shape of ["PlainAction", "HookPush", "SafeExecute"]) {
  test(`${shape}: Leave does not wait for a slow save, and its failure loses no text`, async ({
    page,
    site,
  }) => {
    site.server = "refuses";
    const release = await leaveDuringSave(page, site, shape);
    await expectDone(page);
    await expect(page).toHaveURL("/done?by=link");
    release();
    await open(page, shape);
    await button(earlierText(page), "Recover").click();
    await expect(title(page)).toHaveValue("High tide");
  });
}

for (const name of ["Delete by formAction", "Delete by click"]) {
  test(`no autosave follows a slow ${name}, and no draft is left`, async ({ page, site }) => {
    await page.clock.install();
    await open(page, "Autosave");
    await page.clock.pauseAt(Date.now() + 60_000);
    const release = site.hold();
    await title(page).fill("High tide");
    await button(page, name).click();
    await expect.poll(() => site.writes).toBe(1);
    await page.clock.runFor(5000);
    await page.clock.resume();
    release();
    await expectDone(page);
    await page.clock.fastForward(15_000);
    await button(page, "Show the log").click();
    await expect(page.locator("output")).toHaveText("deleted");
    const stored = await page.evaluate(() =>
      Object.values(localStorage).map((json) => JSON.parse(json)),
    );
    expect(
      stored.filter(({ before }) => !before),
      "all but quiet copies",
    ).toEqual([]);
  });
}

test("text that is typed into a registered field before its scripts load is an edit", async ({
  page,
}) => {
  await open(page, "HookPush");
  const release = await holdReplies(page, /_next\/static\/.*\.js/);
  await page.reload({ waitUntil: "commit" });
  await title(page).fill("Early");
  release();
  await expect(status(page)).toHaveText("Unsaved changes");
  await expectToAsk(page);
  await expect
    .poll(() => page.evaluate(() => Object.values(localStorage).join()))
    .toContain("Early");
});
