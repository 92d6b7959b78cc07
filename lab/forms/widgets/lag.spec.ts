import { button, expect, field, letTimePass, offer, testOf } from "../form-page";

const test = testOf("lab/forms/widgets/lag");

for (const [name, props] of Object.entries({
  "only starts from the model": { prop: "defaultValue", course: "Starter" },
  "starts empty": { prop: "defaultValue" },
  "is forgotten when it unmounts": {
    prop: "defaultValue",
    course: "Starter",
    shouldUnregister: true,
  },
  "follows the model": { prop: "value", course: "Starter" },
})) {
  test(`a select that ${name} shows what Restore, Discard and Undo put there`, async ({
    page,
    form,
  }) => {
    async function expectValues(title, course) {
      await expect(field(page, "Course")).toHaveText(course ?? "None");
      await expect(field(page, "Title")).toHaveValue(title);
      await letTimePass(page, 400);
      expect(await page.evaluate(() => window.getValues())).toEqual({ title, course });
    }
    await form.open("Dish", props);
    await field(page, "Title").fill("Flan");
    await field(page, "Course").click();
    await page.getByRole("option", { name: "Dessert" }).click();
    await page.reload();
    const input = await field(page, "Title").elementHandle();
    await button(offer(page), "Restore").click();
    await expectValues("Flan", "Dessert");
    await expect(field(page, "Title")).toBeFocused();
    expect(await input.evaluate((node) => node.isConnected)).toBe(props.prop === "value");

    await button(page, "Discard").click();
    await expectValues("Saved", props.course);
    await button(page, "Undo").click();
    await expectValues("Flan", "Dessert");
    await form.expectToAsk();
  });
}
