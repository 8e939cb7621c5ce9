import { defineConfig } from "tsdown";

const face = "packages/glowworm/src";

// Bundled from the sources through tsconfig's paths, so that an install from git needs no workspace links.
export default defineConfig({
  entry: {
    index: `${face}/index.ts`,
    testing: `${face}/testing.ts`,
    "jsx-runtime": `${face}/jsx-runtime.ts`,
    "jsx-dev-runtime": `${face}/jsx-dev-runtime.ts`,
    cli: "apps/cli/src/main.ts",
  },
  format: "esm",
  dts: true,
  fixedExtension: false,
  deps: { onlyBundle: [] },
});
