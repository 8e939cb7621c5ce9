import { lstatSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { userInfo } from "node:os";
import { basename, dirname, join } from "node:path";
import { quote } from "@glowworm/glowworm/internal";
import { mistake } from "../flags/values.ts";
import type { Installation } from "../installation.ts";
import { mergeManifests, readManifest, shellCommand } from "./manifest.ts";
import { pack } from "./pack.ts";
import { serviceUnit } from "./service.ts";
import { APP, appTest, TSCONFIG } from "./templates.ts";

/** What a new project is made for. */
export interface Project {
  /** An absolute path. */
  readonly folder: string;
  readonly panel: string;
  /** The flags that follow `app.tsx` in the two scripts and in the unit. */
  readonly flags: Readonly<Record<"dev" | "start" | "service", readonly string[]>>;
}

const TOOLS = { "@types/node": "^20.19.0", tsx: "^4.23.0", typescript: "^6.0.0" };

/** Writes the project, or nothing if a file is in the way. Returns the files written and the scripts left as they were. */
export function writeProject(
  { folder, panel, flags }: Project,
  glowworm: Installation,
): { files: string[]; keptScripts: string[] } {
  checkFolder(folder);
  const name =
    basename(folder)
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join("-")
      .slice(0, 64) ?? "oled-app";
  const existing = readManifest(folder);
  const tarball = `vendor/glowworm-${glowworm.manifest.version}.tgz`;
  const scripts = {
    dev: shellCommand(["glowworm", "dev", "app.tsx", ...flags.dev]),
    start: shellCommand(["glowworm", "run", "app.tsx", ...flags.start]),
    test: "tsc && tsx --test app.test.tsx",
  };
  const manifest = mergeManifests(existing, {
    // A package cannot depend on its namesake.
    name: name === "glowworm" ? "glowworm-app" : name,
    private: true,
    type: "module",
    scripts,
    dependencies: { glowworm: `file:${tarball}` },
    devDependencies: TOOLS,
  });
  const command = [
    process.execPath,
    join(folder, "node_modules/glowworm/dist/cli.js"),
    "run",
    "app.tsx",
    ...flags.service,
  ];
  const files: Record<string, string | Buffer> = {
    "app.tsx": APP,
    "app.test.tsx": appTest(panel),
    "tsconfig.json": TSCONFIG,
    [`${name}.service`]: serviceUnit({ name, folder, user: userInfo().username, command }),
  };
  const exists = (file: string): boolean => lstatSync(join(folder, file), { throwIfNoEntry: false }) !== undefined;
  const needsTarball = !("glowworm" in { ...existing.dependencies, ...existing.devDependencies });
  const inTheWay = [...Object.keys(files), ...(needsTarball ? [tarball] : [])].filter(exists);
  if (inTheWay.length > 0) {
    throw mistake(`${quote(folder)} already has ${inTheWay.join(", ")}.`, "Nothing was written. Name a new folder.");
  }
  if (needsTarball) files[tarball] = pack(glowworm);
  if (!exists(".gitignore")) files[".gitignore"] = "node_modules\n";

  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), content, { flag: "wx" });
  }
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, undefined, 2)}\n`);
  const keptScripts = Object.entries(scripts).flatMap(([script, line]) =>
    manifest.scripts?.[script] === line ? [] : script,
  );
  return { files: [...Object.keys(files), "package.json"], keptScripts };
}

function checkFolder(folder: string): void {
  if (/\p{Cc}/u.test(folder)) throw mistake(`${quote(folder)} has a control character in it.`, "Name another folder.");
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw mistake(`${quote(folder)} is a file.`, "Name a folder, or one to be made.");
  }
}
