// Drives stage.tsx. Real navigations and Server Actions are in lab/hosts/forms-spec.ts.
import { once } from "node:events";
import { createServer } from "node:http";
import { build } from "esbuild";
import { answer, leaveDialog } from "../../e2e/support/browser";
import { coldTest as base, expect } from "../../e2e/support/test";

export { answer, expect, leaveDialog };

export const field = (page, name) => page.getByLabel(name, { exact: true });
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const offer = (page) => page.getByRole("region", { name: "Draft", exact: true });
export const status = (page) => page.locator("form [role=status]");
export const failure = (page) => page.locator("form").getByRole("alert");
export const file = { name: "plan.txt", mimeType: "text/plain", buffer: Buffer.from("plan") };

/** A test is quick enough to act before the user's last act has had its effects. People are not. */
const atRest = (page) => page.waitForFunction("isAtRest()");

/** Runs the app's code, whose changes are then none of the user's. */
export async function app(page, code, argument) {
  await atRest(page);
  return page.evaluate(code, argument);
}

/** Runs the timers that are due by then, also those that the user's last act starts. */
export async function letTimePass(page, milliseconds) {
  await atRest(page);
  await page.clock.runFor(milliseconds);
}

function formPage(page) {
  const saves = () => page.evaluate(() => window.saves.map(({ sent }) => sent));
  const timesLeft = async () => Number(await page.locator("#left").textContent());

  /** What is stored, once every write that was due has happened. */
  async function stored() {
    await letTimePass(page, 400);
    return page.evaluate(() =>
      Object.entries(localStorage)
        .filter(([key]) => key.startsWith("guarded-draft:"))
        .map(([, json]) => JSON.parse(json)),
    );
  }

  /** Settles the last save, once there are `count`. Gives what that one sent. */
  async function settle(count, settleIt, argument) {
    await expect.poll(async () => (await saves()).length).toBe(count);
    await app(page, settleIt, argument);
    return (await saves())[count - 1];
  }

  return {
    saves,
    setProps: (props) => app(page, (changes) => window.setProps(changes), props),
    async open(form, props = {}) {
      await page.goto(`/stage?${new URLSearchParams({ form, props: JSON.stringify(props) })}`);
      await expect(button(page, "Go")).toBeVisible();
    },
    drafts: async () => (await stored()).filter(({ before }) => !before),
    quietCopies: async () => (await stored()).filter(({ before }) => before),
    reply: (count, result) => settle(count, (value) => window.saves.at(-1).resolve(value), result),
    throw: (count, { type = "Error", message = "", ...rest }) =>
      settle(
        count,
        (error) =>
          window.saves
            .at(-1)
            .reject(Object.assign(new window[error.type](error.message), error.rest)),
        { type, message, rest },
      ),
    async expectToAsk() {
      await button(page, "Go").click();
      await answer(page, "Stay");
    },
    /** With no `choice`, there must be no question. */
    async leave(choice) {
      const before = await timesLeft();
      await button(page, "Go").click();
      if (choice) await answer(page, choice);
      await expect.poll(timesLeft).toBe(before + 1);
    },
  };
}

export async function bundle(module, buildOptions) {
  const contents = `import * as forms from "./${module}"; import { mount } from "./lab/forms/stage"; mount(forms);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    banner: { js: "var process = { env: {} };" },
    loader: { ".css": "empty" },
    jsx: "automatic",
    bundle: true,
    minifyWhitespace: true,
    write: false,
    ...buildOptions,
  });
  return outputFiles[0].contents;
}

/** A real server, as handing a script of megabytes to `page.route` is slow. Gives its address. */
export async function serveStage(script) {
  const html = '<link rel="icon" href="data:,"><main></main><script src="stage.js"></script>';
  const server = createServer(({ url }, response) => {
    const [type, body] = url === "/stage.js" ? ["javascript", script] : ["html", html];
    response.writeHead(200, { "content-type": `text/${type}; charset=utf-8` }).end(body);
  });
  // It ends with the worker.
  await once(server.unref().listen(0, "localhost"), "listening");
  return `http://localhost:${server.address().port}`;
}

/** A `test` whose `form` fixture opens the components that `module` exports. */
export function testOf(module, buildOptions = {}) {
  // Not a worker's fixture, for which Playwright would start a new worker and browser.
  let stage = null;
  return base.extend({
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from it
    async baseURL({}, use) {
      stage ??= bundle(module, buildOptions).then(serveStage);
      await use(await stage);
    },
    /** What the page reported. Any that a test has not taken out of the list fails it. */
    async errors({ page }, use) {
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("console", (line) => line.type() === "error" && errors.push(line.text()));
      await use(errors);
      expect(errors).toEqual([]);
    },
    async form({ page, context, prompts, errors: _ }, use) {
      prompts.accept = true;
      await context.clock.install();
      await use(formPage(page));
    },
  });
}
