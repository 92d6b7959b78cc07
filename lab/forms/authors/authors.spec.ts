// The app changes the form too, in each kind of form.
import { button, expect, field, offer, status } from "../form-page";
import {
  app,
  earlierText,
  expectFields,
  expectNothingOffered,
  reload,
  restore,
  store,
  test,
} from "./authors-page";

for (const [shape, name, props] of [
  ["the DOM", "State", {}],
  ["state", "State", { withModel: true }],
  ["react-hook-form", "HookForm", {}],
  ["TanStack Form", "TanStackForm", {}],
]) {
  test(`${shape}: a refetch is no edit, and text that it overwrites is offered back`, async ({
    page,
    form,
  }) => {
    await form.open(name, props);
    await field(page, "Body").click();
    await page.keyboard.press("Tab");
    await app(page, 'refetch({ title: "Second" })');
    await expectFields(page, { Title: "Second" });
    await form.leave();
    expect(await form.drafts()).toEqual([]);

    await field(page, "Body").fill("My words");
    await app(page, 'refetch({ title: "Third" })');
    await expect(offer(page)).toBeVisible();
    await expectFields(page, { Title: "Third", Body: "" });
    await field(page, "URL").fill("typed afterwards");

    await store(page, { title: "Third" });
    await reload(page);
    await restore(page);
    await restore(page);
    await expectFields(page, { Title: "Third", Body: "My words", URL: "typed afterwards" });
    const [{ values }, ...others] = await form.drafts();
    expect([values, others]).toEqual([{ body: "My words", url: "typed afterwards" }, []]);
    await form.expectToAsk();
  });

  test(`${shape}: Restore outlasts an effect that clears a dependent field, and Cancel keeps a quiet copy`, async ({
    page,
    form,
  }) => {
    await form.open(name, props);
    await field(page, "Kind").selectOption("link");
    await field(page, "URL").fill("example.test");
    await reload(page);
    await restore(page);
    expect(await form.drafts()).toMatchObject([{ values: { kind: "link", url: "example.test" } }]);
    await expectFields(page, { Kind: "link", URL: "example.test" });

    await button(page, "Cancel").click();
    await expect(earlierText(page)).toBeVisible();
    await expect(offer(page)).toHaveCount(0);
    await form.leave();
    await button(earlierText(page), "Recover").click();
    await expectFields(page, { URL: "example.test" });
  });

  test(`${shape}: Restore outlasts an effect that waits for a request, until the user goes on`, async ({
    page,
    form,
  }) => {
    await form.open(name, props);
    await field(page, "Kind").selectOption("link");
    await field(page, "URL").fill("example.test");
    await reload(page);
    await restore(page);
    await app(page, 'set({ url: "suggested.test" })');
    await app(page, "");
    await expectFields(page, { Kind: "link", URL: "example.test" });
    await expectNothingOffered(page);
    expect(await form.drafts()).toMatchObject([{ values: { kind: "link", url: "example.test" } }]);

    await field(page, "Body").click();
    await app(page, 'set({ url: "suggested.test" })');
    await expect(offer(page)).toBeVisible();
    await expectFields(page, { URL: "suggested.test" });
  });

  test(`${shape}: a late change after a press is an edit, but replaces no typed text`, async ({
    page,
    form,
  }) => {
    await form.open(name, props);
    await field(page, "Body").fill("My words");
    await button(page, "Upload").click();
    await app(page, 'set({ url: "file.png", body: "Read from the file" })');
    await expect(offer(page)).toBeVisible();
    await form.expectToAsk();
    await reload(page);
    await restore(page);
    await restore(page);
    await expectFields(page, { URL: "file.png" });
    const [shown, offered] = [await field(page, "Body").inputValue(), await form.drafts()];
    expect(offered.map(({ values }) => values.body).sort()).toEqual([
      "My words",
      "Read from the file",
    ]);
    if (shown !== "My words") await restore(page);
    await expectFields(page, { Body: "My words", URL: "file.png" });
  });
}

