// What holds for every page of the catalogue.
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { section as scenarios } from "../../app/scenarios/catalogue";
import { section as workarounds } from "../../app/workarounds/catalogue";
import { expectToFit, hydrated } from "../support/browser";
import {
  browserGo,
  control,
  elsewhere,
  expect,
  field,
  leaveDialog,
  listItems,
  press,
  production,
  test,
  text,
  tick,
  type,
} from "./demo";

const entries = [...scenarios.entries, ...workarounds.entries];

/** In light and dark. Only contrast can differ between the two. */
async function expectAccessible(page) {
  // The markup is the same in development, but for Next's own tools.
  if (test.info().project.name === "development") return;
  const violations = [];
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
    if (colorScheme === "dark") axe.withRules(["color-contrast", "link-in-text-block"]);
    for (const { id, nodes } of (await axe.analyze()).violations) {
      violations.push(`${colorScheme}, ${id}: ${nodes[0].html}`);
    }
  }
  expect(violations).toEqual([]);
}

async function expectToFitAPhone(page) {
  await page.setViewportSize({ width: 360, height: 740 });
  await expectToFit(page);
}

for (const { href, title, sources, solvedBy } of entries.filter(({ sources }) => sources.length)) {
  test(`${title} shows its real source, passes axe and fits a phone`, async ({ page }) => {
    await page.goto(href);
    await expect(page).toHaveTitle(`${title} · Guarded`);
    await expect(listItems(page, "This tab’s history")).toHaveText([href]);
    await expect(page.locator("nav [aria-current=page]")).toHaveText([title]);
    expect(await page.locator("details code").allTextContents()).toEqual(
      sources.map((file) => readFileSync(posix.join("app", href, file), "utf8")),
    );
    if (solvedBy) await expect(page.locator(`p > a[href="${solvedBy}"]`)).toBeVisible();
    await expectAccessible(page);
    await expectToFitAPhone(page);
  });
}

for (const [href, listed] of [
  ["/", entries],
  ["/scenarios", scenarios.entries],
  ["/workarounds", workarounds.entries.slice(1)],
  [elsewhere, []],
]) {
  test(`${href} lists its demos, passes axe and fits a phone`, async ({ page }) => {
    await page.goto(href);
    await hydrated(page.getByRole("link", { name: "Articles", exact: true }));
    const titles = await page.locator("main li > a:not(nav a)").allTextContents();
    expect(titles.toSorted()).toEqual(listed.map(({ title }) => title).toSorted());
    if (href === "/") {
      const cards = page.locator("main li:has(> p) > a");
      expect(await cards.evaluateAll((links) => links.map((link) => link.pathname))).toEqual(
        scenarios.featured,
      );
    }
    await expectAccessible(page);
    await expectToFitAPhone(page);
  });
}

const ask = (label, way) => async (page) => {
  await type(page, label);
  await press(page, way);
  await expect(leaveDialog(page).or(control(page, "Stay"))).toBeVisible();
};

const openStates = {
  "the shared dialog": ["/scenarios/drafts", ask("Message", "Go elsewhere")],
  "a modal of one's own": ["/scenarios/ways-to-ask", ask("Modal of your own", "Go elsewhere")],
  "the banner": ["/scenarios/ways-to-ask", ask("Inline banner", "Go elsewhere")],
  "a workaround's dialog": ["/workarounds/click-catcher", ask("Note", "Link")],
  "the editor's modal, and the dialog over it": [
    "/scenarios/modal",
    async (page) => {
      await press(page, "Open the editor");
      await type(page, "Note");
      await expectAccessible(page);
      await ask("Note", "Close")(page);
    },
  ],
  "the bar": [
    "/scenarios/events",
    async (page) => {
      await tick(page, "Busy");
      await expect(page.getByRole("progressbar")).toBeAttached();
    },
  ],
};

for (const [name, [href, open]] of Object.entries(openStates)) {
  test(`axe passes with ${name} open`, production, async ({ page }) => {
    await page.goto(href);
    await open(page);
    await expectAccessible(page);
  });
}

test("Copy puts the highlighted file on the clipboard", async ({ page, context }) => {
  const file = "app/scenarios/hook-form/demo.tsx";
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("/scenarios/hook-form");
  await expect(page.locator("details code .text-destructive").first()).toHaveText("import");
  await (await hydrated(page.getByRole("button", { name: `Copy ${file}` }))).click();
  await expect(page.getByText("Copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    readFileSync(file, "utf8"),
  );
});

test("on a phone, the list of demos unfolds and folds away again", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(elsewhere);
  const link = page.getByLabel("Catalogue").getByRole("link", { name: "Wizard" });
  await expect(link).toBeHidden();
  await (await hydrated(page.getByRole("button", { name: "All demos" }))).click();
  await link.click();
  await expect(text(page, "Step 1 of 3")).toBeVisible();
  await expect(link).toBeHidden();
});

test("on a phone, a demo opens at its title, but not when Back returns to it", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 600 });
  async function open(link, title) {
    await (await hydrated(link)).click();
    await expect(page.getByRole("heading", { level: 1, name: title })).toBeFocused();
    expect(await page.evaluate(() => scrollY)).toBe(0);
  }
  await page.goto("/");
  // Both are drawn by a layout, with the page far below the title.
  await open(page.getByRole("link", { name: "Events and progress" }), "Events and progress");
  await open(page.getByRole("link", { name: "Next demo" }), "Await a navigation");
  await browserGo(page, -1);
  const title = page.getByRole("heading", { level: 1, name: "Events and progress" });
  await expect(title).toBeVisible();
  await expect(title).not.toBeInViewport();
});

test("after Skip to content, the next Tab is in the demo", async ({ page }) => {
  await page.goto("/scenarios/hook-form");
  for (const key of ["Tab", "Enter", "Tab"]) await page.keyboard.press(key);
  await expect(field(page, "Team")).toBeFocused();
});

test(
  "a starter page loads no scenario, workaround or highlighter code",
  production,
  async ({ page }) => {
    const marks = {
      "the demos' frame": "Navigation events",
      "the inspector's facts": "by the user or the app",
      "a scenario": "Name the team.",
      "react-hook-form": "shouldUnregister",
      "a workaround": "What it noticed",
    };
    const scripts = [];
    page.on("response", (response) => {
      if (response.url().endsWith(".js")) scripts.push(response.text().catch(() => ""));
    });
    async function foundAfter(...paths) {
      for (const path of paths) {
        await page.goto(path);
        // Links prefetch their code as they come into view.
        await page.locator("main a").last().scrollIntoViewIfNeeded();
        await page.waitForLoadState("networkidle");
      }
      const code = (await Promise.all(scripts)).join();
      // The highlighter runs on the server, so no page at all has it.
      expect(code).not.toContain(highlighterMark);
      return Object.keys(marks).filter((name) => code.includes(marks[name]));
    }
    const highlighterMark = "jsxliterals";
    expect(readFileSync("node_modules/sugar-high/lib/shared.js", "utf8")).toContain(
      highlighterMark,
    );

    expect(await foundAfter("/", "/articles", "/articles/1", "/articles/1/edit")).toEqual([]);
    expect(await foundAfter("/scenarios/hook-form", "/workarounds/back-trap")).toEqual(
      Object.keys(marks),
    );
  },
);
