// Every form of the demos survives a lost connection, and keeps what it calls saved.
import { hydrated } from "../support/browser";
import { browserGo, demo, expect, expectError, field, pick, press, test, text, type } from "./demo";

/** The page, the field's label, and the control that shows the field. */
const forms = [
  ["your-forms", "Team"],
  ["your-forms", "City"],
  ["your-forms", "Motto"],
  ["your-forms", "Project", /^Rename/],
  ["widgets", "Name"],
  ["hook-form", "City"],
  ["autosave", "Title"],
  ["expired-sign-in", "Reply"],
  ["drafts", "Message"],
  ["drafts", "Network"],
  ["drafts", "Headline"],
  ["wizard?step=3", "Step 3 of 3: Deadline"],
  ["modal", "Note", "Open the editor"],
  ["drawer", "Order note"],
  ["drawer", "Comment", "Open the drawer"],
  ["discard", "Door code"],
];

const drafts = (page) =>
  page.evaluate(() =>
    Object.keys({ ...localStorage, ...sessionStorage }).filter((key) =>
      /^guarded-draft:/.test(key),
    ),
  );

for (const visitor of ["new", "returning"]) {
  test.describe(`for a ${visitor} visitor`, () => {
    test.use({ visitor });
    forms.forEach(checkSaving);
  });
}

function checkSaving([path, label, opener]) {
  test(`${path}: ${label} says why a save failed, and stores one that worked`, async ({
    page,
    context,
    prompts,
    errors,
  }) => {
    const input = demo(page).getByRole("textbox", { name: label, exact: true });
    const form = demo(page).locator("form", {
      has: page.getByRole("textbox", { name: label, exact: true }),
    });
    const submit = () => form.locator("[type=submit]").click();
    async function open() {
      await page.goto(`/scenarios/${path}`);
      if (opener)
        await (await hydrated(demo(page).locator("a, button", { hasText: opener }))).click();
      await hydrated(input);
    }

    await open();
    await input.fill("2468");
    await context.setOffline(true);
    await submit();
    await expect(form).toContainText("You are offline.");
    await expect(input).toHaveValue("2468");

    // Autosave would save as soon as the network is back, and the bare hook keeps no draft.
    await context.setOffline(false);
    if (!["autosave", "discard"].includes(path)) {
      prompts.accept = true;
      await open();
      await form.getByRole("button", { name: "Restore" }).click();
      await expect(input).toHaveValue("2468");
    }
    await submit();
    const hasClosed = async () => (await form.count()) === 0;
    await expect
      .poll(async () => (await hasClosed()) || (await form.getByText(/^Saved\.?$/).count()) > 0)
      .toBe(true);
    await expect(text(page, "You are offline.")).toBeHidden();
    await expect.poll(() => drafts(page)).toEqual([]);

    prompts.seen.length = 0;
    await open();
    await expect(input).toHaveValue("2468");
    // The server's HTML has it, so nothing changes under the hands of a quick visitor.
    expect(await input.evaluate((input) => input.defaultValue)).toBe("2468");
    expect(prompts.seen).toEqual([]);
    await expectError(errors, /ERR_INTERNET_DISCONNECTED/);
  });
}

test("a save is for one visitor, and is still there once Next has dropped the page", async ({
  page,
  browser,
}) => {
  await page.goto("/scenarios/hook-form");
  for (const city of ["Porto", "Faro"]) {
    await type(page, "City", city);
    await press(page, "Save");
    await expect(text(page, /^Saved$/)).toBeVisible();
  }
  const others = ["discard", "per-link", "back-again", "drafts"];
  for (const name of others) {
    await pick(page, `/scenarios/${name}`);
    await expect(page).toHaveURL(`/scenarios/${name}`);
  }
  await expect(page.getByLabel("City")).not.toBeAttached();
  await browserGo(page, -others.length);
  await expect(field(page, "City")).toHaveValue("Faro");

  const stranger = await browser.newPage();
  await stranger.goto(page.url());
  await expect(field(stranger, "City")).toHaveValue("Lisbon");
  await stranger.close();
});

test("a plain note outlives a reload, and says so when it cannot be stored", async ({ page }) => {
  await page.goto("/scenarios/several-forms");
  await type(page, "Profile", "Kept");
  await press(page, "Save Profile");
  await page.reload();
  await expect(field(page, "Profile")).toHaveValue("Kept");
  await expect(field(page, "Billing")).toHaveValue("");

  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await type(page, "Profile", "Not kept");
  await press(page, "Save Profile");
  await expect(field(page, "Profile")).toHaveAccessibleDescription(/storage is blocked or full/);
  await expect(field(page, "Profile")).toHaveValue("Not kept");
});
