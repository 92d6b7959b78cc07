// `keepFiles` in any browser, on the forms of lab/forms/ledger/files.tsx.
import { expect } from "@playwright/test";

const readPage = `(async () => ({
  isNew: !window.isLeft && Boolean(document.querySelector("form")),
  text: document.querySelector("form").textContent,
  sent: await Promise.all((window.sentFiles ?? []).map(async (file) =>
    [file.name ?? "", file.type, [...new Uint8Array(await file.arrayBuffer())].join()])),
  stored: await new Promise((resolve) => {
    const opening = indexedDB.open("guarded-draft-files");
    opening.onupgradeneeded = () => opening.transaction.abort();
    opening.onerror = () => resolve(0);
    opening.onsuccess = () => {
      const counting = opening.result.transaction("files").objectStore("files").count();
      opening.result.close();
      counting.onsuccess = () => resolve(counting.result);
    };
  }),
}))()`;

const choose = `{
  const input = document.querySelector("[aria-label=Papers]");
  const transfer = new DataTransfer();
  transfer.items.add(new File([new Uint8Array([0, 255, 13])], "scan.pdf", { type: "application/pdf" }));
  input.files = transfer.files;
  input.dispatchEvent(new Event("change", { bubbles: true }));
}`;
const scan = ["scan.pdf", "application/pdf", "0,255,13"];
const picture = ["", "image/png", Buffer.from("pixels").join()];

export function filesSpec(test) {
  for (const [title, form, file, edit] of [
    ["an input's file", "Inputs", scan, (tab) => tab.run(choose)],
    ["a model's file", "Model", scan, (tab) => tab.run(choose)],
    ["a picture in a text", "Pictures", picture, (tab) => tab.click("textarea + button")],
  ]) {
    test(`${title} comes back after a reload, and goes at a save`, async ({ tab, filesStage }) => {
      const read = () => tab.run(readPage).catch((error) => ({ error: error.message }));
      const sees = (state) => expect.poll(read).toMatchObject(state);
      const props = JSON.stringify({ draftKey: form });
      await tab.goto(`${filesStage}/stage?${new URLSearchParams({ form, props })}`);
      await sees({ isNew: true });
      await edit(tab);
      await sees({ stored: 1 });

      await tab.run("window.isLeft = true; setTimeout(() => location.reload()); undefined");
      await sees({ isNew: true, text: expect.stringContaining("Restore") });
      await tab.click("section[aria-label=Draft] button:last-of-type");
      await sees({ text: expect.stringContaining("Draft restored.") });
      await tab.click("[type=submit]");
      await sees({ sent: [file] });
      await tab.run("saves[0].resolve({ ok: true })");
      await sees({ stored: 0 });
    });
  }
}
