import { button, expect, field, status, testOf } from "../form-page";

const test = testOf("lab/forms/widgets/earlier");

for (const lacks of ["subscribe", "the defaults in its notices"]) {
  test(`reset(values) ends the guard in a react-hook-form without ${lacks}`, async ({
    page,
    form,
  }) => {
    await form.open("Earlier", { lacks });
    await field(page, "Title").fill("Edited");
    await button(page, "Save").click();
    await form.reply(1, false);
    await form.expectToAsk();
    await button(page, "Save").click();
    await form.reply(2, true);
    await expect(status(page)).toBeEmpty();
    await form.leave();
  });
}
