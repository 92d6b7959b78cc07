import { button, expect, field, leaveDialog, testOf } from "../form-page";
import { reload, restore } from "./authors-page";

const test = testOf("lab/forms/authors/conform-forms");

for (const hasAction of [true, false]) {
  test(`Conform's own submits are no saves, ${hasAction ? "with" : "without"} an action`, async ({
    page,
    form,
  }) => {
    await form.open("Tags", { hasAction });
    await field(page, "Tag").fill("tide");
    await field(page, "Tag").press("Enter");
    await expect(page.getByText("#tide")).toBeVisible();
    await field(page, "Tag").fill("moon");
    await button(page, "Go").click();
    await expect(leaveDialog(page)).toBeVisible();
    await expect.soft(leaveDialog(page)).not.toContainText("may not have been saved");

    await reload(page);
    await restore(page);
    await expect(field(page, "Tag")).toHaveValue("moon");
    const unplaced = page.getByRole("region", { name: "could not be put back" });
    await expect(unplaced.getByRole("textbox")).toHaveValue("tide");
  });
}
