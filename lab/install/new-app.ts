// A project made by create-next-app, in the folder of the `outside` fixture.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { hydrated } from "../../e2e/support/browser";
import { installOnce, root, run } from "../apps.mjs";

export const tool = (name) => join(root, "lab/install/node_modules/.bin", name);

export function createApp(outside, options) {
  const defaults = "--app --no-linter --empty --tailwind --use-npm --disable-git --yes";
  run(`${tool("create-next-app")} app ${defaults} ${options} --skip-install`, outside.folder);
  installOnce(outside.app, readFileSync(join(outside.app, "package.json")), "npm install");
}

export const pageWith = (imports, content) => `
  import Link from "next/link";
  ${imports}
  export default function Page() {
    return <main>${content}</main>;
  }`;

export async function openNote(page, outside) {
  outside.run("npm run build");
  await outside.serve("start");
  await page.goto("/");
  await (await hydrated(page.getByRole("link", { name: "Write" }))).click();
  await page.getByLabel("Note").pressSequentially("Unsaved");
}

/** All the JavaScript that the build has for browsers. */
export function builtCode(outside) {
  const chunks = join(outside.app, ".next/static");
  return readdirSync(chunks, { recursive: true })
    .filter((file) => file.endsWith(".js"))
    .map((file) => readFileSync(join(chunks, file), "utf8"))
    .join();
}
