// A Restore is whole, or says what is missing.
import { button, expect, field, file, offer, testOf } from "../form-page";
import { reload } from "../own/own-page";

const test = testOf("lab/forms/ledger/forms");
const restore = (page) => button(offer(page), "Restore").click();
const forCopying = (page) =>
  page.getByRole("region", { name: /could not be put back/ }).getByRole("textbox");

test("fields that an effect sets back, and a checkbox beside the model, are restored", async ({
  page,
  form,
}) => {
  await form.open("Dependent");
  await field(page, "Kind").selectOption("shirt");
  await field(page, "Title").fill("Linen");
  await field(page, "Size").click();
  await page.getByRole("option", { name: "L", exact: true }).click();
  await field(page, "Limited").check();
  await reload(page);
  await restore(page);

  await expect(field(page, "Title")).toHaveValue("Linen");
  await expect(field(page, "Size")).toHaveText("L");
  await expect(field(page, "Limited")).toBeChecked();
  await button(page, "Save").click();
  expect(Object.fromEntries(await form.reply(1, true))).toEqual({
    kind: "shirt",
    title: "Linen",
    size: "L",
    isLimited: true,
  });
});

test("a choice beside the model outlasts a like one in it, and those in it count once", async ({
  page,
  form,
}) => {
  await form.open("Beside");
  await field(page, "Limited").check();
  await form.drafts();
  await field(page, "Public").check();
  await field(page, "Size").selectOption("L");
  expect((await form.drafts())[0].edited.sort()).toEqual(["isPublic", "rules", "unnamed:Limited"]);
  await reload(page);
  await restore(page);
  await expect(field(page, "Limited")).toBeChecked();
});

for (const [change, saved] of [
  ["has become a list", { title: "", tags: [] }],
  ["has been renamed", { title: "", labels: "" }],
]) {
  test(`a field that ${change} is shown for copying, and the rest is restored`, async ({
    page,
    form,
  }) => {
    await form.open("Note", { saved: { title: "", tags: "" } });
    await field(page, "title").fill("Mine");
    await field(page, "tags").fill("red");
    await form.open("Note", { saved });
    await restore(page);
    await expect(forCopying(page)).toHaveValue("red");
    expect(await page.evaluate("values")).toEqual({ ...saved, title: "Mine" });
    expect(JSON.stringify(await form.drafts())).toContain("red");
  });
}

test("a choice that is gone is shown for copying, and not sent", async ({ page, form }) => {
  await form.open("Choices", { choices: ["S", "XL"] });
  await field(page, "Title").fill("Mine");
  await field(page, "Size").selectOption("XL");
  await form.open("Choices", { choices: ["S", "L"] });
  await restore(page);
  await expect(forCopying(page)).toHaveValue("XL");
  await button(page, "Save").click();
  expect(Object.fromEntries(await form.reply(1, true))).toEqual({ title: "Mine", size: "S" });
});

test("a row whose file is lost is not put in, and the file is named after Restore too", async ({
  page,
  form,
}) => {
  await form.open("Captions");
  await field(page, "Title").fill("Mine");
  await field(page, "File").setInputFiles(file);
  await expect(page.locator("output")).toHaveText("PLAN.TXT");
  await reload(page);
  await restore(page);
  await expect(field(page, "Title")).toHaveValue("Mine");
  await expect(forCopying(page)).toHaveValue("The plan");
  await expect(page.locator("output")).toBeEmpty();
  await field(page, "Title").fill("Mine, and more");
  await expect(page.getByText("choose plan.txt again")).toBeVisible();
});

test("useDraft restores an option over an empty text", async ({ page, form }) => {
  await form.open("Lone");
  await button(page, "Pick").click();
  expect(await form.drafts()).toHaveLength(1);
  await page.reload();
  await restore(page);
  await expect(page.locator("output")).toHaveText("Oslo");
});

test("the offer warns if the field has changed since, with no version", async ({ page, form }) => {
  await form.open("Note", { saved: { title: "Saved", body: "Saved" } });
  await field(page, "title").fill("Mine");
  await form.open("Note", { saved: { title: "Saved", body: "Theirs" } });
  await expect(offer(page)).toBeVisible();
  await expect(offer(page)).not.toContainText("has changed since");
  await form.open("Note", { saved: { title: "Theirs", body: "Saved" } });
  await expect(offer(page)).toContainText("has changed since");
});

