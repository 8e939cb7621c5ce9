import { join } from "node:path";
import type { Showing } from "./catalogue.ts";
import type { Installation } from "./installation.ts";
import type { Recording } from "./probes/record.ts";

export type { Recording };

/** Plays a scene on the emulator. The pictures last until the next recording. */
export function record(installation: Installation, { panel, scene }: Showing): Recording {
  return installation.probe("record", panel, scene, join(installation.folder, "pictures"));
}
