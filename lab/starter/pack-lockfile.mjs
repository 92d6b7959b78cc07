// `npm pack` leaves package-lock.json out, and `npm ci` needs it. This lends it a name that npm
// packs and reads in its place: `add` runs before packing, and `remove` after.
import { copyFileSync, existsSync, rmSync } from "node:fs";

// An unpacked copy has the shrinkwrap alone, and keeps it.
if (existsSync("package-lock.json")) {
  if (process.argv[2] === "add") copyFileSync("package-lock.json", "npm-shrinkwrap.json");
  else rmSync("npm-shrinkwrap.json", { force: true });
}
