// Small apps that take lib/navigation by copy, put together outside the checkout.
import { execSync, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "@playwright/test";

const here = fileURLToPath(new URL(".", import.meta.url));
const root = join(here, "../..");

export const hosts = {
  "15.3, webpack, src/, its own hook, basePath and trailingSlash": {
    name: "next-15.3",
    source: "src",
    prefix: "/base",
  },
  "15.5, Turbopack, static export, plain HTTP": {
    name: "next-15.5",
    build: "--turbopack",
    exported: true,
    hostname: "plain.test",
  },
  "16, no cacheComponents, React Compiler, next-intl and Mantine": {
    name: "next-16-intl",
    routes: "app/[locale]",
    prefix: "/de",
  },
  "16, cacheComponents, next dev with Strict Mode": { name: "next-16", dev: true },
};

export function run(command, cwd) {
  try {
    return execSync(command, { cwd, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${command} failed:\n${error.stdout}${error.stderr}`);
  }
}

/** The shared pages, then the library, then the host's own files. The install is kept. */
export function assemble({ name, source = "", routes = "app" }) {
  const lock = readFileSync(join(here, name, "package-lock.json"));
  const folder = join(
    tmpdir(),
    `${name}-${createHash("sha1").update(lock).digest("hex").slice(0, 8)}`,
  );
  for (const file of existsSync(folder) ? readdirSync(folder) : []) {
    if (file !== "node_modules") rmSync(join(folder, file), { recursive: true });
  }
  const copy = (from, ...to) => cpSync(from, join(folder, ...to), { recursive: true });
  copy(join(here, "shared/tsconfig.json"), "tsconfig.json");
  copy(join(here, "shared/source"), source);
  copy(join(here, "shared/routes"), source, routes);
  copy(join(root, "lib/navigation"), source, "lib/navigation");
  copy(join(root, "instrumentation-client.ts"), source, "instrumentation-client.ts");
  copy(join(here, name));
  if (!existsSync(join(folder, "node_modules/.package-lock.json"))) run("npm ci", folder);
  return folder;
}

function serveExport(folder, port) {
  const types = { js: "text/javascript", txt: "text/plain", html: "text/html" };
  const server = createServer((request, response) => {
    const path = join(folder, "out", new URL(request.url, "http://localhost").pathname);
    const file = /\.\w+$/.test(path) ? path : `${path}.html`;
    if (!existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { "content-type": types[file.split(".").pop()] ?? "text/plain" });
    response.end(readFileSync(file));
  }).listen(port, "127.0.0.1");
  return () => server.close().closeAllConnections();
}

/** Runs `next dev` or `next start` until the returned function is called. */
export async function serve(folder, command, port, env = {}) {
  const next = ["next", command, "-H", "localhost", "-p", String(port)];
  const options = { cwd: folder, env: { ...process.env, ...env }, stdio: "ignore", detached: true };
  const child = spawn("npx", next, options);
  const answers = () => fetch(`http://localhost:${port}`).then(Boolean, () => false);
  await expect.poll(answers, { timeout: 120_000 }).toBe(true);
  return async () => {
    process.kill(-child.pid, "SIGKILL");
    await once(child, "exit");
  };
}

export async function startHost(host, port) {
  const folder = assemble(host);
  if (!host.dev) run(`npx next build ${host.build ?? ""}`, folder);
  const stop = host.exported
    ? serveExport(folder, port)
    : await serve(folder, host.dev ? "dev" : "start", port);
  const prefix = host.prefix ?? "";
  // `next dev` compiles a page when it is first asked for.
  for (const page of ["list", "form", "away", "late"])
    await fetch(`http://localhost:${port}${prefix}/${page}`);
  return {
    ...host,
    folder,
    stop,
    prefix,
    url: `http://${host.hostname ?? "localhost"}:${port}${prefix}`,
  };
}
