// Times mounting a tree in a running app, from making its elements to its bytes: mount SHAPE NODES

import { Text } from "glowworm";
import { report } from "../harness/meter.ts";
import { TREES, type TreeShape } from "../harness/trees.tsx";
import { measureMounting } from "../harness/workloads.ts";

const [shape, size] = process.argv.slice(2) as [TreeShape, string];
const nodes = Number(size);
// Every batch holds as many nodes, so that small trees warm up as far and meet as many garbage collections.
report(await measureMounting(8000 / nodes, () => TREES[shape](nodes, <Text>Top</Text>)));
