// Forms that an app already had, with their real libraries and a real server.
import { browserGo, hydrated } from "../../e2e/support/browser";
import {
  answer,
  away,
  button,
  earlierText,
  editAndSave,
  expect,
  expectDone,
  expectSettled,
  expectToAsk,
  failure,
  leaveDialog,
  offer,
  open,
  refusal,
  says,
  status,
  test,
  title,
} from "./site";

/** After a good save, these go to another page. */
const leaving = [
  "HookPush",
  "HookMutation",
  "HookWithNoModel",
  "TanStackPush",
  "ByHandPush",
  "StateRedirect",
  "SafeExecute",
];
const refreshing = ["HookRefresh", "TanStackRefresh", "SafeExecuteAsAction"];
/** These give one sign, which ends the question but is no proof. */
const likely = [...refreshing, "HookTransition", "StateNewDefaults"];
const staying = [...likely, "ByHandToast", "StateResult"];

for (const shape of [...leaving, ...staying]) {
  test(`${shape} keeps its text through a failure and a reload, and is quiet once saved`, async ({
    page,
    site,
    prompts,
  }) => {
    await open(page, shape);
    await title(page).click();
    await open(page, shape);
    expect(prompts.seen, "a look does not ask").toEqual([]);
    await title(page).fill("High tide");
    await expectToAsk(page);

    site.server = "refuses";
    await button(page, "Save").click();
    await expect(says(page)).toHaveText(refusal);
    await expect(status(page)).toHaveText(/^(Unsaved changes|Not saved)$/);
    await expect(failure(page)).toHaveCount(0);
    await expect(title(page)).toHaveValue("High tide");
    await expectToAsk(page);

    site.server = "works";
    await open(page, shape);
    await button(offer(page), "Restore").click();
    await expect(title(page)).toHaveValue("High tide");
    await button(page, "Save").click();
    if (staying.includes(shape)) {
      await expect(status(page)).toHaveText(likely.includes(shape) ? "" : "Saved");
      await expect(title(page)).toHaveValue("High tide");
      await away(page).click();
    }
    await expectDone(page);
    expect(await site.log()).toEqual(["High tide"]);
    await expectSettled(page, shape, "High tide");
  });
}

for (const shape of ["ByHandPush", "ByHandBack", "ByHandAssign", "ByHandReload"]) {
  test(`${shape}: the way that it leaves after a good save does not ask`, async ({
    page,
    prompts,
  }) => {
    await page.goto("/done");
    await hydrated(button(page, "Show the log"));
    await page.evaluate((path) => void window.next.router.push(path), `/${shape}`);
    await expect(status(page)).toBeAttached();
    const reloaded = shape === "ByHandReload" && page.waitForEvent("load");
    await editAndSave(page);
    await (reloaded || expectDone(page));
    await expectSettled(page, shape, "High tide");
    expect(prompts.seen).toEqual([]);
  });
}

for (const shape of ["HookPush", "HookMutation", "SafeExecute"]) {
  test(`${shape}: its push asks if more was typed during the save`, async ({ page, site }) => {
    await open(page, shape);
    const release = site.hold();
    await editAndSave(page);
    await expect.poll(() => site.writes).toBe(1);
    await title(page).fill("High tide at six");
    release();
    await answer(page, "Stay");
    await expect(title(page)).toHaveValue("High tide at six");
  });
}

for (const shape of ["HookMutation", "StateRedirect"]) {
  test(`${shape}: after a failure that it never heard of, Back asks, and Leave sets the text aside`, async ({
    page,
    site,
  }) => {
    await page.goto("/done");
    await hydrated(button(page, "Show the log"));
    await page.evaluate((path) => void window.next.router.push(path), `/${shape}`);
    await expect(status(page)).toBeAttached();
    site.server = "refuses";
    await editAndSave(page);
    await expect(says(page)).toHaveText(refusal);
    await browserGo(page, -1);
    await expect(leaveDialog(page)).toContainText("may not have been saved");
    await answer(page, "Leave");
    await expectDone(page);
    await browserGo(page, 1);
    await button(earlierText(page), "Recover").click();
    await expect(title(page)).toHaveValue("High tide");
  });
}

for (const shape of ["HookPush", "TanStackPush"]) {
  test(`${shape}: its own validation refuses, and the server is not blamed`, async ({
    page,
    site,
  }) => {
    await open(page, shape);
    await editAndSave(page, "");
    await expect(says(page)).toHaveText("Give it a title.");
    await expect(failure(page)).toHaveCount(0);
    await away(page).click();
    await expect(leaveDialog(page)).toContainText("not saved yet");
    expect(site.writes).toBe(0);
  });
}

test("an actionState that refuses shows as failed", async ({ page, site }) => {
  await open(page, "StateResult");
  site.server = "refuses";
  await editAndSave(page);
  await expect(status(page)).toHaveText("Not saved");
});

