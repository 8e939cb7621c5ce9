// Times a scene's frames, from the signal or key press to the bytes: play PANEL SCENE BATCH_FRAMES

import type { SceneName } from "../catalogue.ts";
import { report } from "../harness/meter.ts";
import { SCENES } from "../harness/scenes.tsx";
import { measurePlaying } from "../harness/workloads.ts";

const [panel, name, size] = process.argv.slice(2) as [string, SceneName, string];
report(await measurePlaying(SCENES[name](), panel, Number(size)));
