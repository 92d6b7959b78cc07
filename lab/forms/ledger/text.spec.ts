// No guess costs text, and none reaches the disk or another user that should not.
import { app, button, expect, field, letTimePass, offer, status, testOf } from "../form-page";
import { reload, storage } from "../own/own-page";

const test = testOf("lab/forms/ledger/forms");

for (const hasModel of [true, false]) {
  test.describe(hasModel ? "in a model" : "in the DOM", () => {
    test("text that a refetch overwrites under a held mouse can be had back", async ({
      page,
      form,
    }) => {
      await form.open("Note", { hasModel });
      await field(page, "title").fill("Mine");
      await field(page, "title").hover();
      await page.mouse.down();
      await app(page, () => window.setValues({ title: "Theirs" }));
      await page.mouse.up();
      await expect(field(page, "title")).toHaveValue("Theirs");
      await reload(page);
      await button(offer(page), "Restore").click();
      await expect(field(page, "title")).toHaveValue("Mine");
    });

    test("so can text that it overwrites with nearly the same words", async ({ page, form }) => {
      await form.open("Note", { hasModel });
      await field(page, "title").fill("Refund approved");
      await app(page, () => window.setValues({ title: "Refund not approved" }));
      await button(offer(page), "Restore").click();
      await expect(field(page, "title")).toHaveValue("Refund approved");
    });

    test("a secret is known by its label, its language or its text", async ({ page, form }) => {
      const secrets = {
        value: "plain words",
        kennwort: "offen gesagt",
        notes: "-----BEGIN PRIVATE KEY-----\nMIIEvQ\n-----END PRIVATE KEY-----",
        address: "postgres://app:hunter2@db.example/main",
        number: "4242 4242 4242 4242",
      };
      const saved = Object.fromEntries(
        ["title", ...Object.keys(secrets)].map((name) => [name, ""]),
      );
      await form.open("Note", { hasModel, saved, labels: { value: "API key" } });
      for (const [name, text] of Object.entries({ ...secrets, title: "Kept" })) {
        await page.locator(`[name=${name}]`).fill(text);
      }
      expect((await form.drafts()).map(({ values }) => values)).toEqual([{ title: "Kept" }]);
    });

    test("a secret that is the only edit comes back within the page, and is named after it", async ({
      page,
      form,
    }) => {
      await form.open("Note", {
        hasModel,
        saved: { token: "" },
        labels: { token: "Access token" },
      });
      await field(page, "Access token").fill("hunter2");
      await app(page, () => window.setValues({ token: "" }));
      await button(offer(page), "Restore").click();
      await expect(field(page, "Access token")).toHaveValue("hunter2");
      await reload(page);
      await expect(offer(page)).toContainText("type Access token again");
      expect(await storage(page)).not.toContain("hunter2");
    });

    test("text stays its user's as the session expires, and never reaches the next", async ({
      page,
      form,
    }) => {
      await form.open("Note", { hasModel, user: "ada" });
      await field(page, "title").fill("Ada’s");
      await form.setProps({ user: undefined });
      await field(page, "title").fill("Ada’s secret plan");
      await form.expectToAsk();

      await form.setProps({ user: "bob" });
      await expect(field(page, "title")).toHaveValue("Saved");
      expect(await page.evaluate("values")).toEqual({ title: "Saved" });
      await form.leave();
      await expect(offer(page)).toBeHidden();
      expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([
        expect.stringContaining('["ada","note"]'),
      ]);

      await form.setProps({ user: "ada" });
      await button(offer(page), "Restore").click();
      await expect(field(page, "title")).toHaveValue("Ada’s secret plan");
    });
  });
}

test("in rows of names and values, a secret is left out and the rest is kept", async ({
  page,
  form,
}) => {
  const rows = [
    { id: 1, key: "X-Api-Key", value: "unedited secret" },
    { id: 2, key: "", value: "" },
    { id: 3, key: "Accept", value: "" },
  ];
  await form.open("Headers", { rows });
  await field(page, "key 2").fill("Authorization");
  await field(page, "value 2").fill("Bearer abc");
  await field(page, "value 3").fill("text/plain");
  await reload(page);
  expect(JSON.stringify(await form.drafts())).not.toMatch(/unedited|Bearer/);
  await button(offer(page), "Restore").click();
  await expect
    .poll(() => page.evaluate("values.rows"))
    .toEqual([
      rows[0],
      { id: 2, key: "Authorization", value: "" },
      { id: 3, key: "Accept", value: "text/plain" },
    ]);
});

