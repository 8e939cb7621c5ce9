import type { Painter } from "@glowworm/core";
import { Canvas, type Children, useMeasureText, useMemo } from "@glowworm/renderer";
import type { Theme } from "../theme/index.ts";

/** Each mark for capitals 5 and 7 pixels high, row by row. `+` is a part that a grey panel shows dimmer. */
const MARKS = {
  cursor: ["#.. ##. ### ##. #..", "#... ##.. ###. #### ###. ##.. #..."],
  forward: ["#.. .#. ..# .#. #..", "#... .#.. ..#. ...# ..#. .#.. #..."],
  back: ["..# .#. #.. .#. ..#", "...# ..#. .#.. #... .#.. ..#. ...#"],
  lock: [".###. .#.#. ##### ##.## #####", ".###. #...# #...# ##### ##.## ##.## #####"],
  unchecked: ["+++++ +...+ +...+ +...+ +++++", "+++++++ +.....+ +.....+ +.....+ +.....+ +.....+ +++++++"],
  checked: ["##### ####. #.#.# ##.## #####", "####### ######. #####.# #.##.## ##..### ##.#### #######"],
  unchosen: [".+++. +...+ +...+ +...+ .+++.", "..+++.. .+...+. +.....+ +.....+ +.....+ .+...+. ..+++.."],
  chosen: [".###. ##### ##### ##### .###.", "..###.. .#...#. #.###.# #.###.# #.###.# .#...#. ..###.."],
  off: [
    ".+++++++. +.......+ +.++....+ +.......+ .+++++++.",
    "..+++++++++.. .+.........+. +.+++.......+ +.+++.......+ +.+++.......+ .+.........+. ..+++++++++..",
  ],
  on: [
    ".#######. ######### #####..## ######### .#######.",
    "..#########.. .###########. ########...## ########...## ########...## .###########. ..#########..",
  ],
} as const;

/** The small pictures that stand beside text in a row. */
export type MarkName = keyof typeof MARKS;

/** Props of {@link Mark}. */
export interface MarkProps {
  name: MarkName;
  /** The face that it stands beside. */
  font: Theme["font"];
  /** 0 keeps its place and draws nothing. */
  color: number;
}

const DIMMER = 0.6;

/** A mark as tall as the capitals of a face, in a box as tall as its line. */
export function Mark({ name, font, color }: MarkProps): Children {
  const { height, baseline, capHeight } = useMeasureText()("", { font });
  const rows = MARKS[name][capHeight < 7 ? 0 : 1].split(" ");
  const scale = Math.max(Math.floor(capHeight / rows.length), 1);
  const top = baseline - Math.floor((capHeight + rows.length * scale) / 2);
  const draw = useMemo(
    () => (painter: Painter) => {
      const dimmer = painter.depth === 1 ? 15 : color * DIMMER;
      const full = painter.depth === 1 ? 15 : color;
      for (const [y, row] of color > 0 ? rows.entries() : []) {
        for (const run of row.matchAll(/#+|\++/g)) {
          const fill = run[0][0] === "#" ? full : dimmer;
          painter.rectangle(run.index * scale, top + y * scale, run[0].length * scale, scale, { fill });
        }
      }
    },
    [name, font, color],
  );
  return <Canvas width={rows[0].length * scale} height={height} draw={draw} />;
}
