import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Runs a Next app on localhost until `stop()`. It uses no shell, so that a signal reaches the
 * server itself, on Windows too.
 * @param {number} port
 * @param {Record<string, string>} [env]
 * @param {{ folder?: string, command?: "start" | "dev", hostname?: string }} [app] By default, this project's build.
 * @returns {Promise<{ url: string, log: () => string, stop: (signal?: NodeJS.Signals) => Promise<void> }>}
 */
export async function startServer(
  port,
  env = {},
  { folder = root, command = "start", hostname = "localhost" } = {},
) {
  const require = createRequire(join(folder, "package.json"));
  const next = join(
    require.resolve("next/package.json"),
    "..",
    require("next/package.json").bin.next,
  );
  const child = spawn(process.execPath, [next, command, "-H", hostname, "-p", String(port)], {
    cwd: folder,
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
    url: `http://${hostname.includes(":") ? `[${hostname}]` : hostname}:${port}`,
    log: () => log,
    // `next dev` serves from a child process, which it ends only if it is asked politely.
    async stop(signal = command === "dev" ? "SIGTERM" : "SIGKILL") {
      child.kill(signal);
      await exited;
    },
  };
}
