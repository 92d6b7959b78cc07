import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { startServer } from "../../scripts/app-server.mjs";
import { root, run } from "../support/apps.mjs";
import { test as base } from "../support/test";

export const test = base.extend({
  /** A folder outside the checkout, whose `app` is the project under test. */
  async outside({ baseURL }, use) {
    const folder = mkdtempSync(join(tmpdir(), "install-"));
    const app = join(folder, "app");
    let server = null;
    await use({
      folder,
      app,
      run: (command) => run(command, app),
      copy: (path) => cpSync(join(root, path), join(app, path), { recursive: true }),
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
