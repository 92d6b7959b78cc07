import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const require = createRequire(import.meta.url);
const next = join(
  dirname(require.resolve("next/package.json")),
  require("next/package.json").bin.next,
);

/**
 * Serves the production build as one process, so that a signal reaches the server itself.
 * @param {number} port
 * @param {Record<string, string>} env
 * @returns {Promise<{ url: string, stop: (signal?: NodeJS.Signals) => Promise<void> }>}
 */
export async function startServer(port, env) {
  const child = spawn(process.execPath, [next, "start", "-H", "localhost", "-p", String(port)], {
    env: { ...process.env, ...env },
  });
  const exited = once(child, "exit");
  let log = "";
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        log += text;
        if (log.includes("Ready")) resolve();
      });
    }
    exited.then(() => reject(new Error(`The server did not start:\n${log}`)));
  });
  return {
    url: `http://localhost:${port}`,
    async stop(signal = "SIGKILL") {
      child.kill(signal);
      await exited;
    },
  };
}
