import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { root, run, serve } from "../support/apps.mjs";
import { test as base } from "../support/test";

export const test = base.extend({
  /** A folder outside the checkout, whose `app` is the project under test. */
  async outside({ baseURL }, use) {
    const folder = mkdtempSync(join(tmpdir(), "install-"));
    const app = join(folder, "app");
    let stop: (() => Promise<void>) | undefined;
    await use({
      folder,
      app,
      run: (command) => run(command, app),
      copy: (path) => cpSync(join(root, path), join(app, path), { recursive: true }),
      write(path, text) {
        mkdirSync(dirname(join(app, path)), { recursive: true });
        writeFileSync(join(app, path), text);
      },
      /** Starts the server, in place of the one that is running. */
      async serve(command, env) {
        await stop?.();
        stop = await serve(command, app, new URL(baseURL).port, env);
      },
    });
    await stop?.();
    rmSync(folder, { recursive: true });
  },
});
