import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

// The headless shell is Chromium without its windows, and runs the tests in a fifth less time.
const names = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome-stable",
  "google-chrome",
];

const unwantedFeatures = [
  // The address bar's popups are web pages, which cost each new window a renderer of their own.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  // This list replaces Playwright's, so it repeats those that tests depend on or that go online.
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "PaintHolding",
  "HttpsUpgrades",
  "HttpsFirstBalancedModeAutoEnable",
  "AimEnabled",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PreconnectToSearch",
];

/**
 * The Chrome or Chromium named by CHROME_PATH, else the first on PATH.
 * @returns {string | undefined}
 */
export function findBrowser() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.CHROME_PATH ?? candidates.find(existsSync);
}

/**
 * Playwright's launch options. With no `executablePath` it uses its own download.
 * @returns {{ executablePath: string | undefined, args: string[] }}
 */
export function launchOptions() {
  return {
    executablePath: findBrowser(),
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-gpu",
      `--disable-features=${unwantedFeatures}`,
    ],
  };
}
