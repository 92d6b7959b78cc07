import {
  answer,
  demo,
  expect,
  expectElsewhere,
  field,
  press,
  test,
  text,
  tick,
  type,
} from "./demo";

const href = "/scenarios/set-up-once";
const facts = (page) => page.getByRole("region", { name: "Why it asks" });

// Only a form library has defaults that can come to hold the text, which is the second sign.
for (const [name, label, verdict] of [
  ["profile", "Bio", /Off.*confirmed/],
  ["delivery", "Directions", /Off.*likely/],
]) {
  const guard = (page) => facts(page).locator("li:has(h3)", { hasText: `demo:${name}` });

  test(`a failed save of the ${name} keeps its guard, and a good one leaves nothing`, async ({
    page,
  }) => {
    await page.goto(href);
    await type(page, label, "Mind the dog");
    await tick(page, "Make the save fail");
    await press(page, `Save ${name}`);
    await expect(guard(page)).toContainText(/On.*by the userMind the dog.*failed.*as you asked/);
    await press(page, "Go elsewhere");
    await answer(page, "Stay");
    await expect(guard(page)).toContainText("Asked last: push to /scenarios/elsewhere");

    await tick(page, "Make the save fail");
    await press(page, `Save ${name}`);
    await expect(guard(page)).toContainText(verdict);
    await press(page, "Go elsewhere");
    await expectElsewhere(page);
    await page.goto(href);
    await expect(field(page, label)).toHaveValue("Mind the dog");
    await expect(facts(page)).toContainText("In storageNone.");
  });

  test(`text in the ${name} that a refetch overwrites is offered back`, async ({ page }) => {
    await page.goto(href);
    await type(page, label, "Mind the dog");
    await press(page, "Change elsewhere and refetch");
    await expect(field(page, label)).toHaveValue(/another device/);
    await expect(text(page, "You have unsaved text")).toBeVisible();
    await demo(page).getByRole("button", { name: "Restore" }).click();
    await expect(field(page, label)).toHaveValue("Mind the dog");
    await expect(guard(page)).toContainText(/On.*Mind the dog/);
  });
}

test("the secret that the set-up names is masked, and is in no draft", async ({ page }) => {
  await page.goto(href);
  await type(page, "Door code", "open-sesame");
  await type(page, "Directions", "Mind the dog");
  await expect(facts(page)).toContainText(/Door code by the user•••• .*draft of visitor/);
  await expect(facts(page)).not.toContainText("sesame");
  const stored = () => page.evaluate(() => JSON.stringify(localStorage));
  await expect.poll(stored).toContain("Mind the dog");
  expect(await stored()).not.toContain("sesame");
});
