// The starter's own articles app, from its production build.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { startServer } from "../../scripts/app-server.mjs";

export async function startArticles(port) {
  const folder = mkdtempSync(join(tmpdir(), "articles-"));
  const env = { DATABASE_URL: pathToFileURL(join(folder, "articles.db")).href };
  let server = await startServer(port, env);
  return {
    url: server.url,
    async whileDown(during) {
      await server.stop();
      try {
        await during();
      } finally {
        server = await startServer(port, env);
      }
    },
    async stop() {
      await server.stop();
      rmSync(folder, { recursive: true });
    },
  };
}

// Next keeps the pages that were left in the document, hidden.
const shown = `((selector) => [...document.querySelectorAll(selector)].filter((node) => node.offsetParent))`;

const readPage = `(() => {
  const first = (selector) => ${shown}(selector)[0];
  return {
    heading: first("h1")?.textContent,
    ready: Object.keys(first("[name=title], [name=q]") ?? {}).some((key) => key.startsWith("__reactProps")),
    title: first("[name=title]")?.value,
    status: first("form [role=status]")?.textContent,
    failure: first("form [role=alert]")?.textContent,
    offer: Boolean(first("[aria-label=Draft]")),
    waiting: ${shown}("[aria-label='Unsaved text'] li").map((row) => row.querySelector("p").textContent),
    firstRow: first("li h2")?.textContent,
    focus: document.activeElement.matches("a") && document.activeElement.textContent,
    top: Math.round(scrollY),
  };
})()`;

async function writer(tab, { url }) {
  const read = () => tab.run(readPage).catch((error) => ({ error: error.message }));
  const sees = (state) => expect.poll(read, { intervals: [20, 50, 100] }).toMatchObject(state);
  // The engines keep one profile for all their tests.
  await tab.goto(`${url}/articles/999999`);
  await sees({ heading: "Page not found" });
  await tab.run("localStorage.clear(), 0");

  /** Clicks what is shown, of all that match. */
  async function click(selector, text = "") {
    await tab.run(`{
      document.querySelector("[data-next-click]")?.removeAttribute("data-next-click");
      const target = ${shown}(${JSON.stringify(selector)}).find((node) => node.textContent.includes("${text}"));
      target.setAttribute("data-next-click", "");
    }; 0`);
    await tab.click("[data-next-click]");
  }

  return {
    read,
    sees,
    click,
    async open(path) {
      await tab.goto(url + path);
      await sees({ ready: true });
    },
    async retitle(title) {
      await click("[name=title]");
      await tab.run('document.activeElement.select(), document.execCommand("delete")');
      await tab.type("[data-next-click]", title);
      await sees({ title, status: "Unsaved changes" });
    },
  };
}

export function articlesSpec(test, engine) {
  test("a draft is found from the listing, restored and saved", async ({ tab, articles }) => {
    const title = `Restored in ${engine}`;
    const user = await writer(tab, articles);
    await user.open("/articles/1/edit");
    await user.retitle(title);
    await tab.run("setTimeout(() => location.reload()), 0");
    await user.sees({ offer: true });

    await user.open("/articles?sort=oldest");
    await user.sees({ waiting: [title] });
    await user.click("[aria-label='Unsaved text'] a");
    await user.sees({ offer: true });
    await user.click("button", "Restore");
    await user.sees({ title, status: "Unsaved changes", offer: false });
    await user.click("[data-save-bar]");
    await user.sees({ heading: "Articles", waiting: [], firstRow: title });
  });

  test("a failed save says why and keeps the text, and a second try works", async ({
    tab,
    articles,
  }) => {
    const title = `Second try in ${engine}`;
    const user = await writer(tab, articles);
    await user.open("/articles/2/edit");
    await user.retitle(title);
    await articles.whileDown(async () => {
      await user.click("[data-save-bar]");
      await user.sees({ title, failure: expect.stringMatching(/could not be reached|offline/) });
    });
    await user.click("[data-save-bar]");
    await user.sees({ heading: title });
  });

  test("Back after a save returns to the listing's position and row", async ({ tab, articles }) => {
    const title = `Back in ${engine}`;
    const row = "li h2 a[href='/articles/225']";
    const user = await writer(tab, articles);
    await user.open("/articles");
    await user.sees({ heading: "Articles", ready: true });
    await tab.run(`document.querySelector("${row}").scrollIntoView({ block: "center" }), 0`);
    const { top } = await user.read();
    expect(top).toBeGreaterThan(1000);
    await user.click(row);
    await expect.poll(() => tab.run(`${shown}("article").length`)).toBe(1);
    await user.click("article a", "Edit");
    await user.sees({ heading: "Edit article", ready: true });
    await user.retitle(title);
    await user.click("[data-save-bar]");
    await user.sees({ heading: title });
    await tab.back();
    await user.sees({ heading: "Articles", top, focus: title });
  });
}
