import { goOffline } from "../support/browser";
import {
  answer,
  arrive,
  browserGo,
  expect,
  expectElsewhere,
  expectError,
  field,
  pick,
  press,
  production,
  test,
  text,
  tick,
  type,
  withAndWithoutNavigationApi,
} from "./demo";

const href = "/scenarios/wizard";
const [project, owner, deadline] = ["Project", "Owner", "Deadline"].map(
  (name, index) => `Step ${index + 1} of 3: ${name}`,
);

withAndWithoutNavigationApi(() => {
  test("moving between steps does not ask, and leaving the wizard does", async ({ page }) => {
    await arrive(page, href);
    await type(page, project, "Atlas");
    await press(page, "Next");
    await type(page, owner, "Night desk");
    await press(page, "Go elsewhere");
    await answer(page, "Stay");
    await browserGo(page, -1);
    await expect(field(page, project)).toHaveValue("Atlas");

    await browserGo(page, -1);
    await answer(page, "Stay");
    await expect(page).toHaveURL(href);
    await browserGo(page, 1);
    await expect(field(page, owner)).toHaveValue("Night desk");
    await press(page, "Next");
    await type(page, deadline, "Friday");
    await press(page, "Finish");
    await expectElsewhere(page);
  });

  test("with no `when`, a change of query asks, by link and by Back", async ({ page }) => {
    await page.goto(href);
    await press(page, "Next");
    await type(page, owner);
    await tick(page, "Ask between steps too");
    for (const move of [() => press(page, "Next"), () => browserGo(page, -1)]) {
      await move();
      await answer(page, "Stay");
      await expect(page).toHaveURL(`${href}?step=2`);
      await expect(field(page, owner)).toHaveValue("unsaved");
    }
  });
});

test("after Finish, Save and leave keeps all the answers and goes where the user chose", async ({
  page,
}) => {
  await page.goto(`${href}?step=2`);
  await press(page, "Next");
  await expect(field(page, deadline)).toBeFocused();
  await type(page, deadline, "Friday");
  await press(page, "Finish");
  await expectElsewhere(page);

  await pick(page, href);
  await type(page, project, "Atlas");
  await pick(page, "/scenarios/discard");
  await answer(page, "Save and leave");
  await expect(page).toHaveURL("/scenarios/discard");
  await expect(field(page, "Door code")).toBeVisible();
  await page.goto(`${href}?step=3`);
  await expect(field(page, deadline)).toHaveValue("Friday");
  await page.goto(href);
  await expect(field(page, project)).toHaveValue("Atlas");
});

test("the steps need no connection", production, async ({ page, errors }) => {
  await page.goto(href);
  await type(page, project, "Atlas");
  // The links have been prefetched.
  await page.waitForLoadState("networkidle");
  await goOffline(page);
  await press(page, "Next");
  await type(page, owner);
  await press(page, "Next");
  await type(page, deadline);
  await press(page, "Finish");
  await expect(text(page, "You are offline.")).toBeVisible();
  await expectError(errors, /ERR_INTERNET_DISCONNECTED/);
});

test("a nonsense step is the first, and a reload asks", async ({ page, prompts }) => {
  await page.goto(`${href}?step=1.5`);
  await field(page, project).click();
  await type(page, project);
  await page.evaluate(() => void setTimeout(() => location.reload()));
  await expect.poll(() => prompts.seen).toEqual(["beforeunload"]);
});

test("a draft holds the steps that are not shown, and goes with Finish", async ({
  page,
  prompts,
}) => {
  prompts.accept = true;
  await page.goto(href);
  await type(page, project, "Atlas");
  await press(page, "Next");
  await type(page, owner, "Night desk");
  await page.reload();
  await press(page, "Restore");
  await expect(field(page, owner)).toHaveValue("Night desk");
  await press(page, "Previous");
  await expect(field(page, project)).toHaveValue("Atlas");

  await press(page, "Next");
  await expect(field(page, owner)).toBeVisible();
  await press(page, "Next");
  await press(page, "Finish");
  await expectElsewhere(page);
  const stored = () =>
    page.evaluate(() => Object.keys({ ...localStorage, ...sessionStorage }).join());
  await expect.poll(stored).not.toContain("guarded-draft:");
});
