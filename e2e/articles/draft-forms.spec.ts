// useDraft in each kind of form, on a page with React and nothing else.
import { build } from "esbuild";
import { expect, coldTest as test } from "../support/test";
import { button, draftOffer, field, storedDrafts } from "./desk";

const entry = `
  import { StrictMode } from "react";
  import { createRoot } from "react-dom/client";
  import * as forms from "./docs/examples/draft-forms";
  import { clearDrafts } from "./lib/drafts";

  const query = new URLSearchParams(location.search);
  const Form = forms[query.get("form")];
  const note = { text: "Saved text", urgent: false, pin: "", password: "" };
  const saveNote = () => new Promise((resolve) => Object.assign(window, { finishSave: resolve }));
  window.clearDrafts = clearDrafts;
  createRoot(document.querySelector("main")).render(
    <StrictMode><Form id={1} user={query.get("user")} note={note} saveNote={saveNote} /></StrictMode>,
  );`;

let script = "";
test.beforeAll(async () => {
  const { outputFiles } = await build({
    stdin: { contents: entry, loader: "tsx", resolveDir: process.cwd() },
    bundle: true,
    jsx: "automatic",
    write: false,
  });
  script = outputFiles[0].text;
});

test.beforeEach(async ({ context }) => {
  await context.clock.install();
  await context.route("**/notes.js", (route) => route.fulfill({ body: script }));
  await context.route("**/notes?*", (route) =>
    route.fulfill({
      contentType: "text/html",
      body: '<main></main><script src="notes.js"></script>',
    }),
  );
});

async function open(page, form, user = "user-1") {
  await page.goto(`/notes?form=${form}&user=${user}`);
  await expect(field(page, "Text")).toHaveValue("Saved text");
}

/** The drafts' texts, once every write that was due has happened. */
async function settledTexts(page) {
  await page.clock.runFor(1000);
  return (await storedDrafts(page)).map(({ text }) => text);
}

for (const form of ["UncontrolledNote", "ControlledNote", "HookFormNote"]) {
  test(`${form}: a draft holds no secrets, is one user's, and ends with the save`, async ({
    page,
  }) => {
    await open(page, form);
    expect(await settledTexts(page)).toEqual([]);
    await field(page, "Text").fill("Unsaved text");
    await page.getByLabel("Urgent").check();
    await field(page, "PIN").fill("secret-pin");
    await page.getByLabel("Password").fill("secret-password");
    await page.getByLabel("Password").evaluate((input) => input.setAttribute("type", "text"));
    for (const input of await page.getByLabel("Attachment").all()) {
      await input.setInputFiles({
        name: "secret.txt",
        mimeType: "text/plain",
        buffer: Buffer.of(),
      });
    }
    expect(await settledTexts(page)).toEqual(["Unsaved text"]);
    expect(Object.keys((await storedDrafts(page))[0])).toEqual(["text", "urgent"]);

    await open(page, form, "user-2");
    await expect(draftOffer(page)).toBeHidden();
    await open(page, form);
    await button(page, "Restore").click();
    await expect(field(page, "Text")).toHaveValue("Unsaved text");
    await expect(page.getByLabel("Urgent")).toBeChecked();
    await expect(page.getByLabel("Password")).toHaveValue("");

    await button(page, "Save").click();
    expect(await settledTexts(page)).toEqual(["Unsaved text"]);
    await page.evaluate(() => window.finishSave());
    expect(await settledTexts(page)).toEqual([]);
    await open(page, form);
    await expect(draftOffer(page)).toBeHidden();
  });
}

test("a page that is hidden writes its draft at once", async ({ page }) => {
  await open(page, "UncontrolledNote");
  await page.clock.pauseAt(Date.now() + 60_000);
  await field(page, "Text").fill("At once");
  expect(await storedDrafts(page)).toEqual([]);
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  expect(await storedDrafts(page)).toMatchObject([{ text: "At once" }]);
});

test("signing out clears the drafts of every tab, and closing a form brings none back", async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await open(other, "HookFormNote", "user-2");
  await field(other, "Text").fill("There");
  await open(page, "ControlledNote");
  await field(page, "Text").fill("Here");
  expect((await settledTexts(page)).sort()).toEqual(["Here", "There"]);

  await page.evaluate(() => window.clearDrafts());
  await expect.poll(() => settledTexts(other)).toEqual([]);
  await open(other, "HookFormNote", "user-2");
  await open(page, "ControlledNote");
  expect(await settledTexts(page)).toEqual([]);
});
