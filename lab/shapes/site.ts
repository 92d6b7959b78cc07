// Each test reaches the app through a proxy of its own, so it has its own record and origin.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import { answer, hydrated, leaveDialog } from "../../e2e/support/browser";
import { coldTest, errorFixtures, expect } from "../../e2e/support/test";

export { answer, expect, leaveDialog };

export const title = (page) => page.getByLabel("Title");
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const away = (page) => page.getByRole("link", { name: "Away" });
export const offer = (page) => page.getByRole("region", { name: "Draft", exact: true });
export const earlierText = (page) => page.getByRole("region", { name: "Earlier text" });
export const status = (page) => page.locator("form:has([data-testid=says]) [role=status]");
export const failure = (page) => page.locator("form").getByRole("alert");
/** The app's own message. */
export const says = (page) => page.getByTestId("says");
export const refusal = "The archive is closed.";

/** A server on a free port of this machine. */
export async function listen(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}`;
  return { url, stop: () => server.close().closeAllConnections() };
}

const isWrite = ({ method }) => method === "POST" || method === "PUT";

export const test = coldTest.extend({
  ...errorFixtures,
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from it
  async site({}, use, { project }) {
    const record = randomUUID();
    let held = Promise.resolve();
    const site = {
      /** How the app's server answers a save: see host/store.ts. */
      server: "works",
      /** If set, the proxy answers in the app's place: writes alone, or everything. */
      answerWrites: undefined,
      answerAll: undefined,
      /** How many writes have reached the proxy. */
      writes: 0,
      /** Keeps writes waiting until the result is called. */
      hold() {
        let release = null;
        held = new Promise((resolve) => {
          release = resolve;
        });
        return release;
      },
      /** What the server has stored, oldest first. */
      log: async () => (await fetch(`${proxy.url}/api/note`)).json(),
    };

    const proxy = await listen(async (request, response) => {
      if (isWrite(request)) {
        site.writes++;
        await held;
      }
      const ownAnswer = site.answerAll ?? (isWrite(request) && site.answerWrites);
      if (ownAnswer) return request.resume().on("end", () => ownAnswer(response));
      const headers = { ...request.headers, "x-record": record, "x-server": site.server };
      const { method, url: path } = request;
      const to = { host: "127.0.0.1", port: project.metadata.port, method, path, headers };
      const onward = forward(to, (reply) =>
        reply.pipe(response.writeHead(reply.statusCode, reply.headers)),
      );
      request.pipe(onward.on("error", () => response.destroy()));
    });
    await use(Object.assign(site, { url: proxy.url }));
    proxy.stop();
  },

  baseURL: ({ site }, use) => use(site.url),

  /** Loading a page afresh goes through the browser's prompt. */
  acceptsPrompts: [
    async ({ prompts }, use) => {
      prompts.accept = true;
      await use();
    },
    { auto: true },
  ],
});

/** Loads a form's page afresh, and opens its dialog if it has one. */
export async function open(page, shape) {
  await page.goto(`/${shape}`);
  if (shape.startsWith("Dialog")) await (await hydrated(button(page, "Edit"))).click();
  await expect(status(page)).toBeAttached();
}

export async function editAndSave(page, text = "High tide") {
  await title(page).fill(text);
  await button(page, "Save").click();
}

export async function expectToAsk(page) {
  await away(page).click();
  await answer(page, "Stay");
}

export async function expectDone(page) {
  await expect(page.getByRole("heading", { name: "Done" })).toBeVisible();
  await expect(leaveDialog(page)).toBeHidden();
}

/** The form shows `text` as saved, and has nothing to offer. */
export async function expectSettled(page, shape, text) {
  await open(page, shape);
  await expect(title(page)).toHaveValue(text);
  await expect(offer(page).or(earlierText(page))).toBeHidden();
}
