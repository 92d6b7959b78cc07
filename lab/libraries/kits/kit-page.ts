import { button, expect, offer, status, testOf } from "../../forms/form-page";

export const testOfKit = (kit, plugins = []) =>
  testOf(`lab/libraries/kits/forms/${kit}`, {
    loader: { ".css": "text" },
    logLevel: "error",
    plugins,
  });

export const expectUnsaved = (page) => expect(status(page).last()).toHaveText("Unsaved changes");
export const unplaced = (page) => page.getByRole("textbox", { name: "Draft" });

export async function reloadAndRestore(page) {
  await page.reload();
  await button(offer(page), "Restore").click();
}

/** The texts of `FormData` entries, by name. */
export function byName(entries) {
  const texts = {};
  for (const [name, text] of entries) texts[name] = [...(texts[name] ?? []), text];
  return texts;
}
