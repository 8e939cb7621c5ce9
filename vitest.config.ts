import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { SummaryReporter } from "./test/summary-reporter.ts";

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  oxc: { jsx: { runtime: "automatic", importSource: "@glowworm/renderer" } },
  resolve: {
    // The same mapping as `paths` in tsconfig.json, which covers the source but not the tests.
    alias: [
      { find: /^glowworm$/, replacement: source("packages/glowworm/src/index.ts") },
      { find: /^glowworm\/(.+)$/, replacement: source("packages/glowworm/src/$1.ts") },
      { find: /^@glowworm\/simulator$/, replacement: source("apps/simulator/src/index.ts") },
      { find: /^@glowworm\/([^/]+)\/(.+)$/, replacement: source("packages/$1/src/$2.ts") },
      { find: /^@glowworm\/([^/]+)$/, replacement: source("packages/$1/src/index.ts") },
    ],
  },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.{ts,tsx}", "test/**/*.test.{ts,tsx}"],
    reporters: ["default", new SummaryReporter()],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
