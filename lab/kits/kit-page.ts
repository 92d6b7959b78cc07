import { button, expect, offer, status, testOf } from "../forms/form-page";

/** The aliases are resolved from the project's root, so the kits and the form share one React. */
export const testOfKit = (kit, plugins = []) =>
  testOf(`lab/kits/forms/${kit}`, {
    alias: { react: "react", "react-dom": "react-dom" },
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
