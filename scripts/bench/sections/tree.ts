import type { TreeShape } from "../harness/trees.tsx";
import type { Installation } from "../installation.ts";
import { checkRatio, type Findings } from "../report.ts";
import { timeAtSizes } from "../scaling.ts";

const SHAPES: readonly TreeShape[] = ["flat", "nested", "tiled"];

/** How CPU time grows with the size of a tree, and with the length of a List. */
export function tree(installation: Installation): Findings {
  const trees = (probe: string, shape: TreeShape): [number, number] =>
    timeAtSizes(installation, probe, shape, [2000, 200]);
  const lists = (work: string): [number, number] => timeAtSizes(installation, "list", work, [100_000, 100]);
  return {
    checks: [
      ...SHAPES.map((shape) =>
        checkRatio(`One text change in 2,000 nodes beside 200, ${shape}`, ...trees("text-change", shape), 2),
      ),
      ...SHAPES.map((shape) => checkRatio(`Mounting 2,000 nodes beside 200, ${shape}`, ...trees("mount", shape), 12)),
      checkRatio("Mounting a List of 100,000 rows beside 100", ...lists("mount"), 1.25),
      checkRatio("Scrolling a List of 100,000 rows beside 100", ...lists("scroll"), 1.25),
    ],
  };
}
