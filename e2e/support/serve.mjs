// Serves the production build on a database of its own, made afresh for each run.
import { spawn } from "node:child_process";
import { rmSync } from "node:fs";

const port = process.argv[2];
const folder = `.data/test-${port}`;
rmSync(folder, { recursive: true, force: true });

spawn("npm", ["start", "--", "--hostname", "localhost", "--port", port], {
  stdio: "inherit",
  shell: process.platform === "win32",
  env: { ...process.env, DATABASE_URL: `file:${folder}/articles.db` },
});
