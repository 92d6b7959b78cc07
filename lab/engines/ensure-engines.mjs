// Installs Debian's Firefox, WebKit and Chromium when they are missing and we are root.
import { spawnSync } from "node:child_process";

const run = (command) => spawnSync(command, { stdio: "inherit", shell: true }).status === 0;
const firefox = process.env.FIREFOX_PATH ?? "firefox-esr";
const chromium = process.env.CHROME_PATH ?? "chromium";
const install =
  "apt-get update && apt-get install -y chromium firefox-esr webkit2gtk-driver xvfb xauth";

if (!run(`which ${firefox} ${chromium} WebKitWebDriver xvfb-run`)) {
  if (process.getuid?.() !== 0 || !run(`export DEBIAN_FRONTEND=noninteractive; ${install}`)) {
    console.error(`These tests need Firefox, WebKit and Chromium. On Debian, as root: ${install}`);
    process.exit(1);
  }
}
