// Installs and builds other Next apps, outside the checkout.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  copyFileSync,
  cpSync,
  existsSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  renameSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { partsOf, root } from "./registry/items.mjs";

export { root };

/** What a host app needs of lib/ and components/ for `<GuardedForm>`. */
export const guardedFormFiles = partsOf("guarded-form");

export function run(command, cwd, env = {}) {
  try {
    const options = { cwd, env: { ...process.env, ...env }, encoding: "utf8", stdio: "pipe" };
    return execSync(command, options);
  } catch (error) {
    throw new Error(`${command} failed:\n${error.stdout}${error.stderr}`);
  }
}

/** Copies installed packages by hard links, which takes a second where an install takes twenty. */
export function linkPackages(from, to) {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const paths = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) linkPackages(...paths);
    else if (entry.isSymbolicLink()) symlinkSync(readlinkSync(paths[0]), paths[1]);
    // npm rewrites this one in place.
    else if (entry.name === ".package-lock.json") copyFileSync(...paths);
    else linkOrCopy(...paths);
  }
}

function linkOrCopy(from, to) {
  try {
    linkSync(from, to);
  } catch (error) {
    if (error.code !== "EXDEV") throw error;
    copyFileSync(from, to);
  }
}

/**
 * Gives `folder` the packages of its manifest. Apps with the same `key` share one install, which
 * is kept for the next run.
 */
export function installOnce(folder, key, command) {
  const digest = createHash("sha1").update(key).digest("hex").slice(0, 8);
  const kept = join(tmpdir(), `packages-${digest}`);
  if (existsSync(kept)) {
    linkPackages(join(kept, "node_modules"), join(folder, "node_modules"));
    copyFileSync(join(kept, "package-lock.json"), join(folder, "package-lock.json"));
    return;
  }
  run(command, folder);
  const fresh = mkdtempSync(`${kept}-`);
  linkPackages(join(folder, "node_modules"), join(fresh, "node_modules"));
  copyFileSync(join(folder, "package-lock.json"), join(fresh, "package-lock.json"));
  try {
    renameSync(fresh, kept);
  } catch (error) {
    if (!existsSync(kept)) throw error;
    // Another worker has finished the same install first.
    rmSync(fresh, { recursive: true });
  }
}

/**
 * Gives `folder` the manifest and the locked packages of the project at `from`. NEXT_VERSION, such
 * as `canary`, replaces the locked version of Next.
 */
export function installLike(from, folder) {
  for (const file of ["package.json", "package-lock.json", ".npmrc"]) {
    cpSync(join(from, file), join(folder, file));
  }
  const lock = readFileSync(join(from, "package-lock.json"));
  installOnce(folder, lock, "npm ci --prefer-offline --no-audit --no-fund");
  // No package's range of peer versions admits a prerelease.
  const version = process.env.NEXT_VERSION;
  if (version) run(`npm install --legacy-peer-deps next@${version}`, folder);
}

/** An empty folder with the packages of the project at `from`. */
export function installed(from, name = basename(from)) {
  const folder = join(tmpdir(), `${name}-${process.env.PORT ?? "app"}`);
  rmSync(folder, { recursive: true, force: true });
  installLike(from, folder);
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
