import { randomUUID } from "node:crypto";
import { readFile } from "node:fs/promises";
import { dirname, join, parse, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import {
  type BuildFailure,
  build,
  type Loader,
  type OnResolveArgs,
  type OnResolveResult,
  type Plugin,
  type PluginBuild,
} from "esbuild";
import { CompileError } from "./describe-error.ts";

/** Modules that the app gets from this process instead of from disk, by the name it imports them under. */
export type SuppliedModules = Readonly<Record<string, () => Promise<object>>>;

/** An app as one ES module, with an inline source map. */
export interface Bundle {
  readonly code: string;
  /** The supplied modules that it imports. */
  readonly modules: Record<string, object>;
  /** The key on `globalThis` under which it looks for them. */
  readonly handover: string;
}

/** What to compile, and with what. */
export interface CompileOptions {
  /** The absolute path of the app's main file. */
  readonly entry: string;
  readonly supplied: SuppliedModules;
  /** A supplied module whose exports take the place of the globals of the same names. */
  readonly globals?: string;
  /** Hears of each source file that is read, whether or not the build succeeds. */
  onSource(path: string): void;
}

const META = "__glowwormImportMeta";
const LOADERS: Readonly<Record<string, Loader>> = { ".ts": "ts", ".mts": "ts", ".cts": "ts", ".tsx": "tsx" };

/** Bundles an app's own files. Its npm packages stay where they are, for Node to load. */
export async function compile(options: CompileOptions): Promise<Bundle> {
  const { entry, globals } = options;
  const modules: Bundle["modules"] = {};
  const handover = `glowworm-${randomUUID()}`;
  const { root } = parse(entry);
  try {
    const { outputFiles } = await build({
      entryPoints: [entry],
      absWorkingDir: process.cwd(),
      bundle: true,
      write: false,
      // Sources are named relative to the output, so this makes them absolute wherever the bundle is put.
      outfile: join(root, "app.mjs"),
      sourceRoot: pathToFileURL(root).href,
      sourcemap: "inline",
      sourcesContent: false,
      format: "esm",
      platform: "node",
      target: `node${process.versions.node}`,
      // Resolves packages as Node does, without the bundlers' "module" condition.
      conditions: [],
      mainFields: ["main"],
      // Takes the place of any tsconfig.json above the app, which may be meant for React.
      tsconfigRaw: {},
      jsx: "automatic",
      jsxImportSource: "glowworm",
      // Tells each element where it was written.
      jsxDev: true,
      define: { "import.meta": META, ...(globals && (await throughGlobalObject(options.supplied[globals]))) },
      banner: { js: `const require = ${requireFrom(entry)};` },
      inject: globals ? [globals] : [],
      plugins: [supplyModules(options.supplied, modules, handover), keepLocations(options), leavePackages()],
      logLevel: "silent",
    });
    return { code: outputFiles[0].text, modules, handover };
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    throw errors ? new CompileError(errors) : error;
  }
}

/** Makes `globalThis.name` mean `name`, which is then replaced like any other use of the global. */
async function throughGlobalObject(load: SuppliedModules[string]): Promise<Record<string, string>> {
  const names = Object.keys(await load());
  return Object.fromEntries(
    ["globalThis", "global"].flatMap((owner) => names.map((name) => [`${owner}.${name}`, name])),
  );
}

/** Listing each export lets the compiler point at a misspelt import, and suggest the right name. */
function supplyModules(supplied: SuppliedModules, used: Bundle["modules"], handover: string): Plugin {
  const setup = (plugin: PluginBuild): void => {
    plugin.onResolve({ filter: /^[^.]/ }, ({ path }) =>
      Object.hasOwn(supplied, path) ? { path, namespace: "supplied" } : undefined,
    );
    plugin.onLoad({ filter: /./, namespace: "supplied" }, async ({ path }) => {
      used[path] = await supplied[path]();
      const names = Object.keys(used[path]);
      const locals = names.map((name) => `${name}: $${name}`);
      const exports = names.map((name) => `$${name} as ${name}`);
      const source = `globalThis[${JSON.stringify(handover)}][${JSON.stringify(path)}]`;
      return { contents: `const { ${locals} } = ${source}; export { ${exports} };` };
    });
  };
  return { name: "supply-modules", setup };
}

/** Gives each file the `import.meta` that it would have had unbundled. */
function keepLocations({ onSource }: CompileOptions): Plugin {
  const setup = (plugin: PluginBuild): void => {
    plugin.onResolve({ filter: /^import-meta:$/ }, ({ importer }) => ({ path: importer, namespace: "import-meta" }));
    plugin.onLoad({ filter: /./, namespace: "import-meta" }, ({ path }) => {
      const meta = JSON.stringify({ url: pathToFileURL(path).href, filename: path, dirname: dirname(path) });
      const locate = `process.getBuiltinModule("node:url").pathToFileURL(${requireFrom(path)}.resolve(name))`;
      const resolver = `(name) => (/^[./]|:/.test(name) ? new URL(name, meta.url) : ${locate}).href`;
      return { contents: `const meta = ${meta}; meta.resolve = ${resolver}; export default meta;` };
    });
    plugin.onLoad({ filter: /./, namespace: "file" }, async ({ path }) => {
      onSource(path);
      if (!/\.[cm]?[jt]sx?$/.test(path)) return undefined;
      const source = await readFile(path, "utf8");
      // Imports are hoisted, so one at the end moves no line.
      const footer = /\bimport\.meta\b/.test(source) ? `\n;import ${META} from "import-meta:";` : "";
      return { contents: source + footer, loader: LOADERS[parse(path).ext] ?? "jsx" };
    });
  };
  return { name: "keep-locations", setup };
}

/** Packages may hold native code or read their own files, so only those that Node cannot load as they are get bundled. */
function leavePackages(): Plugin {
  const locate = async (plugin: PluginBuild, request: OnResolveArgs): Promise<OnResolveResult | undefined> => {
    const { path: name, kind, resolveDir, pluginData: isOwnRequest } = request;
    if (isOwnRequest || kind === "entry-point") return undefined;
    const { path, external, errors } = await plugin.resolve(name, { kind, resolveDir, pluginData: true });
    if (errors.length > 0 || external || !/\.([cm]?js|node)$/.test(path) || (await usesGlowworm(path)))
      return undefined;
    return { path: kind === "require-call" ? path : pathToFileURL(path).href, external: true };
  };
  const setup = (plugin: PluginBuild): void =>
    plugin.onResolve({ filter: /^[^./#]/ }, (request) => locate(plugin, request));
  return { name: "leave-packages", setup };
}

/** A package of widgets must share the app's copy of Glowworm, or its hooks would not work. */
async function usesGlowworm(file: string): Promise<boolean> {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    const manifest = await readFile(resolve(folder, "package.json"), "utf8")
      .then(JSON.parse)
      .catch(() => undefined);
    if (manifest?.name) return "glowworm" in { ...manifest.dependencies, ...manifest.peerDependencies };
  }
  return false;
}

function requireFrom(path: string): string {
  return `process.getBuiltinModule("node:module").createRequire(${JSON.stringify(path)})`;
}
