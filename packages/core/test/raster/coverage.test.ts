import fc from "fast-check";
import { expect, test } from "vitest";
import { type FillRule, type Mask, Path, rasterize } from "../../src/raster/index.ts";

type Corners = readonly (readonly [number, number])[];

function pathOf(...contours: Corners[]) {
  const path = new Path();
  for (const [first, ...rest] of contours) {
    path.moveTo(...first);
    for (const corner of rest) path.lineTo(...corner);
  }
  return path;
}

const square = (x: number, y: number, side: number): Corners => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
];

function at(mask: Mask, x: number, y: number) {
  const inside = x >= mask.x && x < mask.x + mask.width && y >= mask.y && y < mask.y + mask.height;
  return inside ? mask.coverage[(y - mask.y) * mask.width + x - mask.x] : 0;
}

/** Coverage by counting 48 x 48 points in the pixel. */
function sampled(corners: Corners, x: number, y: number, rule: FillRule) {
  let inside = 0;
  for (let sample = 0; sample < 48 * 48; sample++) {
    const [pointX, pointY] = [x + ((sample % 48) + 0.5) / 48, y + (Math.floor(sample / 48) + 0.5) / 48];
    let winding = 0;
    corners.forEach(([fromX, fromY], index) => {
      const [toX, toY] = corners[(index + 1) % corners.length];
      const crosses = fromY <= pointY !== toY <= pointY;
      if (crosses && fromX + ((toX - fromX) * (pointY - fromY)) / (toY - fromY) < pointX)
        winding += Math.sign(toY - fromY);
    });
    if (rule === "nonzero" ? winding !== 0 : winding % 2 !== 0) inside++;
  }
  return (inside * 255) / (48 * 48);
}

const coordinate = fc.integer({ min: -100, max: 500 }).map((hundredths) => hundredths / 100);
const polygon = fc.array(fc.tuple(coordinate, coordinate), { minLength: 3, maxLength: 9 });

test("a pixel's coverage is the area of it that is inside", () => {
  expect([...rasterize(pathOf(square(0.5, 0.5, 2))).coverage]).toEqual([64, 128, 64, 128, 255, 128, 64, 128, 64]);
});

test("where contours overlap, the area counts once", () => {
  expect(rasterize(pathOf(square(0.5, 0.5, 2), square(0.5, 0.5, 2)))).toEqual(rasterize(pathOf(square(0.5, 0.5, 2))));
});

test("a contour that runs the other way cuts a hole", () => {
  expect(at(rasterize(pathOf(square(0, 0, 3), square(1, 1, 1).toReversed())), 1, 1)).toBe(0);
});

test("polygons that cross themselves agree with point sampling under both fill rules", () => {
  const property = fc.property(polygon, fc.constantFrom<FillRule>("nonzero", "evenodd"), (corners, rule) => {
    const mask = rasterize(pathOf(corners), undefined, rule);
    for (let pixel = 0; pixel < 16; pixel++) {
      const [x, y] = [pixel % 4, pixel >> 2];
      expect(Math.abs(at(mask, x, y) - sampled(corners, x, y, rule))).toBeLessThan(6);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("curves enclose their true area", () => {
  const area = (path: Path) => rasterize(path).coverage.reduce((sum, covered) => sum + covered / 255, 0);
  expect(area(new Path().moveTo(0, 0).quadraticTo(10, 30, 20, 0))).toBeCloseTo(200, 0);
  expect(area(new Path().moveTo(0, 0).cubicTo(0, 20, 20, 20, 20, 0))).toBeCloseTo(240, 0);
});

test("a window changes no pixel's coverage", () => {
  const corner = fc.integer({ min: 0, max: 3 });
  const property = fc.property(polygon, corner, corner, (corners, x, y) => {
    const window = { x, y, width: 1, height: 1 };
    expect(at(rasterize(pathOf(corners), window), x, y)).toBe(at(rasterize(pathOf(corners)), x, y));
  });
  fc.assert(property, { seed: 2, numRuns: 1000 });
});
