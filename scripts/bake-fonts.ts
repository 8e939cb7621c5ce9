// Bakes the common glyphs of the built-in faces: tsx scripts/bake-fonts.ts OUTPUT_DIRECTORY

import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bakeFonts } from "../packages/core/src/font/index.ts";

const [directory] = process.argv.slice(2);
if (!directory) {
  console.error("Usage: tsx scripts/bake-fonts.ts OUTPUT_DIRECTORY");
  process.exit(2);
}

mkdirSync(directory, { recursive: true });
for (const [name, content] of bakeFonts()) {
  // A program that starts meanwhile must not find half a file.
  const path = join(directory, name);
  writeFileSync(`${path}.${process.pid}`, content);
  renameSync(`${path}.${process.pid}`, path);
}
