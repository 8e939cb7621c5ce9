import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./installation.ts";

const PAGE = join(ROOT, "docs/performance.md");

/** Replaces what stands between the markers of this name in docs/performance.md. */
export function writeToPage(name: string, text: string): void {
  const page = readFileSync(PAGE, "utf8");
  const marker = `<!-- generated: ${name} -->\n`;
  const start = page.indexOf(marker);
  const end = page.indexOf("<!-- end -->", start);
  if (start < 0 || end < 0) throw new Error(`${PAGE} has no markers for "${name}".`);
  writeFileSync(PAGE, `${page.slice(0, start)}${marker}${text}\n${page.slice(end)}`);
}
