// Times the change of one text that moves nothing else: text-change SHAPE NODES

import { signal, Text } from "glowworm";
import { GREY } from "../catalogue.ts";
import { measure, report } from "../harness/meter.ts";
import { Stage } from "../harness/stage.ts";
import { TREES, type TreeShape } from "../harness/trees.tsx";

const CHANGES = 2000;

const [shape, nodes] = process.argv.slice(2) as [TreeShape, string];
const count = signal(100);
const stage = await Stage.open(TREES[shape](Number(nodes), <Text tabular>{count}</Text>), { panel: GREY });

async function change(): Promise<number> {
  for (let index = 1; index <= CHANGES; index++) {
    count.value = 100 + (index % 900);
    await stage.showChange();
  }
  return CHANGES;
}

report(await measure(CHANGES, (meter) => meter.time(change)));
