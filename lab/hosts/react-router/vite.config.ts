import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

export default defineConfig({
  logLevel: "error",
  css: { postcss: {} },
  resolve: {
    alias: { "@": fileURLToPath(new URL("../../..", import.meta.url)) },
    // The shared files lie outside this folder, and must get this app's copies.
    dedupe: ["react", "react-dom", "react-router", "clsx"],
  },
  plugins: [
    {
      name: "no-next",
      enforce: "pre",
      resolveId(id, importer) {
        if (/^next(\/|$)/.test(id))
          this.error(`${importer} imports ${id}, but this app has no Next.`);
      },
    },
  ],
});