test("a row that is moved by native dragging is an edit", async ({ page, form }) => {
  await form.open("Dragged");
  await page.getByText("Flour").dragTo(page.getByText("Salt"));
  await form.expectToAsk();
  expect(await form.drafts()).toMatchObject([{ values: { rows: ["Salt", "Flour"] } }]);
});

for (const result of [{ error: "Refused" }, { id: 1 }]) {
  test(`a save that ends with ${JSON.stringify(result)} after clearDrafts() stores nothing`, async ({
    page,
    form,
  }) => {
    await form.open("Note");
    await field(page, "title").fill("Private");
    await button(page, "Save").click();
    await app(page, () => window.clearDrafts());
    await form.reply(1, result);
    await expect(status(page)).not.toHaveText("Saving…");
    await reload(page);
    expect(await storage(page)).not.toContain("Private");
  });
}

test("while the user is not known, text is the tab's, and nothing of anybody's is offered", async ({
  page,
  form,
}) => {
  await form.open("Note");
  await field(page, "title").fill("The browser’s");
  await form.open("Unknown");
  await expect(status(page)).toBeAttached();
  await expect(offer(page)).toBeHidden();
  await field(page, "title").fill("Early");
  expect(await form.drafts()).toMatchObject([{ values: { title: "The browser’s" } }]);
  await reload(page);
  await button(offer(page), "Restore").click();
  await expect(field(page, "title")).toHaveValue("Early");
});

test('with storage="session", a draft lasts through a reload and is not on the disk', async ({
  page,
  form,
}) => {
  await form.open("Note", { storage: "session" });
  await field(page, "title").fill("Mine");
  await reload(page);
  expect(await form.drafts()).toEqual([]);
  await button(offer(page), "Restore").click();
  await expect(field(page, "title")).toHaveValue("Mine");
});

test("a draft leaves the disk at its maxAge, on a page with no form", async ({ page, form }) => {
  await form.open("Note", { maxAge: 600_000 });
  await field(page, "title").fill("Mine");
  await form.open("NoForm");
  expect(await form.drafts()).toHaveLength(1);
  await letTimePass(page, 600_000);
  expect(await form.drafts()).toEqual([]);
});

test("a tab keeps its text stored, though another restores it and leaves", async ({
  page,
  form,
  context,
}) => {
  await form.open("Note");
  await field(page, "title").fill("Mine");
  expect(await form.drafts()).toHaveLength(1);
  const second = await context.newPage();
  await second.goto(page.url());
  await button(offer(second), "Restore").click();
  await button(second, "Go").click();
  await button(second, "Leave").click();
  await expect(field(second, "title")).toHaveValue("Saved");
  await expect.poll(form.drafts).toMatchObject([{ values: { title: "Mine" } }]);
});

test("a field's error goes as that field is corrected", async ({ page, form }) => {
  await form.open("Note", { saved: { title: "", body: "" } });
  await field(page, "title").fill("x");
  await button(page, "Save").click();
  await form.reply(1, { errors: { title: "Too short", body: "Empty" } });
  await expect(field(page, "title")).toHaveAccessibleDescription("Too short");
  await field(page, "title").fill("Long enough");
  await expect(field(page, "title")).toHaveAccessibleDescription("");
  await expect(field(page, "body")).toHaveAccessibleDescription("Empty");
});

test("autosave goes on after Undo", async ({ page, form }) => {
  await form.open("Note", { autosave: 60_000, hasBar: true });
  await field(page, "title").fill("Mine");
  await button(page, "Discard").click();
  await button(page, "Undo").click();
  await expect(field(page, "title")).toHaveValue("Mine");
  await letTimePass(page, 61_000);
  expect(await form.reply(1, true)).toEqual([["title", "Mine"]]);
});
