import { expect, field, testOf } from "../form-page";

const test = testOf("lab/forms/widgets/renders");

for (const name of ["HookForm", "TanStackForm", "State"]) {
  test(`with ${name} as the model, typing renders nothing that it did not before`, async ({
    page,
    form,
  }) => {
    async function rendersOfTyping(bare) {
      await form.open(name, { bare });
      await form.drafts();
      await page.evaluate(() => Reflect.set(window, "renders", {}));
      for (const label of ["Title", "Body"]) {
        await field(page, label).pressSequentially("abc");
        expect(await form.drafts()).toHaveLength(bare ? 0 : 1);
      }
      return page.evaluate(() => window.renders);
    }
    const before = await rendersOfTyping(true);
    expect(before.Body).toBeGreaterThan(0);
    expect(await rendersOfTyping(false)).toEqual(before);
  });
}
