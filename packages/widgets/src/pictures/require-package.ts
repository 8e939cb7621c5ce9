/** Loads a dependency when a component first needs it, which cannot wait. Node keeps it from then on. */
export function requirePackage<Exports>(name: string): Exports {
  return process.getBuiltinModule("node:module").createRequire(import.meta.url)(name);
}
