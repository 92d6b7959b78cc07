import { createHash, randomBytes } from "node:crypto";
import { hydrated } from "../support/browser";
import { control, demo, expect, field, press, test, text, type } from "./demo";

const href = "/scenarios/attachments";
const zone = "Drop files here, or choose some";
const previews = (page) => demo(page).getByRole("list", { name: "Attachments" }).locator("li");
const sha256 = (buffer) => createHash("sha256").update(buffer).digest("hex");

const drop = (target, { name, mimeType, buffer }) =>
  target.evaluate(
    (element, [name, type, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name, { type }));
      const options = { bubbles: true, cancelable: true, dataTransfer: transfer };
      element.dispatchEvent(new DragEvent("drop", options));
    },
    [name, mimeType, [...buffer]],
  );

/** Pastes from the real clipboard, which encodes a picture anew. Gives the bytes that the page got. */
async function pastePicture(page) {
  await page.evaluate(async () => {
    const canvas = new OffscreenCanvas(40, 30);
    canvas.getContext("2d").fillRect(5, 5, 20, 20);
    await navigator.clipboard.write([new ClipboardItem({ "image/png": canvas.convertToBlob() })]);
    addEventListener("paste", ({ clipboardData }) => {
      window.pasted = clipboardData.files[0];
    });
  });
  await field(page, "Message").press("ControlOrMeta+v");
  return Buffer.from(
    await page.evaluate(async () => [...new Uint8Array(await window.pasted.arrayBuffer())]),
  );
}

const countStored = (page) =>
  page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => {
        request.onsuccess = () => resolve(request.result);
      });
    const database = await result(indexedDB.open("guarded-draft-files"));
    const counting = database.transaction("files").objectStore("files").count();
    database.close();
    return result(counting);
  });

test("two files and a pasted picture outlive a killed tab, and the saved bytes match", async ({
  page,
  context,
}) => {
  const chosen = { name: "scan.pdf", mimeType: "application/pdf", buffer: randomBytes(1_500_000) };
  const dropped = { name: "notes.txt", mimeType: "text/plain", buffer: Buffer.from("Notes") };
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const doomed = await context.newPage();
  await doomed.goto(href);
  await type(doomed, "Message", "See these");
  await field(doomed, zone).setInputFiles(chosen);
  await drop(text(doomed, zone), dropped);
  const picture = { name: "image.png", buffer: await pastePicture(doomed) };
  await expect.poll(() => countStored(doomed)).toBe(3);
  const crashed = doomed.waitForEvent("crash");
  (await context.newCDPSession(doomed)).send("Page.crash").catch(() => {});
  await crashed;
  await doomed.close();

  const files = [chosen, dropped, picture];
  await page.goto(href);
  await press(page, "Restore");
  await expect(field(page, "Message")).toHaveValue("See these");
  await expect(previews(page)).toContainText(files.map(({ name }) => name));
  await expect(previews(page).locator("img")).toHaveJSProperty("naturalWidth", 40);

  await press(page, "Send");
  const received = demo(page).getByRole("region", { name: "Received" });
  await expect(received.locator("li")).toHaveText(
    files.map(({ name, buffer }) => new RegExp(`^${name}.*SHA-256 ${sha256(buffer)}$`)),
  );
  await expect(previews(page)).toHaveCount(0);
  await expect.poll(() => countStored(page)).toBe(0);
  await expect(control(page, "Restore").or(control(page, "Recover"))).toHaveCount(0);
});

test("a message that is too large is refused, and can be sent without that file", async ({
  page,
}) => {
  const file = { name: "film.mp4", mimeType: "video/mp4", buffer: Buffer.alloc(4_000_001) };
  await page.goto(href);
  await type(page, "Message", "A film");
  await (await hydrated(field(page, zone))).setInputFiles(file);
  await press(page, "Send");
  await expect(text(page, "This demo sends up to 4.0 MB")).toBeVisible();
  await press(page, "Remove film.mp4");
  await press(page, "Send");
  await expect(demo(page).getByRole("region", { name: "Received" })).toContainText("A film");
});
