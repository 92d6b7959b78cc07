import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { maxCharacters, maxRecords, openRecords, readRecord, writeRecord } from "./records";

function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), "demo-records-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

async function open(path) {
  const client = await openRecords(path);
  onTestFinished(() => client.close());
  return client;
}

test("a record outlives the server, and a text that is too long leaves it as it was", async () => {
  const path = join(newFolder(), "new", "demos.db");
  const client = await open(path);
  const values = { text: "'); DROP TABLE records; \0 🙂", rows: ["a", ""], shared: false };
  expect(await writeRecord(client, "note", values)).toEqual({ ok: true });
  expect(await writeRecord(client, "note", { text: "x".repeat(maxCharacters) })).toEqual({
    ok: false,
    error: "A demo keeps about 20,000 characters. Shorten the text.",
  });
  expect(await readRecord(await open(path), "note")).toEqual(values);
});

test("with no file to write to it works in memory, and the oldest save makes room", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const notAFolder = join(newFolder(), "file");
  writeFileSync(notAFolder, "");
  const client = await open(join(notAFolder, "demos.db"));
  expect(warn).toHaveBeenCalledOnce();

  for (let n = 0; n < maxRecords; n++) await writeRecord(client, `${n}`, { n });
  await writeRecord(client, "0", { n: "again" });
  await writeRecord(client, "one more", {});
  expect(await Promise.all(["0", "1", "2"].map((name) => readRecord(client, name)))).toEqual([
    { n: "again" },
    undefined,
    { n: 2 },
  ]);
});
