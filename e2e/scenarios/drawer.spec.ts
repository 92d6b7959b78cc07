import fc from "fast-check";
import {
  answer,
  arrive,
  browserGo,
  expect,
  expectElsewhere,
  expectError,
  field,
  leaveDialog,
  press,
  test,
  text,
  type,
} from "./demo";

const href = "/scenarios/drawer";
const drawer = (page) => page.getByRole("dialog", { name: "Add a comment" });

test("closing the drawer, by button or Escape, asks about its text and keeps the page's", async ({
  page,
}) => {
  await page.goto(href);
  await type(page, "Order note");
  await press(page, "Open the drawer");
  await press(page, "Close");
  await expect(drawer(page)).toBeHidden();

  await press(page, "Open the drawer");
  await type(page, "Comment", "Half a comment");
  await page.keyboard.press("Escape");
  await answer(page, "Stay");
  await expect(field(page, "Comment")).toHaveValue("Half a comment");
  await press(page, "Close");
  await answer(page, "Leave");
  await expect(drawer(page)).toBeHidden();
  await expect(field(page, "Order note")).toHaveValue("unsaved");

  await press(page, "Sign out");
  await answer(page, "Stay");
  await expect(field(page, "Order note")).toHaveValue("unsaved");
  await press(page, "Sign out");
  await answer(page, "Leave");
  await expectElsewhere(page);
});

test("signing out with no connection keeps the page and its text", async ({
  page,
  context,
  errors,
}) => {
  await page.goto(href);
  await type(page, "Order note");
  await context.setOffline(true);
  await press(page, "Sign out");
  await expect(text(page, "You are offline.")).toBeVisible();
  await expect(field(page, "Order note")).toHaveValue("unsaved");
  await expectError(errors, /ERR_INTERNET_DISCONNECTED/);
});

test("a random walk over the page and its drawer discards only what was asked about", async ({
  page,
}) => {
  await arrive(page, href);
  /** What the user should see. `asking` is what the open question is about. */
  const model = { note: "", comment: "", open: false, asking: undefined };
  let serial = 0;
  let scopedQuestions = 0;

  const moves = {
    async type() {
      if (model.asking) return;
      const text = `Text ${++serial}`;
      await type(page, model.open ? "Comment" : "Order note", text);
      model[model.open ? "comment" : "note"] = text;
    },
    async toggle() {
      if (model.asking) return;
      await press(page, model.open ? "Close" : "Open the drawer");
      if (!model.comment) model.open = !model.open;
      else model.asking = "drawer";
      scopedQuestions += Number(model.asking === "drawer");
    },
    async back() {
      if (model.asking || !(model.note || model.comment)) return;
      await browserGo(page, -1);
      model.asking = "page";
    },
    async stay() {
      if (model.asking) await answer(page, "Stay");
      model.asking = undefined;
    },
    async leave() {
      if (model.asking !== "drawer") return moves.stay();
      await answer(page, "Leave");
      Object.assign(model, { comment: "", open: false, asking: undefined });
    },
  };

  const anyMove = fc.noBias(fc.constantFrom(...Object.keys(moves), "type", "toggle"));
  for (const move of fc.sample(anyMove, { seed: 1, numRuns: 70 })) {
    await moves[move]();
    await expect(leaveDialog(page), move).toBeVisible({ visible: Boolean(model.asking) });
    await expect(field(page, "Order note"), move).toHaveValue(model.note);
    if (model.open) await expect(field(page, "Comment"), move).toHaveValue(model.comment);
    else await expect(drawer(page), move).toBeHidden();
  }
  expect(scopedQuestions).toBeGreaterThan(1);
});
