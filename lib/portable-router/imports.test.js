import { build } from "esbuild";
import { expect, test } from "vitest";

/** The packages that a module loads, directly or through our own files. */
async function packagesOf(entry) {
  const { metafile } = await build({
    entryPoints: [`lib/portable-router/${entry}`],
    bundle: true,
    packages: "external",
    metafile: true,
    write: false,
  });
  const imports = Object.values(metafile.inputs).flatMap((input) => input.imports);
  const names = imports.filter(({ external }) => external).map(({ path }) => path.split("/")[0]);
  return [...new Set(names.filter((name) => /^[@\w]/.test(name)))].sort();
}

test.each([
  ["index.ts", ["react"]],
  ["next.ts", ["next", "react"]],
  ["react-router.tsx", ["react", "react-router"]],
])("%s loads only %j", async (entry, packages) => {
  expect(await packagesOf(entry)).toEqual(packages);
});
