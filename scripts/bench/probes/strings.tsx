// Shows a run of different strings, and reports the bytes retained between its first tenth and its end: strings COUNT

import { signal, Text } from "glowworm";
import { GREY } from "../catalogue.ts";
import { report, retainedBytes } from "../harness/meter.ts";
import { Stage } from "../harness/stage.ts";

const count = Number(process.argv[2]);
const time = signal("");
const stage = await Stage.open(<Text>{time}</Text>, { panel: GREY });
let settled = 0;
for (let second = 0; second < count; second++) {
  if (second === count / 10) settled = retainedBytes();
  time.value = new Date(second * 1000).toISOString().slice(8, 19);
  await stage.showChange();
}
report(retainedBytes() - settled);
