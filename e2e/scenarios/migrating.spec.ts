import {
  arrive,
  browserGo,
  control,
  demo,
  elsewhere,
  expect,
  expectElsewhere,
  expectLog,
  field,
  holdReplies,
  press,
  test,
  text,
  tick,
  type,
} from "./demo";

const href = "/scenarios/migrating";

for (const label of [
  "next-navigation-guard",
  "useBlocker",
  "useNavBlocker",
  "nextjs-router-events",
]) {
  test(`${label} holds a link and Back until its own banner is answered`, async ({ page }) => {
    await arrive(page, href);
    for (const [leave, wayBack] of [
      [() => browserGo(page, -1), 1],
      [() => press(page, "Go elsewhere"), -1],
    ]) {
      await type(page, label);
      await leave();
      await press(page, "Stay");
      await expect(control(page, "Stay")).toBeHidden();
      await expect(page).toHaveURL(href);
      await expect(field(page, label)).toHaveValue("unsaved");
      await leave();
      await press(page, "Leave");
      await expectElsewhere(page);
      await browserGo(page, wayBack);
      await expect(field(page, label)).toHaveValue("");
      await expect(control(page, "Stay")).toBeHidden();
    }
  });
}

test("as functions, `enabled` and useBlocker let a change of query through, and no more", async ({
  page,
}) => {
  await page.goto(href);
  await type(page, "next-navigation-guard");
  await type(page, "useBlocker");
  for (const name of ["enabled", "useBlocker"])
    await tick(page, `Give ${name} a function that ignores the query`);
  await press(page, "Change the query");
  await expect(page).toHaveURL(`${href}?page=2`);
  await press(page, "Go elsewhere");
  for (const label of ["next-navigation-guard", "useBlocker"]) {
    const recipe = demo(page).locator("> div", { has: page.getByLabel(label, { exact: true }) });
    await recipe.getByRole("button", { name: "Leave" }).click();
  }
  await expectElsewhere(page);
});

test("several recipes ask once each, and Leave discards them all", async ({ page, prompts }) => {
  const labels = ["next-stay", "usePrompt", "nextjs-router-events"];
  prompts.accept = true;
  await page.goto(href);
  for (const label of labels) await type(page, label);
  await press(page, "Go elsewhere");
  await press(page, "Leave");
  await expectElsewhere(page);
  expect(prompts.messages).toEqual(["useStay asks.", "usePrompt asks."]);
  await browserGo(page, -1);
  for (const label of labels) await expect(field(page, label)).toHaveValue("");
});

test("usePrompt asks with its message", async ({ page, prompts }) => {
  await page.goto(href);
  await type(page, "usePrompt");
  await press(page, "Go elsewhere");
  await expect.poll(() => prompts.messages).toEqual(["usePrompt asks."]);
  prompts.accept = true;
  await press(page, "Go elsewhere");
  await expectElsewhere(page);
  expect(prompts.seen).toHaveLength(2);
});

test("next-stay's hook, flag, link, router and check work under their own names", async ({
  page,
  prompts,
}) => {
  await page.goto(href);
  await type(page, "next-stay");
  await expect(text(page, "useStayBlocked: true")).toBeVisible();
  await press(page, "Save next-stay");
  await expect(text(page, "useStayBlocked: false")).toBeVisible();
  await type(page, "next-stay", "more");
  for (const name of ["StayLink", "useStayRouter", "checkStayGuards"]) await press(page, name);
  await expect
    .poll(() => prompts.messages)
    .toEqual(["The link asks.", "useStay asks.", "useStay asks."]);
  await expect(page).toHaveURL(href);

  prompts.accept = true;
  await press(page, "checkStayGuards");
  await expectElsewhere(page);
  expect(prompts.seen).toHaveLength(4);
});

test("router.events and useRouteChangeEvents report starts, ends and cancellations", async ({
  page,
  baseURL,
}) => {
  const query = `${href}?page=2`;
  await holdReplies(page, elsewhere);
  await page.goto(href);
  await press(page, "Go elsewhere");
  await press(page, "Change the query");
  await expectLog(page, "router.events", [
    `routeChangeStart ${elsewhere}`,
    `routeChangeError ${elsewhere}, cancelled: true`,
    `routeChangeStart ${query}`,
    `routeChangeComplete ${query}`,
  ]);
  await expectLog(page, "useRouteChangeEvents", [
    `onRouteChangeStart ${baseURL}${elsewhere}`,
    `onRouteChangeStart ${baseURL}${query}`,
    `onRouteChangeComplete ${baseURL}${query}`,
  ]);
});

test("the field that has no prompt at a reload says so", async ({ page, prompts }) => {
  await page.goto(href);
  await type(page, "nextjs-router-events");
  await expect(field(page, "nextjs-router-events")).toHaveAccessibleDescription(/reload/);
  await page.reload();
  expect(prompts.seen).toEqual([]);
});
