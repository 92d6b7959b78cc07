export default {
  distDir: `.next/${process.env.LIBRARY}`,
  // Saves seconds on each of the builds.
  typescript: { ignoreBuildErrors: true },
  // An isolated page has a clock of 5 µs in place of 100 µs.
  headers: async () => [
    {
      source: "/:path*",
      headers: [
        { key: "Cross-Origin-Opener-Policy", value: "same-origin" },
        { key: "Cross-Origin-Embedder-Policy", value: "require-corp" },
      ],
    },
  ],
};
