// Bakes the common glyphs of the built-in faces: tsx scripts/bake-fonts.ts OUTPUT_DIRECTORY...

import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bakeFonts } from "../packages/core/src/font/index.ts";

const directories = process.argv.slice(2);
if (directories.length === 0) {
  console.error("Usage: tsx scripts/bake-fonts.ts OUTPUT_DIRECTORY...");
  process.exit(2);
}

for (const [name, content] of bakeFonts()) {
  for (const directory of directories) {
    mkdirSync(directory, { recursive: true });
    // A program that starts meanwhile must not find half a file.
    const path = join(directory, name);
    writeFileSync(`${path}.${process.pid}`, content);
    renameSync(`${path}.${process.pid}`, path);
  }
}
