import type { NextConfig } from "next";

// Set on the process, so that the build's workers, which load this file too, agree on it.
process.env.BUILD_STAMP ??= crypto.randomUUID();

const config: NextConfig = {
  // Without this and `agentUpgrade` below, `next dev` writes an AGENTS.md into the checkout.
  agentRules: false,
  cacheComponents: true,
  partialPrefetching: true,
  // Leaves `request.url` in proxy.ts with the address that the server is bound to.
  skipProxyUrlNormalize: true,
  // Compiled into server and browser code, so an action can tell a page from an earlier release.
  env: { BUILD_STAMP: process.env.BUILD_STAMP },
  experimental: {
    agentUpgrade: false,
    // Fits the longest body that lib/articles/fields.ts allows, at six bytes a character in JSON.
    serverActions: { bodySizeLimit: "8mb" },
  },
};

export default config;
