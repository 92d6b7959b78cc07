// Installs Debian's Firefox and WebKit when they are missing and we are root.
import { spawnSync } from "node:child_process";

const run = (command) => spawnSync(command, { stdio: "inherit", shell: true }).status === 0;
const firefox = process.env.FIREFOX_PATH ?? "firefox-esr";
const install = "apt-get update && apt-get install -y firefox-esr webkit2gtk-driver xvfb xauth";

if (!run(`which ${firefox} WebKitWebDriver xvfb-run`)) {
  if (process.getuid?.() !== 0 || !run(`export DEBIAN_FRONTEND=noninteractive; ${install}`)) {
    console.error(`These tests need Firefox and WebKit. On Debian, as root: ${install}`);
    process.exit(1);
  }
}
