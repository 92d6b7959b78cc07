// The longer suites as one run, for .ci/run. When one waits for a build or nears its end, the other
// worker goes on to the next. It needs the suites' packages, and the project's build.
import { resolve } from "node:path";
import { defineConfig } from "@playwright/test";
import main from "../playwright.config";
import hosts from "./hosts/playwright.config";
import portable from "./hosts/react-router/playwright.config";
import install from "./install/playwright.config";
import kits from "./libraries/kits/playwright.config";
import setup from "./libraries/setup/playwright.config";
import shapes from "./shapes/playwright.config";
import sqld from "./sqld/playwright.config";

const long = { ...main, projects: main.projects.filter(({ name }) => name === "long") };

/** By folder. Those whose tests take longest come first, so that both workers end together. */
const suites = Object.entries({
  hosts,
  install,
  sqld,
  "libraries/kits": kits,
  "..": long,
  shapes,
  "libraries/setup": setup,
  "hosts/react-router": portable,
});

const path = (...parts) => resolve(import.meta.dirname, ...parts);

function projectsOf([folder, { projects = [{ name: folder }], ...config }]) {
  const { testMatch, fullyParallel, timeout, expect, metadata, use } = config;
  return projects.map((project) => ({
    ...{ testMatch, fullyParallel, timeout, expect, metadata, use },
    ...project,
    testDir: path(folder, project.testDir ?? "."),
  }));
}

export default defineConfig({
  outputDir: "../test-results/lab",
  forbidOnly: main.forbidOnly,
  reporter: main.reporter,
  workers: main.workers,
  globalSetup: path("install", install.globalSetup),
  projects: suites.flatMap(projectsOf),
  webServer: suites.flatMap(([folder, { webServer = [] }]) =>
    [webServer].flat().map((server) => ({ ...server, cwd: path(folder) })),
  ),
});
