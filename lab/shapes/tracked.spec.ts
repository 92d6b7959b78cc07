// Tracked work with Next's own router and a real Server Action. lab/libraries/setup has the other cases.
import { button, editAndSave, expect, expectDone, offer, open, status, test, title } from "./site";

/** A quiet copy is the one that has `before`. */
const stored = (page) =>
  page.evaluate(() =>
    Object.entries({ ...localStorage, ...sessionStorage })
      .filter(([key]) => key.startsWith("guarded-draft:"))
      .map(([, json]) => (JSON.parse(json).before ? "quiet copy" : "draft")),
  );

test("a sign-up form stays when refused, and then arrives at /login", async ({ page, site }) => {
  await open(page, "TrackedSignUp");
  site.server = "refuses";
  await editAndSave(page);
  await expect(status(page)).toHaveText("Not saved");
  expect(await stored(page)).toEqual(["draft"]);

  site.server = "works";
  await button(page, "Save").click();
  await expect(page).toHaveURL("/login");
  await expect.poll(() => stored(page)).toEqual([]);
});

test("a push before the work has ended asks nothing, and only a failure leaves a draft", async ({
  page,
  site,
}) => {
  async function saveAndLeave(server) {
    site.server = server;
    const release = site.hold();
    await button(page, "Save").click();
    await expectDone(page);
    await expect.poll(() => stored(page)).toEqual(["quiet copy"]);
    release();
  }
  await open(page, "TrackedEarlyPush");
  await title(page).fill("High tide");
  await saveAndLeave("refuses");
  await expect.poll(() => stored(page)).toEqual(["draft"]);

  await open(page, "TrackedEarlyPush");
  await button(offer(page), "Restore").click();
  await saveAndLeave("works");
  await expect.poll(() => stored(page)).toEqual([]);
  expect(await site.log()).toEqual(["High tide"]);
});
