import { readFileSync } from "node:fs";
import { app, button, expect, field, file, offer, status } from "../form-page";
import { reload, test } from "./own-page";

const released = JSON.parse(readFileSync(new URL("drafts-4e517eb.json", import.meta.url), "utf8"));

const library = (page) =>
  page.evaluate(() => {
    const { plan, ...values } = window.library.values();
    return { values, isDirty: window.library.isDirty };
  });

for (const name of ["HookForm", "TanStackForm"]) {
  test(`${name}: values of any type come back from a draft, from every step`, async ({
    page,
    form,
  }) => {
    await form.open(name);
    await button(page, "Other step").click();
    await button(page, "Other step").click();
    await form.leave();

    await field(page, "Seats").fill("5");
    await field(page, "Plan").setInputFiles(file);
    await button(page, "Other step").click();
    await field(page, "Room").selectOption("double");
    await button(page, "Later").click();
    await button(page, "Add a stop").click();
    await field(page, "Stop 2").fill("Bergen");
    await form.expectToAsk();

    await reload(page);
    await expect(offer(page)).toContainText("plan.txt");
    await button(page, "Other step").click();
    await button(offer(page), "Restore").click();
    await expect(field(page, "Stop 2")).toHaveValue("Bergen");
    await expect(field(page, "Room")).toHaveValue("double");
    await expect
      .poll(() => library(page))
      .toEqual({
        values: {
          title: "Saved",
          seats: 5,
          starts: new Date("2027-01-11T20:00Z"),
          room: "double",
          stops: [{ town: "Oslo" }, { town: "Bergen" }],
        },
        isDirty: true,
      });
    await form.expectToAsk();
  });

  test(`${name}: an edit with no input event asks, and Discard and Undo reach the library`, async ({
    page,
    form,
  }) => {
    await form.open(name);
    await button(page, "Other step").click();
    await button(page, "Add a stop").click();
    await form.expectToAsk();
    await field(page, "Stop 2").fill("Bergen");

    await button(page, "Discard").click();
    await expect(field(page, "Stop 2")).toHaveCount(0);
    await expect(status(page)).toHaveText("");
    await button(page, "Undo").click();
    await expect(field(page, "Stop 2")).toHaveValue("Bergen");
    await form.leave("Leave");
    expect((await library(page)).values.stops).toEqual([{ town: "Oslo" }]);
    expect(await form.drafts()).toEqual([]);
  });
}

test("a record that react-hook-form loads late is no edit, and its draft is still offered", async ({
  page,
  form,
}) => {
  await form.open("HookForm", { loads: true });
  await field(page, "Seats").click();
  await app(page, () => window.load());
  await expect(field(page, "Title")).toHaveValue("Saved");
  await form.leave();

  await field(page, "Seats").fill("5");
  await reload(page);
  await app(page, () => window.load());
  await button(offer(page), "Restore").click();
  await expect(field(page, "Seats")).toHaveValue("5");
  await expect(field(page, "Title")).toHaveValue("Saved");
});

test("text that is typed beside the model is kept too, and never reaches the model", async ({
  page,
  form,
}) => {
  await form.open("HookForm", { extras: true, after: "reset" });
  await field(page, "Find").fill("Oslo");
  await form.leave();
  await field(page, "Remark").fill("By train");
  await form.expectToAsk();
  await button(page, "Discard").click();
  await expect(field(page, "Remark")).toHaveValue("None");
  await button(page, "Undo").click();
  await field(page, "Story").fill("Once upon a time");
  await field(page, "Title").fill("Edited");

  await reload(page);
  await button(offer(page), "Restore").click();
  await expect(field(page, "Remark")).toHaveValue("By train");
  await expect(page.locator("form")).toContainText("could not be put back");
  await expect(page.getByRole("textbox", { name: "Draft" })).toHaveValue("Once upon a time");
  await button(page, "Save").click();
  const sent = await form.reply(1, true);
  expect(sent.title).toBe("Edited");
  expect(JSON.stringify(sent)).not.toContain("train");
  await form.leave();
});

// drafts-4e517eb.json is the localStorage that that commit left: a draft by <GuardedForm>, which
// had texts alone, and one by useDraft with `values`.
for (const draftKey of ["from-fields", "from-values"]) {
  test(`the released draft ${draftKey} opens in a model, with its types`, async ({
    page,
    form,
  }) => {
    await page.clock.setSystemTime(JSON.parse(Object.values(released)[0]).savedAt);
    await form.open("HookForm", { draftKey });
    await page.evaluate((items) => Object.assign(localStorage, items), released);
    await reload(page);
    await button(offer(page), "Restore").click();
    await expect
      .poll(async () => (await library(page)).values)
      .toEqual({
        title: "Été <b>שלום</b>",
        seats: 5,
        starts: new Date("2027-01-11T20:00Z"),
        room: "single",
        stops: [{ town: "Bergen" }],
      });
  });
}
