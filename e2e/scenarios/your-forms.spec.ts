import { hydrated } from "../support/browser";
import {
  answer,
  browserGo,
  control,
  demo,
  expect,
  expectElsewhere,
  field,
  press,
  test,
  type,
} from "./demo";

const sample = (page, name) => demo(page).getByRole("region", { name, exact: true });
const button = (scope, name) => scope.getByRole("button", { name, exact: true });
const failSwitch = (scope) => hydrated(scope.getByLabel("Make the save fail"));
const refusal = "The server is failing, as you asked it to.";

test.beforeEach(({ page, prompts }) => {
  prompts.accept = true;
  return page.goto("/scenarios/your-forms");
});

for (const [name, label] of [
  ["react-hook-form and a mutation", "Team"],
  ["useActionState", "City"],
  ["Plain useState", "Motto"],
]) {
  test(`${name} keeps its text until a save works`, async ({ page }) => {
    const form = sample(page, name);
    await (await failSwitch(form)).check();
    await type(page, label, "Porto");
    await button(form, "Save").click();
    await expect(form.getByRole("alert")).toHaveText([refusal]);
    await press(page, "Go elsewhere");
    await answer(page, "Stay");

    await page.reload();
    await button(form, "Restore").click();
    await expect(field(page, label)).toHaveValue("Porto");
    await button(form, "Save").click();
    await expect(form.getByRole("status")).toHaveText("Saved");
    await expect(form.getByRole("alert")).toHaveText(["The last save worked."]);

    await (await failSwitch(form)).check();
    await type(page, label, "Faro");
    await expect(form.getByRole("alert")).toHaveText([""]);
    await button(form, "Save").click();
    await expect(form.getByRole("alert")).toHaveText([refusal]);
    await press(page, "Go elsewhere");
    await answer(page, "Leave");
    await expectElsewhere(page);
    await browserGo(page, -1);
    await expect(field(page, label)).toHaveValue("Porto");
    await expect(form.getByRole("alert")).toHaveText([""]);
    await press(page, "Go elsewhere");
    await expectElsewhere(page);
  });
}

test("the dialog asks before it closes, until a save works", async ({ page }) => {
  const dialog = page.getByRole("dialog");
  await (await failSwitch(sample(page, "A form in a dialog"))).check();
  await press(page, "Rename “Atlas”");
  await type(page, "Project", "Borealis");
  await button(dialog, "Save").click();
  await expect(dialog.getByRole("alert")).toHaveText([refusal]);
  await page.keyboard.press("Escape");
  await answer(page, "Stay");

  await page.reload();
  await press(page, "Rename “Atlas”");
  await button(dialog, "Restore").click();
  await button(dialog, "Save").click();
  await expect(dialog).toBeHidden();
  await press(page, "Rename “Borealis”");
  await expect(field(page, "Project")).toHaveValue("Borealis");
  await expect(control(page, "Restore").or(control(page, "Recover"))).toBeHidden();
});

test("no form shows more than its tag and a line or two as changed", async ({ page }) => {
  const figures = demo(page).getByRole("figure");
  await expect(figures).toHaveCount(4);
  const counts = await figures.evaluateAll((all) =>
    all.map((figure) => figure.querySelectorAll("ins").length),
  );
  expect(counts).toEqual([1, 1, 2, 3]);
});
