import type { Reporter, TestModule } from "vitest/node";

/** Ends the run with one plain line that any CI can read. A file that fails to load counts as a failure. */
export class SummaryReporter implements Reporter {
  #line = "";

  onInit(): void {
    process.once("exit", () => process.stdout.write(this.#line));
  }

  onTestRunEnd(modules: readonly TestModule[], unhandledErrors: readonly unknown[]): void {
    const count = (state) => modules.flatMap((module) => [...module.children.allTests(state)]).length;
    const broken = modules.filter((module) => !module.ok() && [...module.children.allTests("failed")].length === 0);
    const failed = count("failed") + broken.length + unhandledErrors.length;
    const skipped = count("skipped");
    this.#line = `${count("passed")} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ""}\n`;
  }
}
