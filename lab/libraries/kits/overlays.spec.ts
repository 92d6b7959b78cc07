import { answer, button, expect, field, leaveDialog, letTimePass } from "../../forms/form-page";
import { testOfKit } from "./kit-page";

const test = testOfKit("overlays");
const editor = (page) => page.getByRole("dialog", { name: "Editor", includeHidden: true });

async function openAndEdit(page, form, name) {
  await form.open(name);
  await button(page, "Open").click();
  await field(page, "Title").fill("Edited");
}

for (const [name, tag] of [
  ["AriaModal", "DIALOG"],
  ["AriaModalUnderRadix", "DIV"],
]) {
  test(`${name}: the question can be answered, by mouse and by keys`, async ({ page, form }) => {
    await openAndEdit(page, form, name);
    await page.keyboard.press("Escape");
    await expect(leaveDialog(page)).toHaveJSProperty("tagName", tag);
    await answer(page, "Stay");
    await expect(field(page, "Title")).toHaveValue("Edited");
    await expect(field(page, "Title")).toBeFocused();

    await page.keyboard.press("Escape");
    await expect(button(page, "Stay")).toBeFocused();
    await page.keyboard.press("Tab");
    await expect(button(page, "Leave")).toBeFocused();
    await page.keyboard.press("Enter");
    await expect(editor(page)).toHaveCount(0);
  });
}

async function swipeDown(page) {
  // vaul takes no drag in the first half second.
  await letTimePass(page, 600);
  await page.getByText("Handle").hover();
  const { y, width } = await page.getByText("Handle").boundingBox();
  await page.mouse.down();
  await page.mouse.move(width / 2, y + 330, { steps: 6 });
  await page.mouse.up();
}

for (const name of ["BaseDrawer", "VaulDrawer"]) {
  test(`${name}: a swipe asks, and after Stay the drawer is in its place`, async ({
    page,
    form,
  }) => {
    await openAndEdit(page, form, name);
    await swipeDown(page);
    await answer(page, "Stay");
    const top = page.viewportSize().height - 400;
    await expect.poll(async () => (await editor(page).boundingBox()).y).toBe(top);
    await expect(editor(page).locator("xpath=preceding::div[1]")).toHaveCSS("opacity", "1");
    await expect(field(page, "Title")).toHaveValue("Edited");

    await swipeDown(page);
    await answer(page, "Leave");
    await expect(editor(page)).toHaveCount(0);
  });
}
