// Reports the most bus time that any of a run of hostile pictures takes on SPI: spi HZ

import { openDisplay, panels, Surface } from "glowworm";
import { Emulator } from "glowworm/testing";
import { GREY } from "../catalogue.ts";
import { report } from "../harness/meter.ts";

const emulator = new Emulator(panels[GREY], { bus: "spi", hz: Number(process.argv[2]) });
const display = await openDisplay({ panel: GREY, transport: emulator.transport });
const surface = new Surface(display);
let worstMs = 0;
let seed = 1;

function random(): number {
  seed = (seed * 48_271) % 0x7fff_ffff;
  return seed / 0x7fff_ffff;
}

/** Gives a new level to each pixel that `changes` picks. */
async function change(changes: (x: number, y: number) => boolean): Promise<void> {
  const { pixels, width } = surface;
  pixels.forEach((level, at) => {
    if (changes(at % width, Math.floor(at / width))) pixels[at] = (level + 1 + Math.floor(15 * random())) % 16;
  });
  await display.show(surface);
  if (Buffer.compare(emulator.glass(), pixels) !== 0) throw new Error("The glass does not show the picture.");
  worstMs = Math.max(worstMs, display.lastFrame.busMs);
}

// Scattered and striped changes tempt a planner into many small windows. Rolled ones move the start line first.
for (let period = 1; period <= 64; period++) {
  await change(() => random() < 1 / period);
  await change((x) => x % period === 0);
  await change((_, y) => y % period === 0);
  await change((x, y) => (Math.floor(x / period) + y) % 2 === 0);
  surface.pixels.copyWithin(0, period * surface.width);
  await change(() => random() < 0.1);
  await change(() => true);
}
report(worstMs);
