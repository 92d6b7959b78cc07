export default {
  distDir: `.next/${process.env.LIBRARY}`,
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
