import type { NextConfig } from "next";

const config: NextConfig = {
  cacheComponents: true,
  partialPrefetching: true,
  experimental: {
    // Fits the longest body that lib/articles/fields.ts allows, at six bytes a character in JSON.
    serverActions: { bodySizeLimit: "8mb" },
  },
};

export default config;
