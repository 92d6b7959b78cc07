import { expect, field, logLines, press, test } from "../../../e2e/scenarios/demo";

test("under a base path, the pathname is without it, and events and restart keep it", async ({
  page,
}) => {
  const first = "/scenarios/portable";
  await page.goto(`/base${first}`);
  await press(page, "Replace");
  await expect(field(page, "Location")).toContainText(`"pathname":"${first}/items/tea"`);
  await expect
    .poll(async () => (await logLines(page, "Portable events")).map((line) => line.split(" ")[1]))
    .toEqual([`/base${first}/items/tea`, `/base${first}/items/tea`]);
  await press(page, "Restart");
  await expect(page).toHaveURL(`/base${first}?restarted=yes`);
});
