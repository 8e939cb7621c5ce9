#!/usr/bin/env node
import { createProgram } from "./program.ts";

// A reader that leaves early, as `head` does, is no fault.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

try {
  const words = process.argv.slice(2).map((word, at) => (at === 0 && /^\w/.test(word) ? word.toLowerCase() : word));
  await createProgram().parseAsync(words, { from: "user" });
} catch (error) {
  const { describeError } = await import("./app/describe-error.ts");
  console.error(`error: ${describeError(error)}`);
  process.exitCode = 1;
}

// An app's own timers and sockets would keep the process alive. Writes to a pipe may still be queued, though.
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write("", done))));
process.exit();