test("Undo takes a Restore back, and the draft is on offer again", async ({ page, form }) => {
  await form.open("Note");
  await field(page, "title").fill("Mine");
  await reload(page);
  await restore(page);
  await button(page, "Undo").click();
  await expect(field(page, "title")).toHaveValue("Saved");
  await form.leave();
  await restore(page);
  await expect(field(page, "title")).toHaveValue("Mine");
});

test("each of three drafts can be restored, and Discard deletes only its own", async ({
  page,
  form,
}) => {
  await form.open("Note");
  for (const title of ["First", "Second", "Third"]) {
    await field(page, "title").fill(title);
    await reload(page);
  }
  await button(offer(page), "Discard").click();
  await page.getByRole("button", { name: /Changed fields/ }).click();
  await button(page.getByRole("region", { name: "Another draft" }), "Restore").click();
  await expect(field(page, "title")).toHaveValue("First");
  await restore(page);
  await expect(field(page, "title")).toHaveValue("Second");
});

test("a translated page takes typing while the changes are open", async ({ page, form }) => {
  await form.open("Note", { hasBar: true });
  await field(page, "title").fill("Saved, and mine");
  await reload(page);
  await page.getByRole("button", { name: /Changed fields/ }).click();
  await expect(page.getByText("Before")).toBeVisible();
  // As a browser's translation does it.
  await page.evaluate(() => {
    const texts = document.evaluate("//form//text()[not(parent::textarea)]", document, null, 7);
    for (let at = 0; at < texts.snapshotLength; at++) {
      const text = texts.snapshotItem(at);
      text.replaceWith(Object.assign(document.createElement("font"), { textContent: text.data }));
    }
  });
  await field(page, "title").fill("");
  await field(page, "title").pressSequentially("Other");
  await restore(page);
  await expect(field(page, "title")).toHaveValue("Saved, and mine");
});

test("a cell's editor that Escape has closed does not ask", async ({ page, form }) => {
  await form.open("Cell");
  await button(page, "Edit").click();
  await field(page, "Cell").fill("Half a thought");
  await field(page, "Cell").press("Escape");
  await form.leave();
});

test("<DraftNotice /> places the offer, and its changes move no field", async ({ page, form }) => {
  await form.open("Placed");
  await field(page, "Title").fill("Mine");
  await reload(page);
  await expect(offer(page.locator("footer"))).toBeVisible();
  await expect(offer(page)).toHaveCount(1);
  const before = await page.locator("form").boundingBox();
  await page.getByRole("button", { name: /Changed fields/ }).click();
  await expect(page.getByText("After")).toBeVisible();
  expect(await page.locator("form").boundingBox()).toEqual(before);
});

test("in a flex row, the offer leaves the field its width", async ({ page, form }) => {
  await form.open("Tight");
  await field(page, "Title").fill("Mine");
  const { width } = await field(page, "Title").boundingBox();
  await reload(page);
  await expect(offer(page)).toBeVisible();
  expect((await field(page, "Title").boundingBox()).width).toBe(width);
});

test("a form of fixed height scrolls for as long as it has an offer", async ({ page, form }) => {
  await form.open("Tight", { style: { flexDirection: "column", height: 50 } });
  await field(page, "Title").fill("Mine");
  await reload(page);
  await expect(page.locator("form")).toHaveCSS("overflow-y", "auto");
  await restore(page);
  await field(page, "Title").fill("Mine, and more");
  await expect(page.locator("form")).toHaveCSS("overflow-y", "visible");
});

test("a restored choice is still no typed text, which a save would have to empty", async ({
  page,
  form,
}) => {
  await form.open("Choices", { choices: ["S", "XL"] });
  await field(page, "Size").selectOption("XL");
  await reload(page);
  await restore(page);
  await field(page, "Title").fill("Mine");
  expect(await form.drafts()).toMatchObject([
    { values: { size: "XL", title: "Mine" }, chosen: ["size"] },
  ]);
});

test("Stay brings an unsaved form into view", async ({ page, form }) => {
  await form.open("Placed");
  await field(page, "Title").fill("Mine");
  await form.expectToAsk();
  await expect(field(page, "Title")).toBeInViewport();
});
