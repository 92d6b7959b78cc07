import { spawn } from "node:child_process";
import { generateKeyPairSync, sign } from "node:crypto";
import { once } from "node:events";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "@playwright/test";

const binary = fileURLToPath(new URL("node_modules/.bin/sqld", import.meta.url));
/** Without this, sqld 0.24 can lock up under many writers. See docs/deploying.md. */
const timedCheckpoints = ["--checkpoint-interval-s", "3600"];

/** A key for the server, and a token that it accepts. */
export function credentials() {
  const { publicKey, privateKey } = generateKeyPairSync("ed25519");
  const encode = (json) => Buffer.from(JSON.stringify(json)).toString("base64url");
  const claims = `${encode({ alg: "EdDSA", typ: "JWT" })}.${encode({ a: "rw" })}`;
  return {
    key: publicKey.export({ format: "jwk" }).x,
    token: `${claims}.${sign(null, Buffer.from(claims), privateKey).toString("base64url")}`,
  };
}

/** A real libSQL server on an empty database or a copy of `file`. Its data outlasts `kill()`. */
export async function startSqld(port, file) {
  const folder = mkdtempSync(join(tmpdir(), "sqld-"));
  if (file) cpSync(file, join(folder, "dbs/default/data"));
  const { key, token } = credentials();
  const host = `127.0.0.1:${port}`;
  let child = null;
  let exited = null;

  async function start() {
    child = spawn(binary, ["--db-path", folder, "--http-listen-addr", host, ...timedCheckpoints], {
      env: { SQLD_AUTH_JWT_KEY: key },
      stdio: "ignore",
    });
    exited = once(child, "exit");
    const isUp = () => fetch(`http://${host}/health`).then(Boolean, () => false);
    const died = exited.then(([code]) => Promise.reject(new Error(`sqld ended with ${code}.`)));
    await Promise.race([expect.poll(isUp).toBe(true), died]);
  }
  async function kill() {
    child.kill("SIGKILL");
    await exited;
  }

  await start();
  return {
    host,
    token,
    start,
    kill,
    /** It keeps its connections, and answers nothing until `thaw()`. */
    freeze: () => child.kill("SIGSTOP"),
    thaw: () => child.kill("SIGCONT"),
    async remove() {
      await kill();
      rmSync(folder, { recursive: true });
    },
  };
}

/** Passes connections on. `beforeReplyTo(text, fn)` runs `fn` in place of one request's reply. */
export async function startRelay(port, toPort) {
  let trap = null;
  const relay = createServer((app) => {
    const database = connect(toPort, "127.0.0.1");
    let sprung = null;
    app.on("data", (bytes) => {
      if (trap && bytes.includes(trap.text)) [sprung, trap] = [trap, null];
      database.write(bytes);
    });
    database.on("data", (bytes) => (sprung ? sprung.run() : app.write(bytes)));
    for (const [one, other] of [
      [app, database],
      [database, app],
    ]) {
      one.on("error", () => other.destroy());
      one.on("close", () => other.end());
    }
  });
  await once(relay.listen(port, "127.0.0.1"), "listening");
  return {
    host: `127.0.0.1:${port}`,
    beforeReplyTo(text, run) {
      trap = { text, run };
    },
    close: () => relay.close(),
  };
}
