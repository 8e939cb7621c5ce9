import { resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const root = resolve(import.meta.dirname, "..");
const ENTRIES = {
  glowworm: "index",
  "glowworm/testing": "testing",
  "glowworm/jsx-runtime": "jsx-runtime",
  "glowworm/jsx-dev-runtime": "jsx-dev-runtime",
};

// Each name here stays supported: a line may be added, and never taken away.
test("the exports are the ones on record", async () => {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: expect.unreachable };
  const { options } = ts.getParsedCommandLineOfConfigFile(resolve(root, "tsconfig.json"), {}, host);
  const fileOf = (entry) => resolve(root, `packages/glowworm/src/${ENTRIES[entry]}.ts`);
  const program = ts.createProgram(Object.keys(ENTRIES).map(fileOf), options);
  const checker = program.getTypeChecker();
  const lines = [];
  for (const entry of Object.keys(ENTRIES)) {
    const values = await import(fileOf(entry));
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry))));
    lines.push(...symbols.map(({ name }) => `${entry}: ${name in values ? "" : "type "}${name}\n`).sort());
  }
  await expect(lines.join("")).toMatchFileSnapshot("public-api.txt");
});
