import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: beside("page"),
  publicDir: false,
  build: {
    outDir: beside("../../dist/simulator"),
    emptyOutDir: true,
    // The content security policy allows no data URLs, and the server knows each file by name.
    assetsInlineLimit: 0,
    modulePreload: false,
    rolldownOptions: { output: { entryFileNames: "page.js", assetFileNames: "page[extname]" } },
  },
});
