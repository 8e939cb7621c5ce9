// Times a gauge from its signal to its bytes, by whole sweeps and with no timer between frames, as Pillow's is timed.

import { GREY } from "../catalogue.ts";
import { measure, report } from "../harness/meter.ts";
import { SCENES, TICKS } from "../harness/scenes.tsx";
import { Stage } from "../harness/stage.ts";

/** Three such batches are a minute of frames, by when V8 has finished compiling. */
const BATCH_FRAMES = 1200;

const scene = SCENES["Gauge sweep"]();
const stage = await Stage.open(scene.element, { panel: GREY });

async function play(): Promise<number> {
  for (let tick = 0; tick < TICKS; tick++) {
    scene.step(tick);
    await stage.showChange();
  }
  return TICKS;
}

report(await measure(BATCH_FRAMES, (meter) => meter.time(play)));
