// Shows the example's first frame in real time, and reports what the process has used when it ends.

import { openDisplay, render } from "glowworm";
import { nullTransport } from "glowworm/testing";
import Cooling from "../../../apps/examples/src/cooling.tsx";
import { GREY } from "../catalogue.ts";

// As in the bare process: an `import` of it would load Node's streams only for the sake of the report.
const { writeSync } = process.getBuiltinModule("node:fs");
process.on("exit", () => writeSync(1, JSON.stringify(process.resourceUsage())));
const display = await openDisplay({ panel: GREY, transport: nullTransport() });
const onError = (error: unknown): void => {
  console.error(error);
  process.exitCode = 1;
};
await render(<Cooling />, display, { onError }).flush();
if (display.lastFrame.bytes === 0) throw new Error("The first frame was empty.");
