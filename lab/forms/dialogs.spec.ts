import { radixListens, watchRadix } from "../../e2e/support/radix";
import { answer, button, expect, field, leaveDialog, offer, testOf } from "./form-page";

const test = testOf("lab/forms/dialogs");

const ways = {
  Escape: (page) => page.keyboard.press("Escape"),
  "the overlay": (page) => page.mouse.click(5, 600),
  "the close button": (page) => button(page, "Close").click(),
};

for (const kit of ["Radix", "Native"]) {
  test.describe(`guardClose on a ${kit} dialog`, () => {
    test.beforeEach(async ({ page, form }) => {
      await watchRadix(page);
      await form.open(kit);
      await field(page, "Remark").fill("On the page");
      await button(page, "Edit").click();
      // After a click inside that it has not heard, Radix ignores the next one outside.
      if (kit === "Radix") await radixListens(page);
      await field(page, "Title").click();
    });

    test.afterEach("the page behind keeps its text, and its guard", async ({ page, form }) => {
      await expect(field(page, "Remark")).toHaveValue("On the page");
      await form.expectToAsk();
    });

    for (const [way, act] of Object.entries(ways)) {
      async function close(page) {
        if (kit === "Radix") await radixListens(page);
        await act(page);
      }

      test(`${way} closes it at once until it is edited, and then asks`, async ({ page }) => {
        const title = field(page, "Title");
        await close(page);
        await expect(title).toHaveCount(0);

        await button(page, "Edit").click();
        await title.fill("In the dialog");
        await close(page);
        await answer(page, "Stay");
        await expect(title).toHaveValue("In the dialog");
        await close(page);
        await answer(page, "Leave");
        await expect(title).toHaveCount(0);

        await button(page, "Edit").click();
        await expect(title).toHaveValue("");
        await expect(offer(page)).toHaveCount(0);
        await close(page);
      });
    }

    test("Escape on the question means Stay, however often", async ({ page }) => {
      await field(page, "Title").fill("In the dialog");
      for (let round = 0; round < 3; round++) {
        await page.keyboard.press("Escape");
        await expect(leaveDialog(page)).toBeVisible();
        await page.keyboard.press("Escape");
        await expect(leaveDialog(page)).toBeHidden();
        await expect(field(page, "Title")).toBeFocused();
      }
      await button(page, "Close").click();
      await answer(page, "Leave");
    });

    test("it asks after a failed save, and the app's own close after a good one does not", async ({
      page,
      form,
    }) => {
      await field(page, "Title").fill("In the dialog");
      await button(page, "Save").click();
      await form.reply(1, false);
      await button(page, "Close").click();
      await answer(page, "Stay");

      await button(page, "Save").click();
      await form.reply(2, true);
      await expect(field(page, "Title")).toHaveCount(0);
      await expect(leaveDialog(page)).toBeHidden();
      expect(await form.drafts()).toHaveLength(1);
    });
  });
}

test("the app's own close through the guarded function asks only if more was typed", async ({
  page,
  form,
}) => {
  await form.open("Radix", { sharesHandler: true });
  await button(page, "Edit").click();
  await field(page, "Title").fill("Sent");
  await button(page, "Save").click();
  await field(page, "Title").fill("Sent, and more");
  await form.reply(1, true);
  await answer(page, "Stay");

  await button(page, "Save").click();
  await form.reply(2, true);
  await expect(field(page, "Title")).toHaveCount(0);
  await expect(leaveDialog(page)).toBeHidden();
});
