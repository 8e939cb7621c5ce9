// Times `show` on the pictures of a recording: show PANEL FILE

import { readFileSync } from "node:fs";
import { openDisplay, Surface } from "glowworm";
import { nullTransport } from "glowworm/testing";
import { measure, report } from "../harness/meter.ts";

const [panel, file] = process.argv.slice(2);
const display = await openDisplay({ panel, transport: nullTransport() });
const levels = readFileSync(file);
const size = display.width * display.height;
const [opening, ...frames] = Array.from({ length: levels.length / size }, (_, index) => {
  const surface = new Surface(display);
  surface.pixels.set(levels.subarray(index * size, (index + 1) * size));
  return surface;
});
report(
  await measure(600, async (meter) => {
    await display.show(opening);
    await meter.time(async () => {
      for (const frame of frames) await display.show(frame);
      return frames.length;
    });
  }),
);
