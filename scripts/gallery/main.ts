// Draws the manual's pictures: `tsx scripts/gallery/main.ts [NAME_PREFIX]`. Each .tsx file here exports `entries`.
import { readdir, writeFile } from "node:fs/promises";
import type { GalleryEntry } from "./entry.ts";
import { drawSheet } from "./sheet.ts";

const prefix = process.argv[2] ?? "";
const here = new URL(".", import.meta.url);

for (const file of (await readdir(here)).filter((name) => name.endsWith(".tsx"))) {
  const { entries }: { entries: GalleryEntry[] } = await import(new URL(file, here).href);
  for (const entry of entries.filter(({ name }) => name.startsWith(prefix))) {
    await writeFile(new URL(`../../docs/pictures/${entry.name}.png`, here), await drawSheet(entry));
    console.log(`docs/pictures/${entry.name}.png`);
  }
}
