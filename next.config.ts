import type { NextConfig } from "next";

const config: NextConfig = {
  cacheComponents: true,
  partialPrefetching: true,
  // Leaves `request.url` in proxy.ts with the address that the server is bound to.
  skipProxyUrlNormalize: true,
  experimental: {
    // Fits the longest body that lib/articles/fields.ts allows, at six bytes a character in JSON.
    serverActions: { bodySizeLimit: "8mb" },
  },
};

export default config;
