// What is stored, for whom, and what other tabs make of it.
import { app, button, expect, field, offer, status } from "../form-page";
import {
  earlierText,
  expectFields,
  expectNothingOffered,
  reload,
  restore,
  storage,
  store,
  test,
} from "./authors-page";

async function otherTab(page) {
  const tab = await page.context().newPage();
  await tab.goto(page.url());
  return tab;
}

test("text that is typed before the user is known stays, and is that user's", async ({
  page,
  form,
}) => {
  await form.open("State");
  await field(page, "Body").fill("Early");
  await form.drafts();
  await form.setProps({ user: "a" });
  await form.expectToAsk();
  await expectFields(page, { Body: "Early" });
  await form.open("State");
  await expectNothingOffered(page);
  await form.open("State", { user: "a" });
  await restore(page);
  await expectFields(page, { Body: "Early" });
  await form.open("State", { user: "b" });
  await expectNothingOffered(page);
});

test("neither secrets nor unedited fields are stored, and a name that starts the password is", async ({
  page,
  form,
}) => {
  await form.open("Account");
  await field(page, "Access").fill("sk-123");
  await form.expectToAsk();
  expect(await form.drafts()).toMatchObject([{ edited: [], secrets: ["data.apiKey"] }]);
  await field(page, "Name").fill("maple");
  await field(page, "Word").pressSequentially("maple1990!");
  await reload(page);
  expect(await storage(page)).not.toMatch(/sk-123|1990|hash/);
  await expect(offer(page)).toContainText("type Access, word again");
  await restore(page);
  await button(page, "Save").click();
  expect(await form.reply(1, true)).toMatchObject({ name: "maple", word: "", data: { host: "h" } });

  await form.open("Account", { include: ["data.apiKey"] });
  await field(page, "Access").fill("public-key");
  expect(await form.drafts()).toMatchObject([{ values: { data: { apiKey: "public-key" } } }]);
});

test("a one-letter edit of a large record stores under 1 kB", async ({ page, form }) => {
  await form.open("State");
  await store(page, { body: "word ".repeat(50_000) });
  await reload(page);
  await field(page, "Title").pressSequentially("x");
  const drafts = await form.drafts();
  expect(drafts).toMatchObject([{ edited: ["title"] }]);
  expect(JSON.stringify(drafts).length).toBeLessThan(1000);
});

test("text that another tab has restored, added to and saved is not offered again", async ({
  page,
  form,
}) => {
  await form.open("State");
  await field(page, "Body").fill("one");
  await form.drafts();
  const tab = await otherTab(page);
  await restore(tab);
  await field(tab, "Body").fill("one two");
  await button(tab, "Save").click();
  await tab.evaluate("saves[0].resolve(true)");
  await expect(status(tab)).toHaveText("Saved");
  await form.drafts();
  await page.goto("/stage.js");
  await reload(tab);
  await expectNothingOffered(tab);
});

test("of several drafts this tab's comes first, and each has its own Restore and Discard", async ({
  page,
  form,
}) => {
  await form.open("State");
  await field(page, "Body").fill("Here");
  await form.drafts();
  const tab = await otherTab(page);
  await field(tab, "Body").fill("There, and newer");
  await tab.goto("/stage.js");
  await reload(page);
  await button(page, "Changed fields (1)").click();
  await expect(page.getByRole("region", { name: "Changed fields" })).toContainText("AfterHere");
  await button(offer(page), "Discard").click();
  expect(await form.drafts()).toMatchObject([{ values: { body: "There, and newer" } }]);
  await button(page, "Undo").click();
  expect(await form.drafts()).toHaveLength(2);

  await button(page, "Changed fields (1)").click();
  await button(page.getByRole("region", { name: "Another draft" }), "Restore").click();
  await expectFields(page, { Body: "There, and newer" });
  await restore(page);
  await expectFields(page, { Body: "Here" });
});

test("a quiet copy outlives its tab, and its line goes at the first key", async ({
  page,
  form,
}) => {
  await form.open("LateOptions");
  await app(page, "loadCities()");
  await field(page, "City").selectOption("Oslo");
  await button(page, "Save").click();
  await form.reply(1, undefined);
  await expect(status(page)).toHaveText("Saved");
  const tab = await otherTab(page);
  await expect(earlierText(tab)).toBeVisible();
  await tab.evaluate("loadCities()");
  await field(tab, "City").selectOption("Oslo");
  await expect(earlierText(tab)).toBeHidden();
  expect(await form.quietCopies()).toHaveLength(1);
});
