import fc from "fast-check";
import { expect, test } from "vitest";
import type { Painter } from "../../src/draw/index.ts";
import { inkOf, rowsOf, sketch } from "./sketch.ts";

const SIDE = 40;
const picture = (draw: (painter: Painter) => void, side = SIDE) => rowsOf(sketch(side, side, 1, draw));
const mirrored = (rows: string[]) => rows.map((row) => [...row].reverse().join(""));
const transposed = (rows: string[]) => rows.map((_, x) => rows.map((row) => row[x]).join(""));
const pixel = fc.integer({ min: 0, max: SIDE - 1 });
const position = fc.integer({ min: 8, max: SIDE * 4 - 8 }).map((quarters) => quarters / 4);

/** The number of separate lit parts, counting pixels that touch at a corner as joined. */
function partsOf(rows: string[]): number {
  const cells = rows.map((row) => [...row]);
  const erase = (x: number, y: number): number => {
    if (cells[y]?.[x] !== "#") return 0;
    cells[y][x] = ".";
    for (let neighbour = 0; neighbour < 9; neighbour++)
      erase(x + (neighbour % 3) - 1, y + Math.floor(neighbour / 3) - 1);
    return 1;
  };
  return cells.flatMap((row, y) => row.map((_, x) => erase(x, y))).filter(Boolean).length;
}

test("circles of every size and thickness are symmetric, unbroken and as large as asked", () => {
  for (let side = 1; side <= SIDE; side++) {
    for (const style of [{}, { strokeWidth: 2 }, { strokeWidth: 3 }, { fill: 15 }]) {
      const rows = picture((painter) => painter.circle(side / 2, side / 2, side / 2, style), side);
      expect([mirrored(rows), transposed(rows), partsOf(rows)]).toEqual([rows, rows, 1]);
      expect(rows[0]).toContain("#");
    }
  }
});

test("a thin line has one pixel a step, whichever end it starts from", () => {
  const property = fc.property(pixel, pixel, pixel, pixel, (fromX, fromY, toX, toY) => {
    const surface = sketch(SIDE, SIDE, 1, (painter) => painter.line(fromX, fromY, toX, toY));
    const rows = rowsOf(surface);
    expect(inkOf(surface)).toBe(Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY)) + 1);
    expect([rows[fromY][fromX], rows[toY][toX], partsOf(rows)]).toEqual(["#", "#", 1]);
    expect(picture((painter) => painter.line(toX, toY, fromX, fromY))).toEqual(rows);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("the ticks of a dial mirror each other", () => {
  const rows = picture((painter) => {
    for (let degrees = 7.5; degrees < 360; degrees += 15) {
      const [x, y] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
      painter.line(19.5 + x * 11, 19.5 + y * 11, 19.5 + x * 19, 19.5 + y * 19);
    }
  });
  expect([mirrored(rows), transposed(rows)]).toEqual([rows, rows]);
});

test("an arc about 12 o'clock is symmetric and unbroken", () => {
  const whole = (min: number, max: number) => fc.integer({ min, max });
  const property = fc.property(
    whole(6, 20),
    whole(10, 180),
    whole(1, 5),
    fc.boolean(),
    (radius, angle, strokeWidth, isRound) => {
      const rows = picture((painter) =>
        painter.arc(20, 20, radius, -angle, angle, { strokeWidth, cap: isRound ? "round" : "flat" }),
      );
      expect([mirrored(rows), partsOf(rows)]).toEqual([rows, 1]);
    },
  );
  fc.assert(property, { seed: 2, numRuns: 200 });
});

test("a triangle is unbroken however thin, and its mirror image is drawn as such", () => {
  const corner = fc.tuple(position, position);
  const style = fc.constantFrom({ fill: 15 }, { strokeWidth: 2 });
  const property = fc.property(corner, corner, corner, style, (first, second, third, look) => {
    const corners = [first, second, third];
    fc.pre((second[0] - first[0]) * (third[1] - first[1]) !== (second[1] - first[1]) * (third[0] - first[0]));
    const rows = picture((painter) => painter.polygon(corners, look));
    expect(partsOf(rows)).toBe(1);
    expect(
      picture((painter) =>
        painter.polygon(
          corners.map(([x, y]) => [SIDE - x, y] as const),
          look,
        ),
      ),
    ).toEqual(mirrored(rows));
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test("a thin curve is unbroken, and a round one has no doubled pixels", () => {
  const property = fc.property(fc.array(position, { minLength: 8, maxLength: 8 }), ([x, y, ...rest]) => {
    expect(partsOf(picture((painter) => painter.path(`M${x} ${y}C${rest}`)))).toBe(1);
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
  const rows = picture((painter) => painter.path("M2.5 20a17.5 17.5 0 0 1 35 0a17.5 17.5 0 0 1-35 0"));
  const blocks = rows
    .slice(1)
    .flatMap((row, y) => Array.from(row, (_, x) => rows[y].slice(x, x + 2) + row.slice(x, x + 2)));
  expect(blocks.filter((block) => block.replaceAll(".", "").length > 2)).toEqual([]);
  expect(mirrored(rows)).toEqual(rows);
});
