import { networkInterfaces } from "node:os";
import { startServer } from "../../scripts/app-server.mjs";
import { expect, test } from "./desk";

const hasIpv6 = Object.values(networkInterfaces())
  .flat()
  .some(({ address }) => address === "::1");

const behindProxy = {
  host: "desk.localhost",
  "x-forwarded-host": "desk.localhost",
  "x-forwarded-proto": "https",
};

// The other specs bind to "localhost".
for (const hostname of ["127.0.0.1", "::1"]) {
  test(`bound to ${hostname}, an unknown article is a 404, also behind a reverse proxy`, async ({
    server,
    request,
  }) => {
    test.skip(hostname === "::1" && !hasIpv6, "This machine has no IPv6.");
    const bound = await startServer(server.sparePort, server.env, { hostname });
    try {
      for (const headers of [{}, behindProxy]) {
        for (const [path, status] of Object.entries({
          99999: 404,
          "x/edit": 404,
          missing: 404,
          1: 200,
        })) {
          const response = await request.get(`${bound.url}/articles/${path}`, { headers });
          expect(response.status(), path).toBe(status);
          // With an origin, Next would have fetched the page from itself.
          expect(response.headers()["x-middleware-rewrite"] ?? "/").toMatch(/^\//);
        }
      }
    } finally {
      await bound.stop();
    }
  });
}
