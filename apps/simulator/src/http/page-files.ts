import { execFile } from "node:child_process";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { GlowwormError } from "glowworm";

/** Every file that is served, by its address. No path from a request ever reaches the disk. */
export const PAGE_FILES: ReadonlyMap<string, { name: string; type: string }> = new Map([
  ["/", { name: "index.html", type: "text/html; charset=utf-8" }],
  ["/page.js", { name: "page.js", type: "text/javascript; charset=utf-8" }],
  ["/page.css", { name: "page.css", type: "text/css; charset=utf-8" }],
  ["/page.svg", { name: "page.svg", type: "image/svg+xml" }],
]);

/** The contents of the built page, by file name. Run from source, this builds it first. */
export function loadPage(): Promise<Map<string, Buffer>> {
  const self = fileURLToPath(import.meta.url);
  if (self.endsWith(".ts")) return buildPage(join(self, "../../../vite.config.ts"));
  return readPage(join(dirname(self), "simulator"));
}

async function readPage(folder: string): Promise<Map<string, Buffer>> {
  const files = new Map<string, Buffer>();
  try {
    for (const { name } of PAGE_FILES.values()) files.set(name, await readFile(join(folder, name)));
  } catch (cause) {
    const problem = "The simulator's page is missing from this copy of Glowworm.";
    throw new GlowwormError("unreadable-file", problem, "Install or build it again.", { cause });
  }
  return files;
}

/** In a process of its own, as Vite changes the environment of the one that it runs in. */
async function buildPage(config: string): Promise<Map<string, Buffer>> {
  const vite = join(createRequire(import.meta.url).resolve("vite/package.json"), "../bin/vite.js");
  const folder = await mkdtemp(join(tmpdir(), "glowworm-page-"));
  try {
    await promisify(execFile)(process.execPath, [vite, "build", "--config", config, "--outDir", folder]);
    return await readPage(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
