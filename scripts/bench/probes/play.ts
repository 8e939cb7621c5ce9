// Times a scene's frames, from the signal or key press to the bytes: play PANEL SCENE

import type { SceneName } from "../catalogue.ts";
import { report } from "../harness/meter.ts";
import { SCENES } from "../harness/scenes.tsx";
import { measurePlaying } from "../harness/workloads.ts";

const [panel, name] = process.argv.slice(2) as [string, SceneName];
report(await measurePlaying(SCENES[name](), panel));
