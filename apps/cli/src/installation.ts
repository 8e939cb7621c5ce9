import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The parts of a package.json that the command reads. */
export interface Manifest {
  name?: string;
  version?: string;
  type?: string;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  [field: string]: unknown;
}

/** A copy of the `glowworm` package on disk. */
export interface Installation {
  readonly root: string;
  readonly manifest: Manifest;
}

/** The copy that is running, whether from its bundle or from source. */
export function findInstallation(): Installation {
  for (let root = dirname(fileURLToPath(import.meta.url)); root !== dirname(root); root = dirname(root)) {
    const path = join(root, "package.json");
    const manifest: Manifest = existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
    if (manifest.name === "glowworm") return { root, manifest };
  }
  throw new Error("The glowworm command has been moved out of its package.");
}
