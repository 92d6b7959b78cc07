// A draft's files come back with the same bytes, and leave the disk when their draft does.
import { app, button, expect, field, letTimePass, offer, status, testOf } from "../form-page";
import { expectNothingOffered, reload } from "../own/own-page";

const test = testOf("lab/forms/ledger/files");

/** A file is written here as its name, its type and its bytes in Latin-1. */
const plan = ["plan.txt", "text/plain", "plan"];
const scan = ["scan.pdf", "application/pdf", "%PDF\x00\xff\xfe\r\n"];
const cover = ["cover.png", "image/png", "\x89PNG"];
const picture = ["", "image/png", "pixels"];
const day = 24 * 60 * 60 * 1000;

const choose = (page, label, ...files) =>
  field(page, label).setInputFiles(
    files.map(([name, mimeType, text]) => ({
      name,
      mimeType,
      buffer: Buffer.from(text, "latin1"),
    })),
  );

async function drop(page, file) {
  const dataTransfer = await page.evaluateHandle(([name, type, text]) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], name, { type }));
    return transfer;
  }, file);
  await field(page, "Zone").dispatchEvent("drop", { dataTransfer });
}

const restore = (page) => button(offer(page), "Restore").click();

/** The bytes of each file in the database. It creates none. */
const onDisk = (page) =>
  page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => {
        request.onsuccess = request.onerror = () => resolve(request.result);
      });
    const opening = indexedDB.open("guarded-draft-files");
    opening.onupgradeneeded = () => opening.transaction.abort();
    const database = await result(opening);
    if (!database) return [];
    const files = await result(database.transaction("files").objectStore("files").getAll());
    database.close();
    return files.map(({ bytes }) => String.fromCharCode(...new Uint8Array(bytes))).sort();
  });

async function expectOnDisk(page, ...files) {
  await letTimePass(page, 400);
  await expect.poll(() => onDisk(page)).toEqual(files.map(([, , text]) => text).sort());
}

async function expectToSend(page, ...files) {
  await button(page, "Save").click();
  await page.waitForFunction("saves.length > 0");
  const sent = await page.evaluate(() =>
    Promise.all(
      window.sentFiles.map(async (file) => [
        file.name ?? "",
        file.type,
        String.fromCharCode(...new Uint8Array(await file.arrayBuffer())),
      ]),
    ),
  );
  expect(sent).toEqual(files);
}

async function comeBack(page, ...files) {
  await expectOnDisk(page, ...files);
  await reload(page);
  await restore(page);
}

async function writeWithPlan(page, form, props) {
  await form.open("Inputs", props);
  await field(page, "Title").fill("Mine");
  await choose(page, "Cover", plan);
  await expectOnDisk(page, plan);
}

/** Time stands still, and the database answers nothing, until `isReleased` is set. */
async function reloadWithSlowDatabase(page) {
  await page.addInitScript(() => {
    // A transaction that writes holds up every later one, for as long as it has requests.
    indexedDB.open("guarded-draft-files").onsuccess = ({ target }) => {
      const store = target.result.transaction("files", "readwrite").objectStore("files");
      const hold = () => window.isReleased || Object.assign(store.count(), { onsuccess: hold });
      hold();
    };
  });
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.reload();
  await expect(status(page)).toBeAttached();
}

