// Plays a scene on the emulator, with bus time passing, and saves what the glass shows: record PANEL SCENE FILE

import { writeFileSync } from "node:fs";
import type { PanelDisplay } from "@glowworm/renderer";
import { type Depth, type PanelName, panels } from "glowworm";
import { Emulator } from "glowworm/testing";
import type { SceneName } from "../catalogue.ts";
import { report } from "../harness/meter.ts";
import { SCENES, TICKS } from "../harness/scenes.tsx";
import { Stage } from "../harness/stage.ts";

/** A scene as it was played. */
export interface Recording {
  /** Holds the picture at the start and after each frame, at one level a byte. */
  readonly file: string;
  readonly width: number;
  readonly height: number;
  readonly depth: Depth;
  /** The bus time of each frame that sent anything. */
  readonly busMs: readonly number[];
}

const [panel, name, file] = process.argv.slice(2) as [PanelName, SceneName, string];
const scene = SCENES[name]();
const emulator = new Emulator(panels[panel], { paced: true });
const stage = await Stage.open(scene.element, { panel, transport: emulator.transport, refreshMs: false });
const pictures = [emulator.glass()];
const busMs: number[] = [];
(stage.display as PanelDisplay).subscribe((event) => {
  if (event.type !== "frame") return;
  pictures.push(emulator.glass());
  busMs.push(event.cost.busMs);
});
for (let tick = 0; tick < TICKS; tick++) await stage.play(scene, tick);
if (emulator.violations.length > 0) throw emulator.violations[0];
if (busMs.length === 0) throw new Error(`Nothing moved in "${name}" on ${panel}.`);

writeFileSync(file, Buffer.concat(pictures));
const { width, height, depth } = stage.display;
report<Recording>({ file, width, height, depth, busMs });
