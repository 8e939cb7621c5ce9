import { Command } from "commander";
import { addInputFlags, addTargetFlags } from "./flags/definitions.ts";

/** The command line. Each subcommand's code is loaded only when it runs. */
export function createProgram(): Command {
  const program = new Command("glowworm").description("Widgets, flexbox and type for tiny OLEDs.");

  const run = program
    .command("run")
    .description("Run an app on a panel, or in the terminal when no transport is named.")
    .argument("<app>", "a .tsx, .ts, .jsx or .js file whose default export is a component")
    .option("--care", "protect the panel from burn-in: shift, dim, then sleep")
    .option("--on-exit <off|keep>", "what to leave on the glass (default: the app's farewell, or else off)")
    .action(async (file, flags) => (await import("./commands/run.ts")).run(file, flags));
  addInputFlags(addTargetFlags(run));
  return program;
}
