// Gets a browser for the tests if there is none: Debian's when root, else Playwright's download.
import { spawnSync } from "node:child_process";
import { findBrowser } from "./browser.mjs";

const run = (command) => spawnSync(command, { stdio: "inherit", shell: true }).status === 0;

if (!findBrowser() && process.getuid?.() === 0) {
  run(
    "apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y chromium-headless-shell",
  );
}
if (!findBrowser() && !run("npx playwright install chromium")) {
  console.error("No browser for the tests. Install Chrome or Chromium, or set CHROME_PATH.");
  process.exit(1);
}