test.describe("a reload and Restore bring back", () => {
  for (const name of ["Inputs", "ByDefault"]) {
    test(`the files of inputs, in ${name}`, async ({ page, form }) => {
      await form.open(name);
      await choose(page, "Cover", cover);
      await choose(page, "Papers", plan, scan);
      await comeBack(page, cover, plan, scan);
      await expect(page.locator("form")).not.toContainText("again");
      await expectToSend(page, cover, plan, scan);
    });
  }

  test("dropped files", async ({ page, form }) => {
    await form.open("Dropped");
    await drop(page, plan);
    await comeBack(page, plan);
    await expect(page.locator("output")).toHaveText("plan.txt");
    await expectToSend(page, plan);
  });

  test("a model's Blob, and the files in its rows", async ({ page, form }) => {
    const sketch = ["", "image/x-ink", "lines"];
    await form.open("Model");
    await button(page, "Draw").click();
    await choose(page, "Papers", plan, scan);
    await comeBack(page, sketch, plan, scan);
    await expect(page.locator("output")).toHaveText("On plan.txt,On scan.pdf");
    await expectToSend(page, sketch, plan, scan);
  });

  for (const isLate of [false, true]) {
    test(`each file once, if a model takes it ${isLate ? "later" : "at once"}`, async ({
      page,
      form,
    }) => {
      await form.open("Model", { isLate });
      for (const add of [() => choose(page, "Papers", scan), () => drop(page, plan)]) {
        await add();
        if (isLate) await app(page, () => window.addRows());
      }
      await comeBack(page, scan, plan);
      await expect(field(page, "Papers")).toHaveValue("");
      await expectToSend(page, scan, plan);
    });
  }

  for (const hasModel of [true, false]) {
    test(`a picture in a text ${hasModel ? "of a model" : "of the DOM"}, twice over`, async ({
      page,
      form,
    }) => {
      await form.open("Pictures", { hasModel });
      await field(page, "Body").fill("Look:");
      await button(page, "Paste").click();
      await comeBack(page, picture);
      await expect(field(page, "Body")).toHaveValue(/^Look: !\[\]\(blob:/);
      await comeBack(page, picture);
      await expectToSend(page, picture);
    });
  }

  test("a file that is slow to be read", async ({ page, form }) => {
    await writeWithPlan(page, form);
    await reloadWithSlowDatabase(page);
    await page.evaluate("isReleased = true");
    await expect(offer(page)).not.toContainText("again");
    await restore(page);
    await expect(field(page, "Title")).toHaveValue("Mine");
    await expectToSend(page, plan);
  });

  test("the file of a save that has failed", async ({ page, form }) => {
    await writeWithPlan(page, form);
    await button(page, "Save").click();
    await form.reply(1, { error: "No" });
    await comeBack(page, plan);
    await expectToSend(page, plan);
  });
});

test.describe("the bytes go", () => {
  test("at a confirmed save", async ({ page, form }) => {
    await writeWithPlan(page, form);
    await comeBack(page, plan);
    await button(page, "Save").click();
    await form.reply(1, { ok: true });
    await expectOnDisk(page);
  });

  test("with a file that the user takes out", async ({ page, form }) => {
    await form.open("Model");
    await choose(page, "Papers", plan, scan);
    await expectOnDisk(page, plan, scan);
    await button(page, "Remove the first").click();
    await comeBack(page, scan);
    await expectToSend(page, scan);
  });

  test("at the form's Discard, and Undo brings them back", async ({ page, form }) => {
    await writeWithPlan(page, form);
    await button(page, "Discard").click();
    await expectOnDisk(page);
    await page.requestGC();
    await button(page, "Undo").click();
    await expect(field(page, "Cover")).toHaveValue(/plan.txt/);
    await comeBack(page, plan);
    await expectToSend(page, plan);
  });

  for (const [name, file, edit] of [
    ["Inputs", plan, (page) => choose(page, "Cover", plan)],
    ["Pictures", picture, (page) => button(page, "Paste").click()],
  ]) {
    test(`at an offer's Discard, and Undo brings them back, in ${name}`, async ({ page, form }) => {
      await form.open(name);
      await edit(page);
      await expectOnDisk(page, file);
      await reload(page);
      await button(offer(page), "Discard").click();
      await expectOnDisk(page);
      await page.requestGC();
      await button(page, "Undo").click();
      await comeBack(page, file);
      await expectToSend(page, file);
    });
  }

  for (const keeps of [{}, false]) {
    test(`at expiry, on a page with no form ${keeps ? "and" : "nor"} keepFiles`, async ({
      page,
      form,
    }) => {
      await writeWithPlan(page, form, { maxAge: day });
      await form.open("NoForm", { keeps });
      await expectOnDisk(page, plan);
      await page.clock.fastForward(day);
      await expectOnDisk(page);
    });
  }

  for (const [when, end] of Object.entries({
    expiry: (page) => page.clock.fastForward(day),
    "clearDraft(key)": (page) => app(page, () => window.clearDraft("note")),
  })) {
    test(`at ${when} with no keepFiles, while another draft keeps its own`, async ({
      page,
      form,
    }) => {
      await writeWithPlan(page, form, { maxAge: day });
      await form.open("Inputs", { draftKey: "other" });
      await choose(page, "Cover", scan);
      await expectOnDisk(page, plan, scan);
      await form.open("NoForm", { keeps: false });
      await end(page);
      await expectOnDisk(page, scan);
    });
  }

  test("at clearDrafts(), with the form open", async ({ page, form }) => {
    await writeWithPlan(page, form);
    await app(page, () => window.clearDrafts());
    await expectOnDisk(page);
    await reload(page);
    await expectNothingOffered(page);
    expect(await onDisk(page)).toEqual([]);
  });

  test("at clearDrafts(), on a page without keepFiles", async ({ page, form }) => {
    await writeWithPlan(page, form);
    await form.open("NoForm", { keeps: false });
    await app(page, () => window.clearDrafts());
    await expectOnDisk(page);
  });

  test("if a crash has left them without their draft", async ({ page, form }) => {
    await writeWithPlan(page, form);
    await form.open("NoForm", { keeps: false });
    await page.evaluate(() => localStorage.clear());
    await expectOnDisk(page, plan);
    await form.open("Inputs", { draftKey: "other" });
    await expectOnDisk(page);
  });
});

test("another user gets nothing, and the first still gets the file", async ({ page, form }) => {
  await writeWithPlan(page, form, { user: "ann" });
  await form.setProps({ user: "bob" });
  await expect(field(page, "Cover")).toHaveValue("");
  await expectNothingOffered(page);
  await form.open("Inputs", { user: "bob" });
  await expectNothingOffered(page);
  await form.open("Inputs", { user: "ann" });
  await restore(page);
  await expectToSend(page, plan);
});

test("a file is written again if another tab takes it for an orphan", async ({
  page,
  form,
  context,
}) => {
  await writeWithPlan(page, form);
  const other = await context.newPage();
  // It has yet to see the draft, as `localStorage` reaches another process with a delay.
  await other.addInitScript(() => {
    const { keys } = Object;
    Object.keys = (object) => (object === localStorage && !window.hasRemoved ? [] : keys(object));
    const { delete: remove } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.delete = function (id) {
      this.transaction.addEventListener("complete", () =>
        Object.assign(window, { hasRemoved: true }),
      );
      return remove.call(this, id);
    };
  });
  await other.goto("/stage?form=NoForm&props={}");
  await other.waitForFunction("window.hasRemoved");
  await comeBack(page, plan);
  await expectToSend(page, plan);
});

test("a file is written once, however much is typed", async ({ page, form }) => {
  await page.addInitScript(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...given) {
      sessionStorage.puts = Number(sessionStorage.puts ?? 0) + 1;
      return put.apply(this, given);
    };
  });
  async function typeOn() {
    for (const key of "more") {
      await field(page, "Title").press(key);
      await expectOnDisk(page, plan);
    }
  }
  await writeWithPlan(page, form);
  await typeOn();
  await comeBack(page, plan);
  await typeOn();
  expect(await page.evaluate(() => sessionStorage.puts)).toBe("1");
});

