// What each page says beyond its row of the table.
import {
  answer,
  browserGo,
  expect,
  expectLog,
  field,
  holdReplies,
  listItems,
  logLines,
  press,
  stopTime,
  tabHistory,
  test,
  text,
  type,
} from "../scenarios/demo";

const title = "What it noticed";

async function openForm(page, name) {
  const href = `/workarounds/${name}`;
  await page.goto(`${href}/other`);
  await press(page, "Open the form");
  await expect(field(page, "Note")).toBeVisible();
  return href;
}

test("the patched history shows its spinner only once the wait is over, and on Back", async ({
  page,
}) => {
  const href = "/workarounds/history-patch";
  const spinner = page.getByLabel("Loading the page");
  const release = await holdReplies(page, `${href}/slow`);
  await page.goto(href);
  await press(page, "Slow page");
  await expect(listItems(page, "Navigation events")).toHaveText([`start push ${href}/slow`]);
  await stopTime(page);
  expect(await logLines(page, title)).toEqual([]);
  await expect(spinner).toBeHidden();

  release();
  await expect(spinner).toBeVisible();
  expect(await text(page, "The slow page has arrived.").count()).toBe(1);
  await page.clock.runFor(500);
  await expect(spinner).toBeHidden();
  await browserGo(page, -1);
  await expect(field(page, "Note")).toBeVisible();
  await expect(spinner).toBeVisible();
});

test("sending the user back mounts the form again and leaves it in the history twice", async ({
  page,
  prompts,
}) => {
  const href = await openForm(page, "send-back");
  await type(page, "Note");
  const mounts = async () => Number(/\d+/.exec(await text(page, "Mounts of").textContent()));
  const before = await mounts();
  await press(page, "Link");
  await expect.poll(mounts).toBeGreaterThan(before);
  await expect(field(page, "Note")).toHaveValue("unsaved");
  expect((await tabHistory(page)).paths.slice(-2)).toEqual([href, href]);
  expect(prompts.seen).toEqual(["confirm"]);
});

test("a caught click goes on with all three events, but loses the link's replace", async ({
  page,
}) => {
  const href = "/workarounds/click-catcher";
  const other = `${href}/other`;
  await page.goto(href);
  await type(page, "Note");
  await press(page, "Link with replace");
  await answer(page, "Leave");
  const events = [`before ${other}`, `start ${other}`, `complete ${other}`];
  await expectLog(page, title, events);
  expect((await tabHistory(page)).paths.slice(1)).toEqual([href, other]);
  await browserGo(page, -1);
  await expectLog(page, title, [...events, `complete ${href}`]);
});

test("the trap hears popstate, wipes out Forward, and swallows a Back after saving", async ({
  page,
  prompts,
}) => {
  const href = await openForm(page, "back-trap");
  await press(page, "Link");
  await expect(page).toHaveURL(`${href}/other`);
  await browserGo(page, -1);
  await type(page, "Note");
  const trapped = { index: 3, paths: ["about:blank", `${href}/other`, href, href] };
  await expect.poll(() => tabHistory(page)).toEqual(trapped);

  await browserGo(page, -1);
  await expectLog(page, title, ["popstate"]);
  await expect.poll(() => tabHistory(page)).toEqual(trapped);

  await press(page, "Save Note");
  await browserGo(page, -1);
  await expect.poll(() => tabHistory(page)).toEqual({ ...trapped, index: 2 });
  await expect(field(page, "Note")).toBeVisible();
  expect(prompts.seen).toEqual(["confirm"]);
});

for (const [name, leave] of [
  ["back-trap", (page) => browserGo(page, -1)],
  ["navigate-event", (page) => browserGo(page, -1)],
  ["send-back", (page) => press(page, "Link")],
  ["wrapper-link", (page) => press(page, "Wrapped Link")],
]) {
  test(`${name} lets the user go after one yes`, async ({ page, prompts }) => {
    const href = await openForm(page, name);
    await type(page, "Note");
    prompts.accept = true;
    await leave(page);
    await expect(text(page, "the other page")).toBeVisible();
    await expect(page).toHaveURL(`${href}/other`);
    await expect.poll(() => prompts.seen).toEqual(["confirm"]);
  });
}

test.describe("without the Navigation API", () => {
  test.use({ navigationApi: false });

  test("the navigate event guards nothing", async ({ page, prompts }) => {
    await openForm(page, "navigate-event");
    await type(page, "Note");
    await browserGo(page, -1);
    await expect(text(page, "the other page")).toBeVisible();
    expect(prompts.seen).toEqual([]);
  });
});
