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
  tabHistory,
  test,
  text,
  type,
  withAndWithoutNavigationApi,
} from "./demo";

const first = "/scenarios/navigate";
const second = `${first}/second`;
const slow = `${first}/slow`;
const aborted = "AbortError: Navigation cancelled.";

const arrival = (path) => [`committed ${path}`, "finished"];
const expectOutcomes = (page, ...lines) => expectLog(page, "Outcomes", lines.flat());
const entries = (page) => listItems(page, "Entries");
const keys = (page) => entries(page).evaluateAll((items) => items.map((item) => item.dataset.key));
const jumpTo = (page, index) => entries(page).nth(index).getByRole("button").click();

test.beforeEach(({ page }) => page.goto(first));

// The demo awaits `committed` first. After a rejection it ignores `finished`, and a jump ignores
// both, so an unhandled rejection would fail these tests as a page error.
withAndWithoutNavigationApi(() => {
  test("the promises wait for the page, for a URL, a delta and a replace", async ({ page }) => {
    const release = await holdReplies(page, slow);
    await press(page, "Slow page");
    await expectLog(page, "Navigation events", [`start push ${slow}`]);
    expect(await logLines(page, "Outcomes")).toEqual([]);
    release();
    await expectOutcomes(page, arrival(slow));
    expect(await text(page, "The slow page has arrived.").count()).toBe(1);

    await press(page, "Replace");
    await expectOutcomes(page, arrival(slow), arrival(second));
    await press(page, "One back");
    await expectOutcomes(page, arrival(slow), arrival(second), arrival(first));
    await expect(entries(page)).toHaveText([`Here${first}`, `Jump${second}`]);
  });

  test("being superseded and Stay are an AbortError, and ignoring it is no error", async ({
    page,
  }) => {
    await holdReplies(page, slow);
    await press(page, "Slow page");
    await press(page, "With state");
    await expectOutcomes(page, aborted, arrival(second));

    await type(page, "Note");
    for (const go of [
      () => press(page, "First page"),
      () => press(page, "One back"),
      () => jumpTo(page, 0),
    ]) {
      await go();
      await answer(page, "Stay");
      await expect(page).toHaveURL(second);
    }
    await expectOutcomes(page, aborted, arrival(second), aborted, aborted);
    await press(page, "One back");
    await answer(page, "Leave");
    await expectOutcomes(page, aborted, arrival(second), aborted, aborted, arrival(first));
  });

  for (const earlier of [["One back"], ["One back", "Slow page"]]) {
    test(`a delta arrives when the address is there already, after ${earlier.join(" and ")}`, async ({
      page,
    }) => {
      await press(page, "Slow page");
      await expectOutcomes(page, arrival(slow));
      await press(page, "With state");
      await expectOutcomes(page, arrival(slow), arrival(second));
      // Next forgets the slow page, so the way back has to load it.
      await page.reload();
      const { paths, index } = await tabHistory(page);
      const release = await holdReplies(page, slow);
      for (const name of earlier) {
        await press(page, name);
        await expect(page).toHaveURL(slow);
      }
      await press(page, "One back");
      release();

      await expectOutcomes(page, ...earlier.map(() => aborted), arrival(slow));
      await expect(text(page, "The slow page has arrived.")).toBeVisible();
      expect(await tabHistory(page)).toEqual({ paths, index: index - 1 });
    });
  }

  test("entries keep their keys and state over reloads and jumps, and a push drops later ones", async ({
    page,
  }) => {
    const withState = `${second} {"from":"inbox"}`;
    await press(page, "With state");
    await expectOutcomes(page, arrival(second));
    await press(page, "First page");
    await expect(entries(page)).toHaveText([`Jump${first}`, `Jump${withState}`, `Here${first}`]);
    const before = await keys(page);
    expect(new Set(before).size).toBe(3);

    await browserGo(page, -1);
    await expect(text(page, "This is the second page.")).toBeVisible();
    await page.reload();
    await expect(entries(page)).toHaveText([`Jump${first}`, `Here${withState}`, `Jump${first}`]);
    await jumpTo(page, 2);
    await expect(entries(page).nth(2)).toContainText("Here");
    await expect(entries(page).nth(2).getByRole("button")).toBeFocused();
    await jumpTo(page, 0);
    await expect(entries(page)).toHaveText([`Here${first}`, `Jump${withState}`, `Jump${first}`]);
    expect(await keys(page)).toEqual(before);

    await press(page, "With info");
    await expect(entries(page)).toHaveText([`Jump${first}`, `Here${second}`]);
  });

  test("info reaches the guard and the listeners of that navigation alone", async ({ page }) => {
    await type(page, "Note");
    await press(page, "With info");
    const heard = ["a listener got info: trusted", ...arrival(second)];
    await expectOutcomes(page, heard);
    await expect(field(page, "Note")).toHaveValue("unsaved");
    await press(page, "First page");
    await answer(page, "Leave");
    await expectOutcomes(page, heard, arrival(first));
  });

  test("a javascript: URL, unstorable state and a missing entry are refused, with no move", async ({
    page,
    prompts,
  }) => {
    const before = await tabHistory(page);
    for (const name of ["A javascript: URL", "A function as state", "Too far back"])
      await press(page, name);
    await expectOutcomes(
      page,
      expect.stringMatching(/^TypeError: .*javascript: URL/),
      expect.stringMatching(/^TypeError: .*state cannot be stored.*undo/),
      expect.stringMatching(/^RangeError: .*no history entry/),
    );
    expect(await logLines(page, "Navigation events")).toEqual([]);
    expect(await tabHistory(page)).toEqual(before);
    expect(prompts.seen).toEqual([]);
  });
});
