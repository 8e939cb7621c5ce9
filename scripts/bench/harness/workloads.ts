import { type Children, signal } from "glowworm";
import { GREY } from "../catalogue.ts";
import { measure, type Timing } from "./meter.ts";
import { type Scene, TICKS } from "./scenes.tsx";
import { Stage } from "./stage.ts";

/** Times `make` and the frame that shows its result on an empty screen, in batches of `size`. */
export async function measureMounting(size: number, make: () => Children): Promise<Timing> {
  const content = signal<Children>(null);
  const stage = await Stage.open(content, { panel: GREY });
  return measure(size, async (meter) => {
    await meter.time(async () => {
      content.value = make();
      await stage.showChange();
      return 1;
    });
    content.value = null;
    await stage.showChange();
  });
}

/**
 * Times the frames of a scene, a whole play to a batch. Ticks that send nothing
 * add their time, and do not count as frames.
 */
export async function measurePlaying(scene: Scene, panel: string): Promise<Timing> {
  const stage = await Stage.open(scene.element, { panel });
  let tick = 0;
  return measure(1, async (meter) => {
    do await meter.time(async () => Number(await stage.play(scene, tick)));
    while (++tick % TICKS > 0);
  });
}
