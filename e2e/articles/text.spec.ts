import {
  button,
  editorReady,
  expect,
  field,
  heading,
  holdRequests,
  link,
  openEditor,
  saveState,
  storedDrafts,
  test,
} from "./desk";

test("emoji, right-to-left text, markup, SQL and Windows line ends come back as text", async ({
  page,
  articles,
  prompts,
}) => {
  const title = "$1 <img src=x onerror=alert(1)> 👩‍👩‍👧 שלום e\u0301'); DROP TABLE articles;--";
  const body = "\n\n  </textarea><script>alert(1)</script>\n\tمرحبا\u200f &amp; \\n \u2028 %_\n";
  await openEditor(page);
  await field(page, "Title").fill(`  ${title} `);
  await field(page, "Body").focus();
  await page.keyboard.insertText(body.replaceAll("\n", "\r\n"));
  await field(page, "Tags").fill("Été ,, été，<b>");
  await button(page, "Save").click();
  await expect(page).toHaveURL(/\d$/);
  await expect(page.getByRole("article")).toContainText("#été#<b>");
  expect(await heading(page).textContent()).toBe(title);
  const id = Number(page.url().split("/").at(-1));
  expect(await articles.find(id)).toMatchObject({ title, body, tags: ["été", "<b>"] });

  await openEditor(page, id);
  await expect(field(page, "Title")).toHaveValue(title);
  await expect(field(page, "Body")).toHaveValue(body);
  await expect(saveState(page)).toBeEmpty();
  expect(prompts.seen).toEqual([]);
});

test("an article imported with Windows line ends opens clean", async ({ page, articles }) => {
  await openEditor(page, await articles.add({ title: "Two\r\nlines", body: "\r\nOne\r\nTwo\r" }));
  await expect(field(page, "Body")).toHaveValue("\nOne\nTwo\n");
  await link(page, "Articles").click();
  await expect(heading(page)).toHaveText("Articles");
});

test("200,000 four-byte characters are saved whole, and typing does not serialise them", async ({
  page,
  id,
  articles,
}) => {
  const body = `${"𐐷".repeat(99)}\n`.repeat(2000);
  await openEditor(page, id);
  await paste(field(page, "Body"), body);
  await expect.poll(async () => (await storedDrafts(page))[0]?.body === body).toBe(true);

  const serialised = await field(page, "Body").evaluate((element) => {
    const { stringify } = JSON;
    let longest = 0;
    JSON.stringify = (...args) => {
      const json = stringify(...args);
      longest = Math.max(longest, json.length);
      return json;
    };
    element.focus();
    for (const letter of "end") document.execCommand("insertText", false, letter);
    JSON.stringify = stringify;
    return longest;
  });
  expect(serialised).toBeLessThan(1000);

  await button(page, "Save").click();
  await expect(page).toHaveURL(`/articles/${id}`);
  expect((await articles.find(id)).body === `${body}end`).toBe(true);
  await link(page, "Edit").click();
  await editorReady(page);
  expect((await field(page, "Body").inputValue()) === `${body}end`).toBe(true);
});

test("past a limit, the message names it with no request, and the text stays", async ({
  page,
  id,
}) => {
  await openEditor(page, id);
  const saves = await holdRequests(page);
  await field(page, "Title").fill("t".repeat(301));
  await paste(field(page, "Body"), `${"word ".repeat(200_000)}!`);
  await button(page, "Save").click();
  await expect(field(page, "Title")).toHaveAccessibleDescription(
    "The title has 301 characters. The limit is 300.",
  );
  await expect(
    page.getByText("The body has 1,000,001 characters. The limit is 1,000,000."),
  ).toBeVisible();
  expect(await field(page, "Body").evaluate(({ value }) => value.length)).toBe(1_000_001);
  expect(saves.count).toBe(0);
});

/** `fill` has Chromium lay a long text out once for each of its lines. */
function paste(control, text) {
  return control.evaluate((element, value) => {
    element.value = value;
    element.dispatchEvent(new Event("input", { bubbles: true }));
  }, text);
}
