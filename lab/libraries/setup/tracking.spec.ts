import {
  app,
  button,
  expect,
  field,
  letTimePass,
  offer,
  status,
  testOf,
} from "../../forms/form-page";
import { expectKept, expectLikely, save } from "./steps";

const test = testOf("lab/libraries/setup/forms/rules");

async function heartbeat(page, form, count) {
  await app(page, () => window.heartbeat());
  await form.reply(count, { ok: true });
}

test("a mutation that no submit began, or a refused one, is no save", async ({ page, form }) => {
  await form.open("Mutations", { how: "untracked" });
  await field(page, "Title").fill("Edited");
  await heartbeat(page, form, 1);
  await expectKept(page, form, "Unsaved changes");

  await button(page, "Save").click();
  await heartbeat(page, form, 2);
  await expectKept(page, form, "Unsaved changes");

  await save(page, "");
  expect(await form.reply(3, { ok: true })).toBe("log");
  await heartbeat(page, form, 4);
  await expectKept(page, form, "Not saved", "");
});

test("once tracking has stopped, a mutation says nothing", async ({ page, form }) => {
  await form.open("Mutations", { how: "plain" });
  await page.evaluate(() => window.stopTracking());
  await save(page);
  await form.reply(1, { ok: true });
  await expectKept(page, form, "Unsaved changes");
});

test("the verdict waits for a mutation that another's success starts", async ({ page, form }) => {
  await form.open("Mutations", { how: "chained" });
  await save(page);
  await form.reply(1, { id: 7 });
  await expectKept(page, form, "Saving…");
  await form.reply(2, { error: "Name in use" });
  await expectKept(page, form, "Not saved");

  await button(page, "Save").click();
  await form.reply(3, { id: 7 });
  await form.reply(4, { id: 1 });
  await expectLikely(page, form);
});

test("text that is typed during tracked work stays unsaved", async ({ page, form }) => {
  await form.open("Mutations", { how: "plain" });
  await save(page);
  await field(page, "Title").fill("Newer");
  await form.reply(1, { id: 1 });
  await expectKept(page, form, "Unsaved changes", "Newer");
});

test("a handler's throw or failed result wins over its work", async ({ page, form, errors }) => {
  await form.open("Mutations", { how: "throws" });
  await save(page);
  await form.reply(1, { ok: true });
  await expectKept(page, form, "Not saved");
  expect(errors.splice(0)).toEqual(["The handler has failed"]);

  await form.leave("Leave");
  await form.open("Handwritten");
  await save(page, "Refused");
  await form.reply(1, { ok: true });
  await expectKept(page, form, "Not saved", "Refused");
  await save(page);
  await form.reply(2, undefined);
  await expectLikely(page, form);
});

test("work that outlasts its form leaves a draft only if it fails", async ({ page, form }) => {
  await form.open("Mutations", { how: "closes" });
  await save(page);
  await expect(field(page, "Title")).toBeHidden();
  await form.throw(1, { message: "Name in use" });
  await expect.poll(form.drafts).toMatchObject([{ values: { title: "Edited" } }]);
  expect(await form.quietCopies()).toEqual([]);

  await button(page, "Open").click();
  await button(offer(page), "Restore").click();
  await button(page, "Save").click();
  await expect.poll(form.quietCopies).toHaveLength(1);
  await form.reply(2, { id: 1 });
  await expect.poll(form.quietCopies).toEqual([]);
  expect(await form.drafts()).toEqual([]);
});

test("a sign-up form goes on to /login with no question", async ({ page, form, prompts }) => {
  await form.open("Mutations", { how: "signsUp" });
  await save(page);
  await expect.poll(form.saves).toHaveLength(1);
  await app(page, () => window.saves[0].resolve({ id: 1 }));
  await page.waitForURL(/\/login/);
  expect([prompts.seen, await form.drafts(), await form.quietCopies()]).toEqual([[], [], []]);
});

for (const withModel of [false, true]) {
  test(`a search form ${withModel ? "with" : "without"} a model neither asks nor keeps a draft`, async ({
    page,
    form,
  }) => {
    await form.open("Search", { withModel });
    await field(page, "Title").fill("Edited");
    expect(await form.drafts()).toEqual([]);
    await form.leave();
    await field(page, "Title").press("Enter");
    await field(page, "Title").fill("Again");
    await form.leave();
  });
}

test.describe("<FormDefaults>", () => {
  async function fillAll(page) {
    for (const name of ["title", "salary", "pet"]) await field(page, name).fill("Edited");
  }
  const draftKeys = (page) =>
    page.evaluate(() =>
      Object.keys(localStorage).filter((key) => key.startsWith("guarded-draft:")),
    );

  for (const isLone of [false, true]) {
    test(`${isLone ? "useDraft" : "a form"} takes the app's user unless it has its own, and both lists of secrets`, async ({
      page,
      form,
    }) => {
      await form.open("Defaults", { isLone, exclude: ["pet"] });
      await fillAll(page);
      expect((await form.drafts()).map(({ values }) => values)).toEqual([{ title: "Edited" }]);
      expect(await draftKeys(page)).toEqual([expect.stringContaining("app")]);

      await form.setProps({ user: "own", exclude: [] });
      await field(page, "pet").fill("Rex");
      await letTimePass(page, 400);
      expect(await draftKeys(page)).toContainEqual(expect.stringContaining("own"));
    });
  }

  test("the words of each level are merged, and the nearest wins", async ({ page, form }) => {
    await form.open("Defaults", {
      inner: { messages: { saving: "Inner", saved: "Inner", draft: { restore: "Zurück" } } },
      messages: { saved: "Own", draft: { discard: "Weg" } },
    });
    await field(page, "title").fill("Edited");
    await expect(status(page)).toHaveText("Nicht gespeichert");
    await page.reload();
    await expect(button(offer(page), "Weg")).toBeVisible();
    await button(offer(page), "Zurück").click();
    await button(page, "Save").click();
    await expect(status(page)).toHaveText("Inner");
    await form.reply(1, true);
    await expect(status(page)).toHaveText("Own");
  });

  test("readResult and signInPage reach the form", async ({ page, form }) => {
    await form.open("Defaults", { byCode: true, inner: { signInPage: "/anmelden" } });
    await field(page, "title").fill("Edited");
    await button(page, "Save").click();
    await form.reply(1, { code: 4 });
    await expect(status(page)).toHaveText("Not saved");
    await button(page, "Save").click();
    await form.throw(2, { digest: "NEXT_REDIRECT;push;/anmelden;307;" });
    await expect(page.getByRole("link", { name: "Sign in" })).toHaveAttribute("href", /anmelden/);
  });

  test("recover={false} keeps no quiet copy, unless the form asks for one", async ({
    page,
    form,
  }) => {
    await form.open("Defaults", { inner: { recover: false } });
    for (const [count, recover] of [undefined, true].entries()) {
      await form.setProps({ recover });
      await field(page, "title").fill(`Edit ${count}`);
      await button(page, "Save").click();
      await form.reply(count + 1, { id: 1 });
      await expect(status(page)).toHaveText("Saved");
      expect(await form.quietCopies()).toHaveLength(count);
    }
  });
});