test("an actionState with a message alone is never called saved", async ({ page }) => {
  await open(page, "StateMessage");
  await editAndSave(page);
  await expect(says(page)).toHaveText("Thank you.");
  await expect(status(page)).toHaveText("Unsaved changes");
  await away(page).click();
  await expect(leaveDialog(page)).toContainText("may not have been saved");
  await answer(page, "Stay");
  await expectSettled(page, "StateMessage", "High tide");
});

test("next-safe-action's results are read, both ways", async ({ page, site }) => {
  await open(page, "SafeResult");
  await editAndSave(page, "High tide ".repeat(5));
  await expect(title(page)).toHaveAccessibleDescription("Keep it short.");
  site.server = "refuses";
  await editAndSave(page);
  await expect(failure(page)).toHaveText(`Not saved. ${refusal}`);
  site.server = "works";
  await button(page, "Save").click();
  await expect(status(page)).toHaveText("Saved");
});

for (const shape of ["PlainAction", "StateRedirect", "HookPush"]) {
  for (const to of [`/${shape}?error=1`, "/anmelden"]) {
    test(`${shape}: Recover brings back what a redirect to ${to} took`, async ({ page, site }) => {
      await open(page, shape);
      site.server = to;
      await editAndSave(page);
      await expect(page).toHaveURL(to);
      await open(page, shape);
      await button(earlierText(page), "Recover").click();
      await expect(title(page)).toHaveValue("High tide");
      await expectToAsk(page);
    });
  }
}

for (const shape of ["PlainAction", "StateResult", "ByHandToast"]) {
  test(`${shape}: Save and leave stays on a failure, and then goes where the user chose`, async ({
    page,
    site,
  }) => {
    await open(page, shape);
    // A form that submits by itself gets the button once it has been seen to report.
    if (shape === "ByHandToast") {
      await editAndSave(page, "Slack water");
      await expect(status(page)).toHaveText("Saved");
    }
    site.server = "refuses";
    await title(page).fill("High tide");
    await away(page).click();
    await button(leaveDialog(page), "Save and leave").click();
    await expect(leaveDialog(page)).toContainText("Not saved.");
    site.server = "works";
    await button(leaveDialog(page), "Save and leave").click();
    await expectDone(page);
    await expect(page).toHaveURL("/done?by=link");
    await expectSettled(page, shape, "High tide");
  });
}

for (const shape of ["HookMutation", "StateRedirect", "SafeExecuteAsAction"]) {
  test(`${shape}: Save and leave never leaves on a failure that it cannot see`, async ({
    page,
    site,
  }) => {
    await open(page, shape);
    site.server = "refuses";
    await title(page).fill("High tide");
    await away(page).click();
    await expect(button(leaveDialog(page), "Stay")).toBeVisible();
    // Nothing tells these from a plain action until they have run.
    if (shape !== "HookMutation") {
      await button(leaveDialog(page), "Save and leave").click();
      await expect(leaveDialog(page)).toContainText("may not have been saved");
      await expect(says(page)).toHaveText(refusal);
    }
    await expect(button(leaveDialog(page), "Save and leave")).toBeHidden();
    await answer(page, "Stay");
    await expect(title(page)).toHaveValue("High tide");
  });
}

for (const shape of ["DialogMutation", "DialogActionState"]) {
  const dialog = (page) => page.locator(".panel");

  test(`${shape} asks on every way of closing, and not once saved`, async ({ page, site }) => {
    await open(page, shape);
    site.server = "refuses";
    await editAndSave(page);
    await expect(says(page)).toHaveText(refusal);
    for (const close of [
      () => page.keyboard.press("Escape"),
      () => page.mouse.click(700, 20),
      () => button(page, "Close").click(),
    ]) {
      await close();
      await answer(page, "Stay");
      await expect(dialog(page)).toHaveAttribute("data-state", "open");
    }

    site.server = "works";
    await open(page, shape);
    await button(offer(page), "Restore").click();
    await button(page, "Save").click();
    await expect(dialog(page)).toBeHidden();
    await away(page).click();
    await expectDone(page);
    await expectSettled(page, shape, "High tide");
  });

  test(`${shape}: Leave discards the dialog's text, and not the page's`, async ({ page }) => {
    await open(page, shape);
    await page.keyboard.press("Escape");
    await expect(dialog(page)).toBeHidden();
    await page.getByLabel("Remark").fill("Windy");
    await button(page, "Edit").click();
    await title(page).fill("High tide");
    await page.keyboard.press("Escape");
    await answer(page, "Leave");
    await expect(dialog(page)).toBeHidden();
    await expect(page.getByLabel("Remark")).toHaveValue("Windy");
    await expectToAsk(page);
    await button(page, "Edit").click();
    await expect(title(page)).toHaveValue("Low tide");
    await expect(offer(page)).toBeHidden();
  });
}
