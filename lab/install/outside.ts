import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { answer, leaveDialog } from "../../e2e/support/browser";
import { coldTest as base, expect } from "../../e2e/support/test";
import { startServer } from "../../scripts/app-server.mjs";
import { root, run } from "../apps.mjs";

/** Tries to `leave` until Radix asks. Before it has been fetched, the browser's dialog does. */
export async function expectRadixToAsk(page, leave) {
  async function asker() {
    await leave();
    const tag = await leaveDialog(page).evaluate((dialog) => dialog.tagName);
    await answer(page, "Stay");
    return tag === "DIALOG" ? "native" : "Radix";
  }
  await expect.poll(asker).toBe("Radix");
}

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from it
  baseURL: ({}, use, { parallelIndex }) =>
    use(`http://localhost:${Number(process.env.PORT ?? 3100) + 30 + parallelIndex}`),

  /** A folder outside the checkout, whose `app` is the project under test. */
  async outside({ baseURL }, use) {
    const folder = mkdtempSync(join(tmpdir(), "install-"));
    const app = join(folder, "app");
    let server = null;
    await use({
      folder,
      app,
      run: (command) => run(command, app),
      copy: (path, to = path) => cpSync(join(root, path), join(app, to), { recursive: true }),
      write(path, text) {
        mkdirSync(dirname(join(app, path)), { recursive: true });
        writeFileSync(join(app, path), text);
      },
      /** Runs `next start` or `next dev`, in place of the one that is running. */
      async serve(command, env) {
        await server?.stop();
        server = await startServer(Number(new URL(baseURL).port), env, { folder: app, command });
      },
    });
    await server?.stop();
    rmSync(folder, { recursive: true });
  },
});