test.describe("the text is kept and the file is named", () => {
  async function expectOnlyNamed(page) {
    await reload(page);
    await expect(offer(page)).toContainText("choose plan.txt again");
    await restore(page);
    await expect(field(page, "Title")).toHaveValue("Mine");
    await expect(field(page, "Cover")).toHaveValue("");
    await expect(page.locator("form")).toContainText("choose plan.txt again");
  }

  for (const [name, props] of Object.entries({
    "without keepFiles": { keeps: false },
    'with storage="session"': { storage: "session" },
  })) {
    test(name, async ({ page, form }) => {
      await form.open("Inputs", props);
      await field(page, "Title").fill("Mine");
      await choose(page, "Cover", plan);
      await letTimePass(page, 400);
      await expectOnlyNamed(page);
      expect(await onDisk(page)).toEqual([]);
    });
  }

  for (const [name, fail] of Object.entries({
    full: () => {
      IDBObjectStore.prototype.put = function () {
        this.transaction.abort();
      };
    },
    blocked: () => {
      indexedDB.open = () => {
        throw new DOMException("Blocked", "SecurityError");
      };
    },
  })) {
    test(`with IndexedDB ${name}`, async ({ page, form }) => {
      await page.addInitScript(fail);
      await form.open("Inputs");
      await field(page, "Title").fill("Mine");
      await choose(page, "Cover", plan);
      await expect(page.locator("form")).toContainText("could not keep plan.txt,");
      await expectOnlyNamed(page);
    });
  }

  test("if a crash has come before its bytes were written", async ({ page, form }) => {
    await writeWithPlan(page, form);
    await page.evaluate(() => void indexedDB.deleteDatabase("guarded-draft-files"));
    await expectOnlyNamed(page);
  });

  test("if the database never answers", async ({ page, form }) => {
    await writeWithPlan(page, form);
    await reloadWithSlowDatabase(page);
    await letTimePass(page, 2000);
    await restore(page);
    await expect(field(page, "Title")).toHaveValue("Mine");
    await expect(page.locator("form")).toContainText("choose plan.txt again");
  });

  test("past maxBytes, beside the files that fit", async ({ page, form }) => {
    await form.open("Inputs", { keeps: { maxBytes: 8 } });
    await field(page, "Title").fill("Mine");
    await choose(page, "Papers", plan, scan, cover);
    await expect(page.locator("form")).toContainText("could not keep scan.pdf,");
    await comeBack(page, plan, cover);
    await expect(field(page, "Title")).toHaveValue("Mine");
    await expect(page.locator("form")).toContainText("choose scan.pdf again");
    await expectToSend(page, plan, cover);
  });

  for (const keeps of [false, { maxBytes: 5 }]) {
    test(`for a picture ${keeps ? "past maxBytes" : "without keepFiles"}`, async ({
      page,
      form,
    }) => {
      await form.open("Pictures", { keeps });
      await field(page, "Body").fill("Look:");
      await button(page, "Paste").click();
      if (keeps)
        await expect(page.locator("form")).toContainText("could not keep the pasted picture");
      await expectOnDisk(page);
      await reload(page);
      await expect(offer(page)).toContainText("choose the pasted picture again");
      await restore(page);
      await expect(field(page, "Body")).toHaveValue(/^Look:/);
      await expect(page.locator("form")).toContainText("choose the pasted picture again");
    });
  }

  test("for each row of a model without keepFiles", async ({ page, form }) => {
    await form.open("Model", { keeps: false });
    await field(page, "Title").fill("Mine");
    await choose(page, "Papers", plan, scan);
    await comeBack(page);
    await expect(field(page, "Title")).toHaveValue("Mine");
    await expect(page.locator("form")).toContainText("choose plan.txt, scan.pdf again");
    await expect(status(page)).toContainText("Unsaved");
  });
});
