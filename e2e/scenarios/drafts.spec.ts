import {
  answer,
  browserGo,
  demo,
  expect,
  expectElsewhere,
  field,
  leaveDialog,
  press,
  test,
  text,
  tick,
  type,
} from "./demo";

const href = "/scenarios/drafts";
const labels = ["Message", "Network", "Headline"];
const stored = (page) => page.evaluate(() => Object.values(localStorage).join());

test.beforeEach(async ({ page }) => {
  await page.goto(href);
  for (const label of labels) await type(page, label, `my ${label}`);
});

async function expectTexts(page) {
  for (const label of labels) await expect(field(page, label)).toHaveValue(`my ${label}`);
}

test("each kind of form offers its text after a reload, but not the password", async ({
  page,
  prompts,
}) => {
  await field(page, "Password").click();
  await type(page, "Password", "open sesame");
  prompts.accept = true;
  await page.reload();
  expect(prompts.seen).toEqual(["beforeunload"]);
  expect(await stored(page)).not.toContain("sesame");

  for (const name of ["Controlled form", "Plain form", "react-hook-form"]) {
    await demo(page).getByRole("form", { name }).getByRole("button", { name: "Restore" }).click();
  }
  await expectTexts(page);
  await expect(field(page, "Password")).toHaveValue("");

  await press(page, "Go elsewhere");
  await answer(page, "Leave");
  await expectElsewhere(page);
  await expect.poll(() => stored(page)).toBe("");
  await browserGo(page, -1);
  for (const label of labels) await expect(field(page, label)).toHaveValue("");
  await press(page, "Go elsewhere");
  await expectElsewhere(page);
  expect(await stored(page)).toBe("");
});

test("Save and leave stays and says why if it fails, and goes on if it works", async ({ page }) => {
  await tick(page, "Make saving fail");
  await field(page, "Message").press("Enter");
  await expect(text(page, "The server is failing")).toBeVisible();
  await press(page, "Go elsewhere");
  await leaveDialog(page).getByRole("button", { name: "Save and leave" }).click();
  await expect(leaveDialog(page)).toContainText("The server is failing, as you asked it to.");
  await answer(page, "Stay");
  await expectTexts(page);
  await expect.poll(() => stored(page)).toContain("my Message");

  await tick(page, "Make saving fail");
  await press(page, "Go elsewhere");
  await answer(page, "Save and leave");
  await expectElsewhere(page);
  expect(await stored(page)).toBe("");
  await browserGo(page, -1);
  await expectTexts(page);
  await expect(demo(page).locator("output")).toHaveText(["Saved.", "Saved.", "Saved."]);
  await expect(text(page, "You have unsaved text")).toBeHidden();
  await press(page, "Go elsewhere");
  await expectElsewhere(page);
});

test("the facts name each form's guard and its draft", async ({ page }) => {
  const facts = page.getByRole("region", { name: "Why it asks" });
  const keys = ["demo:controlled", "demo:plain", "demo:hook-form"];
  await expect(facts.getByRole("heading", { level: 3 })).toHaveText(keys);
  for (const key of keys) await expect(facts.getByText(key, { exact: true })).toHaveCount(2);
});
