// `npm run lab <task>` runs one of the maintainers' tasks. README.md says what each shows.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const browser = "node scripts/ensure-browser.mjs";
const install = (folder) => `npm ci --prefer-offline --no-audit --no-fund --prefix lab/${folder}`;
const suite = (folder) => `playwright test --config lab/${folder}`;

/** Each task's commands, in order. The last one gets any further arguments. */
export const tasks = {
  "test:typescript": [
    install("install"),
    "npm exec --prefix lab/install -- tsc -p lab/install/oldest-typescript.json",
  ],
  "test:kits": [browser, install("libraries"), suite("libraries/kits")],
  "test:setup": [
    browser,
    install("libraries"),
    "tsc -p lab/libraries/setup",
    suite("libraries/setup"),
  ],
  "test:hosts": [browser, suite("hosts")],
  "test:shapes": [browser, suite("shapes")],
  "test:sqld": [browser, `${install("sqld")} --ignore-scripts`, "next build", suite("sqld")],
  "test:portable": [install("hosts/react-router"), suite("hosts/react-router")],
  "test:install": [browser, install("install"), suite("install")],
  "test:remove-demos": ["node lab/starter/check.mjs"],
  "test:engines": [
    "node lab/engines/ensure-engines.mjs",
    install("engines"),
    "next build",
    suite("engines"),
  ],
  "test:walk": [browser, "next build", suite("walk")],
  "test:dev": ["playwright test --config e2e/scenarios/dev.config.ts"],
  bench: [browser, "node lab/bench/run.mjs"],
  "bench:listing": ["next build", "node lab/bench/listing.mjs"],
  "bench:merge": ["node lab/bench/merge.mjs"],
  knip: [install("install"), "npm exec --prefix lab/install -- knip --config lab/knip.jsonc"],
};

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [name, ...rest] = process.argv.slice(2);
  if (!Object.hasOwn(tasks, name)) {
    console.log(name ? `There is no task "${name}". These are:` : "Usage: npm run lab <task>");
    for (const task of Object.keys(tasks)) console.log(`  ${task}`);
    process.exit(name ? 1 : 0);
  }
  const command = [tasks[name].join(" && "), ...rest.map((word) => JSON.stringify(word))].join(" ");
  process.exit(spawnSync(command, { shell: true, stdio: "inherit" }).status ?? 1);
}
