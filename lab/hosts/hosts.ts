// Small apps that take lib/navigation by copy, put together outside the checkout.
import { cpSync, existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { startServer } from "../../scripts/app-server.mjs";
import { guardedFormFiles, installed, root, run } from "../apps.mjs";

const here = join(root, "lab/hosts");

const pages = `list form away late live beside parts steps steps/expiring scroller/first
  scroller/second stays stays/second note journal login`.split(/\s+/);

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
  "16, no cacheComponents, React Compiler, next-intl, Mantine and a deploymentId": {
    name: "next-16-intl",
    routes: "app/[locale]",
    prefix: "/de",
  },
  "16, cacheComponents": { name: "next-16", routes: "app/(main)" },
  "16, cacheComponents, next dev with Strict Mode": {
    name: "next-16",
    routes: "app/(main)",
    dev: true,
  },
};

/** The shared pages, then the library, then the host's own files. */
function assemble({ name, source = "", routes = "app", dev, exported }) {
  const folder = installed(join(here, name), dev ? `${name}-dev` : name);
  const copy = (from, ...to) => cpSync(from, join(folder, ...to), { recursive: true });
  copy(join(here, "shared/tsconfig.json"), "tsconfig.json");
  copy(join(here, "shared/source"), source);
  copy(join(here, "shared/routes"), source, routes);
  if (!exported) copy(join(here, "shared/server-routes"), source, routes);
  for (const path of guardedFormFiles) copy(join(root, path), source, path);
  copy(join(root, "instrumentation-client.ts"), source, "instrumentation-client.ts");
  copy(join(here, name));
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
  return { stop: () => server.close().closeAllConnections() };
}

export async function startHost(host, port) {
  const folder = assemble(host);
  if (!host.dev) run(`npx next build ${host.build ?? ""}`, folder);
  const { stop } = host.exported
    ? serveExport(folder, port)
    : await startServer(port, {}, { folder, command: host.dev ? "dev" : "start" });
  const prefix = host.prefix ?? "";
  // `next dev` compiles a page when it is first asked for.
  for (const page of pages) await fetch(`http://localhost:${port}${prefix}/${page}`);
  return {
    ...host,
    folder,
    stop,
    prefix,
    url: `http://${host.hostname ?? "localhost"}:${port}${prefix}`,
  };
}
