// Packs the library once, for all the tests.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packLibrary } from "../package/build.mjs";

export default async function pack() {
  const folder = mkdtempSync(join(tmpdir(), "packed-"));
  process.env.LIBRARY_TARBALL = await packLibrary(folder);
  return () => rmSync(folder, { recursive: true });
}
