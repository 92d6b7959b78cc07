// Installs, type-checks and builds the app in host/, with the library copied in, and serves it.
import { startServer } from "../../scripts/app-server.mjs";
import { assembled, guardedFormFiles, run } from "../apps.mjs";
import { partsOf } from "../registry/items.mjs";

const files = [...guardedFormFiles, ...partsOf("leave-dialog"), "instrumentation-client.ts"];
const folder = assembled("lab/shapes/host", files);
run("npx next build", folder);
const { stop } = await startServer(Number(process.argv[2]), {}, { folder, hostname: "127.0.0.1" });
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => stop());
