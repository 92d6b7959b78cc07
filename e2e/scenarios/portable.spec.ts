// Runs on the scenario page, and with `npm run lab test:portable` on React Router in a Vite app.
import { hydrated } from "../support/browser";
import {
  browserGo,
  control,
  expect,
  expectError,
  field,
  holdReplies,
  leaveDialog,
  logLines,
  press,
  production,
  tabHistory,
  test,
  text,
  type,
} from "./demo";

const first = "/scenarios/portable";
const cafe = `${first}/items/caf%C3%A9%20100%25`;
const [tea, milk] = ["tea", "milk"].map((name) => `${first}/items/${name}`);

const expectLocation = (page, location) =>
  expect(field(page, "Location")).toHaveText(JSON.stringify(location));
const events = (page) => logLines(page, "Portable events");
const expectEvents = (page, lines) =>
  expect
    .poll(async () => (await events(page)).map((line) => line.split(" ", 2).join(" ")))
    .toEqual(lines);

test.beforeEach(({ page }) => page.goto(first));

test("push, replace and back move the history, and the location follows", async ({ page }) => {
  await expectLocation(page, { pathname: first, params: {}, query: {} });
  await press(page, "Push");
  await expectLocation(page, {
    pathname: cafe,
    params: { item: "café 100%" },
    query: { size: "2" },
  });
  await press(page, "Replace");
  await expectLocation(page, { pathname: tea, params: { item: "tea" }, query: {} });
  await press(page, "Back");
  await expectLocation(page, { pathname: first, params: {}, query: {} });
  expect(await tabHistory(page)).toEqual({ index: 1, paths: ["about:blank", first, tea] });
});

test("each navigation has one start and one end, with the history keys of both sides", async ({
  page,
}) => {
  await press(page, "First page");
  await press(page, "Push");
  await expectEvents(page, [`start ${cafe}`, `complete ${cafe}`]);
  await browserGo(page, -1);
  await expectEvents(page, [
    `start ${cafe}`,
    `complete ${cafe}`,
    `start ${first}`,
    `complete ${first}`,
  ]);
  const [left, reached, leftAgain, returnedTo] = (await events(page)).map(
    (line) => line.split(" ")[3],
  );
  expect(reached).not.toBe(left);
  expect([leftAgain, returnedTo]).toEqual([reached, left]);
});

test("a superseded navigation is cancelled", async ({ page }) => {
  await holdReplies(page, tea);
  await press(page, "Replace");
  await press(page, "Push");
  await expectEvents(page, [`start ${tea}`, `cancel ${tea}`, `start ${cafe}`, `complete ${cafe}`]);
});

test("a navigation scrolls up, unless it is told to keep the scroll", async ({ page }) => {
  const scrollY = () => page.evaluate(() => window.scrollY);
  await hydrated(control(page, "Push"));
  await page.addStyleTag({ content: "* { overflow-anchor: none }" });
  await page.evaluate(() => scrollTo(0, 900));
  // A real click would scroll to the button first.
  await control(page, "Keep the scroll").dispatchEvent("click");
  await expectEvents(page, [`start ${milk}`, `complete ${milk}`]);
  expect(await scrollY()).toBe(900);
  await control(page, "First page").dispatchEvent("click");
  await expect.poll(scrollY).toBeLessThan(600);
});

test("prefetch loads ahead and moves nothing", production, async ({ page }) => {
  await Promise.all([page.waitForRequest(/\/item/), press(page, "Prefetch")]);
  await expect(page).toHaveURL(first);
  expect(await events(page)).toEqual([]);
});

test("restart asks, and then drops everything in memory", async ({ page, prompts }) => {
  await type(page, "Note");
  await press(page, "Restart");
  await expect.poll(() => prompts.seen).toHaveLength(1);
  await expect(field(page, "Note")).toHaveValue("unsaved");
  await press(page, "Save Note");
  await page.evaluate(() => Object.assign(window, { inMemory: true }));
  await press(page, "Restart");
  await expectLocation(page, { pathname: first, params: {}, query: { restarted: "yes" } });
  expect(await page.evaluate(() => "inMemory" in window)).toBe(false);
});

for (const [way, leave] of [
  ["navigate", (page) => press(page, "First page")],
  ["back", (page) => press(page, "Back")],
  ["the browser's Back button", (page) => browserGo(page, -1)],
]) {
  test(`on ${way}, guards ask in turn; a no keeps everything and a yes goes on`, async ({
    page,
    prompts,
  }) => {
    const pushed = [`start ${cafe}`, `complete ${cafe}`];
    await press(page, "Push");
    await expectEvents(page, pushed);
    await type(page, "Note");
    await type(page, "Comment");
    await leave(page);
    await expect.poll(() => prompts.messages).toEqual(["Note is not saved. Leave?"]);
    await expect(page).toHaveURL(`${cafe}?size=2`);
    await expect(field(page, "Note")).toHaveValue("unsaved");
    await expectEvents(page, pushed);

    prompts.accept = true;
    await leave(page);
    await expect(text(page, "This is the first page.")).toBeVisible();
    await expect(page).toHaveURL(first);
    expect(prompts.messages.slice(1)).toEqual([
      "Note is not saved. Leave?",
      "Comment is not saved. Leave?",
    ]);
    await expectEvents(page, [...pushed, `start ${first}`, `complete ${first}`]);
    // The panel is in a layout, so only React Router's adapter discards.
    const left = test.info().project.name === "react-router" ? "" : "unsaved";
    await expect(field(page, "Note")).toHaveValue(left);
    await expect(field(page, "Comment")).toHaveValue(left);
  });
}

test("guards with no confirm get the host's own question, with their message", async ({
  page,
  prompts,
}) => {
  await type(page, "Label");
  await press(page, "Push");
  const questions = async () => [
    ...prompts.messages,
    ...(await leaveDialog(page).allTextContents()),
  ];
  await expect.poll(questions).toEqual([expect.stringContaining("The label is not saved.")]);
  await expect(page).toHaveURL(first);
});

test("saving and navigating in one tick does not ask", async ({ page, prompts }) => {
  await type(page, "Label");
  await press(page, "Save and go");
  await expect(page).toHaveURL(tea);
  expect(prompts.seen).toEqual([]);
});

test("an async confirm holds the navigation, and a later one takes the question over", async ({
  page,
}) => {
  await type(page, "Note");
  await page.evaluate(() => {
    window.answers = [];
    window.confirm = () => new Promise((answer) => window.answers.push(answer));
  });
  await press(page, "Push");
  await page.waitForFunction(() => window.answers.length);
  await press(page, "Replace");
  await expect(page).toHaveURL(first);
  await page.evaluate(() => window.answers[0](true));
  await expectEvents(page, [`start ${tea}`, `complete ${tea}`]);
  expect(await page.evaluate(() => window.answers.length)).toBe(1);
});

test("a confirm that throws means no, and is reported", production, async ({ page, errors }) => {
  await type(page, "Note");
  await page.evaluate(() => {
    window.confirm = () => {
      throw new Error("No answer.");
    };
  });
  await press(page, "Push");
  await expectError(errors, /No answer/);
  await expect(page).toHaveURL(first);
  await press(page, "Save Note");
  await press(page, "Replace");
  await expectEvents(page, [`start ${tea}`, `complete ${tea}`]);
});
