// Installs and builds other Next apps, outside the checkout.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { partsOf } from "./registry/items.mjs";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** What docs/installing.md tells an app to copy. */
export const guardedFormFiles = partsOf("guarded-form");

export function run(command, cwd, env = {}) {
  try {
    const options = { cwd, env: { ...process.env, ...env }, encoding: "utf8", stdio: "pipe" };
    return execSync(command, options);
  } catch (error) {
    throw new Error(`${command} failed:\n${error.stdout}${error.stderr}`);
  }
}

/**
 * An empty folder with the packages of the project at `from`. They are kept for the next run.
 * NEXT_VERSION, such as `canary`, replaces the locked version of Next.
 */
export function installed(from, name = basename(from)) {
  const version = process.env.NEXT_VERSION ?? "";
  const lock = readFileSync(join(from, "package-lock.json"));
  const digest = createHash("sha1").update(lock).update(version).digest("hex").slice(0, 8);
  const folder = join(tmpdir(), `${name}-${digest}`);
  for (const file of existsSync(folder) ? readdirSync(folder) : []) {
    if (file !== "node_modules") rmSync(join(folder, file), { recursive: true });
  }
  for (const file of ["package.json", "package-lock.json", ".npmrc"]) {
    cpSync(join(from, file), join(folder, file));
  }
  if (!existsSync(join(folder, "node_modules/.package-lock.json"))) run("npm ci", folder);
  // No package's range of peer versions admits a prerelease.
  if (version) run(`npm install --legacy-peer-deps next@${version}`, folder);
  return folder;
}

/** The app in the folder `from`, installed, with the named files of this project copied in. */
export function assembled(from, files) {
  const folder = installed(join(root, from));
  const copy = (source, to) => cpSync(join(root, source), join(folder, to), { recursive: true });
  copy("lab/hosts/shared/tsconfig.json", "tsconfig.json");
  for (const file of files) copy(file, file);
  copy(from, ".");
  return folder;
}
