// Times a List: list mount|scroll ROWS

import { GREY } from "../catalogue.ts";
import { report } from "../harness/meter.ts";
import { listScene } from "../harness/scenes.tsx";
import { measureMounting, measurePlaying } from "../harness/workloads.ts";

const [work, size] = process.argv.slice(2);
const rows = Number(size);
report(
  await (work === "mount"
    ? measureMounting(100, () => listScene(rows).element)
    : measurePlaying(listScene(rows), GREY)),
);
