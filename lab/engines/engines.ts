// Playwright cannot drive Debian's Firefox or WebKit; Puppeteer and Selenium can.
import { spawn } from "node:child_process";
import { expect } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { By, Capabilities, Key, WebDriver } from "selenium-webdriver";
import { Executor, HttpClient } from "selenium-webdriver/http/index.js";
import { launchOptions } from "../../scripts/browser.mjs";

async function withPuppeteer(options) {
  const browser = await puppeteer.launch(options);
  console.log(await browser.version());
  return {
    quit: () => browser.close(),
    async openTab() {
      const page = await browser.newPage();
      page.on("dialog", (prompt) => prompt.accept().catch(() => {}));
      return {
        goto: (url) => page.goto(url),
        run: (expression) => page.evaluate(expression),
        click: (selector) => page.click(selector),
        type: (selector, text) => page.type(selector, text),
        press: (key) => page.keyboard.press(key),
        // Its promise waits for a navigation that the guard may refuse.
        back: async () => void page.goBack().catch(() => {}),
        close: () => page.close(),
      };
    },
  };
}

async function withWebKit(port) {
  const url = `http://127.0.0.1:${port}`;
  const server = spawn("xvfb-run", ["-a", "WebKitWebDriver", `--port=${port}`], {
    stdio: "ignore",
    detached: true,
  });
  await expect.poll(() => fetch(`${url}/status`).then(Boolean, () => false)).toBe(true);
  const capabilities = new Capabilities({ pageLoadStrategy: "none" });
  return {
    quit: () => process.kill(-server.pid, "SIGTERM"),
    async openTab() {
      const driver = WebDriver.createSession(new Executor(new HttpClient(url)), capabilities);
      const find = (selector) => driver.findElement(By.css(selector));
      return {
        goto: (to) => driver.get(to),
        run: (expression) => driver.executeScript("return (0, eval)(arguments[0])", expression),
        click: (selector) => find(selector).click(),
        type: (selector, text) => find(selector).sendKeys(text),
        press: (key) =>
          driver
            .actions()
            .sendKeys(Key[key.toUpperCase()] ?? key)
            .perform(),
        back: () => driver.navigate().back(),
        close: () => driver.quit(),
      };
    },
  };
}

export const engines = {
  Firefox: () =>
    withPuppeteer({
      browser: "firefox",
      executablePath: process.env.FIREFOX_PATH ?? "/usr/bin/firefox-esr",
    }),
  WebKit: withWebKit,
  Chromium() {
    // The whole browser, not its headless shell, for the sake of the back/forward cache.
    const executablePath = process.env.CHROME_PATH ?? "/usr/bin/chromium";
    const { args } = launchOptions();
    const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
    return withPuppeteer({ executablePath, args: [...args, ...asRoot] });
  },
};