for (const [name, props] of [
  ["State", {}],
  ["State", { withModel: true }],
  ["HookForm", {}],
]) {
  test(`${name} ${JSON.stringify(props)}: a record that arrives in the same instant as a paste loses no text`, async ({
    page,
    form,
  }) => {
    await form.open(name, props);
    await page.evaluate(() =>
      addEventListener("input", () => window.refetch({ title: "Second" }), { once: true }),
    );
    await field(page, "Body").fill("My words");
    await expect(offer(page)).toBeVisible();
    await form.leave();
    await restore(page);
    await expectFields(page, { Title: "Second", Body: "My words" });
  });
}

test("an editor that reports after a pause still speaks for the user", async ({ page, form }) => {
  await form.open("SlowEditor");
  for (const text of ["Once upon a time", "Once"]) {
    await field(page, "Story").fill(text);
    await app(page, "report()");
    expect(await form.drafts()).toMatchObject([{ values: { html: `<p>${text}</p>` } }]);
  }
  await expectNothingOffered(page);
});

test("typing in an editor in a frame is an edit", async ({ page, form }) => {
  await form.open("SlowEditor");
  await page.frameLocator("iframe").getByRole("textbox").pressSequentially("Once");
  await form.expectToAsk();
  expect(await form.drafts()).toMatchObject([{ values: { html: "Once" } }]);
});

test("Tab through a number, and through a text with CRLF, is no edit", async ({ page, form }) => {
  await form.open("Expense");
  await field(page, "Count").click();
  await page.keyboard.press("Tab");
  await button(page, "Go").click();
  await expect(page.locator("#left")).toHaveText("1");
  expect(await form.drafts()).toEqual([]);
});

test("after Restore and Discard, a field that only starts from the model shows what is sent", async ({
  page,
  form,
}) => {
  await form.open("Expense");
  await field(page, "Day").fill("2027-02-03");
  await reload(page);
  await restore(page);
  await expectFields(page, { Day: "2027-02-03" });
  await button(page, "Save").click();
  expect((await form.reply(1, false)).day).toEqual(new Date("2027-02-03"));
  await button(page, "Discard").click();
  await expectFields(page, { Day: "2027-01-10" });
});

for (const name of ["Expense", "LateOptions"]) {
  test(`${name}: a restored choice shows once its option has come`, async ({ page, form }) => {
    await form.open(name);
    await app(page, "loadCities()");
    await field(page, "City").selectOption("Oslo");
    await reload(page);
    await restore(page);
    expect(await form.drafts()).toMatchObject([{ values: { city: "Oslo" } }]);
    await app(page, "loadCities()");
    await expectFields(page, { City: "Oslo" });
    await expect(page.getByText("could not be put back")).toBeHidden();
    await expect(status(page)).toHaveText("Unsaved changes");
  });
}

test("a submit that a field sets off as Restore replaces it does not reach the browser", async ({
  page,
  form,
}) => {
  await form.open("ValidatesOnBlur");
  await field(page, "Title").fill("Edited");
  await reload(page);
  await page.evaluate(() => {
    window.submits = [];
    addEventListener("submit", (event) => window.submits.push(event), true);
  });
  await restore(page);
  await expectFields(page, { Title: "Edited" });
  const prevented = await page.evaluate("submits.map((event) => event.defaultPrevented)");
  expect(new Set(prevented)).toEqual(new Set([true]));
});

test("fields named like the form's own members work, as do onReset and a name with 'nonce' in it", async ({
  page,
  form,
}) => {
  await form.open("OddNames");
  await field(page, "matches").fill("Text");
  // On the form itself. Playwright's own checks trip over these names.
  await page.mouse.click(1200, 15);
  await button(page, "Save").click();
  await form.reply(1, false);
  await page.reload();
  await restore(page);
  await page.evaluate("resets = 0");
  await button(page, "Reset").click();
  await expectFields(page, { matches: "" });
  expect(await page.evaluate("resets")).toBe(1);
  await form.leave();
  await button(page, "For sale").click();
  await form.expectToAsk();
});
