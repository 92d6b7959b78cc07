import AxeBuilder from "@axe-core/playwright";
import { expectToFit, hydrated, leaveDialog } from "../support/browser";
import {
  button,
  draftOffer,
  expect,
  field,
  heading,
  link,
  notice,
  openEditor,
  rowTitles,
  saveProblem,
  test,
  waitingDrafts,
} from "./desk";

const unbroken = "W".repeat(50);

async function expectUsable(page) {
  // An article's title streams in after its page.
  await expect(page).toHaveTitle(/./);
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    expect(violations.map(({ id, nodes }) => `${colorScheme} ${id}: ${nodes[0].html}`)).toEqual([]);
  }
  await expectToFit(page);
}

test.describe("at 360 px, light and dark, nothing overflows and axe finds nothing", () => {
  test.use({ viewport: { width: 360, height: 740 } });

  test("in the listing, an article and the 404 page", async ({ page, articles }) => {
    await articles.add({
      title: unbroken,
      body: unbroken,
      tags: [unbroken, "guide"],
      status: "review",
    });
    await page.goto("/articles?tag=guide&status=review");
    await expect(rowTitles(page).first()).toHaveText(unbroken);
    await expectUsable(page);
    await link(page, unbroken).click();
    await hydrated(button(page, "Delete"));
    await expectUsable(page);
    await button(page, "Delete").click();
    await expectUsable(page);
    await page.goto(`/articles?tag=${unbroken}s`);
    await expect(page.getByText("No article has the tag")).toBeVisible();
    await expectUsable(page);
    await page.goto("/articles/999999");
    await expect(heading(page)).toHaveText("Page not found");
    await expectUsable(page);
  });

  test("under a notice, which leaves the pager clear", async ({ page, id, articles }) => {
    await page.goto("/articles");
    await (await hydrated(link(page, "Edit Harbour notes"))).click();
    await field(page, "Title").fill("Mine");
    await articles.change(id, { body: "Theirs" });
    await button(page, "Save").click();
    await expect(rowTitles(page).first()).toHaveText("Mine");
    await expect(notice(page)).toContainText("merged in");
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
    const pager = await link(page, "Next").boundingBox();
    expect(pager.y + pager.height).toBeLessThan((await notice(page).boundingBox()).y);
    await expectUsable(page);
  });

  test("in the editor, with a draft, an error, a conflict and the question", async ({
    page,
    id,
    articles,
    prompts,
  }) => {
    prompts.accept = true;
    await openEditor(page, id);
    await field(page, "Title").fill("Draft");
    await page.reload();
    await expect(draftOffer(page)).toBeVisible();
    await field(page, "Title").fill("");
    await page.keyboard.press("Enter");
    await expect(field(page, "Title")).toHaveAttribute("aria-invalid");
    await expectUsable(page);

    await articles.change(id, { title: "Theirs", body: unbroken });
    await field(page, "Body").fill("Mine");
    await field(page, "Title").fill(unbroken);
    await page.keyboard.press("Enter");
    await expect(saveProblem(page)).toBeVisible();
    await button(page, "Both").click();
    await button(page, "Save merged").click();
    await expectUsable(page);
    await link(page, "Articles").click();
    await expect(leaveDialog(page)).toBeVisible();
    await expectUsable(page);
    await page.goto("/articles");
    await expect(waitingDrafts(page)).toContainText([unbroken]);
    await expectUsable(page);
  });
});

for (const width of [360, 1280]) {
  test(`no page shifts its layout as it loads at ${width} px`, async ({ page, id, prompts }) => {
    prompts.accept = true;
    await page.setViewportSize({ width, height: 800 });
    await openEditor(page, id);
    await field(page, "Title").fill("Draft");
    const pages = {
      "/": link(page, "Try the editor"),
      "/articles": link(page, "Next"),
      [`/articles/${id}`]: button(page, "Delete"),
      // One with no draft, whose offer would make room for itself.
      "/articles/1/edit": button(page, "Save"),
      "/articles/new": button(page, "Save"),
    };
    for (const [path, last] of Object.entries(pages)) {
      await page.goto(path);
      await hydrated(last);
      const shifted = await page.evaluate(async () => {
        await document.fonts.ready;
        await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
        const observer = new PerformanceObserver(() => {});
        observer.observe({ type: "layout-shift", buffered: true });
        return observer
          .takeRecords()
          .flatMap(({ sources }) =>
            sources.map(({ node }) => node?.outerHTML?.slice(0, 120) ?? node?.textContent),
          );
      });
      expect(shifted, path).toEqual([]);
    }
  });
}
