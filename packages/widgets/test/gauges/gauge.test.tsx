import { Box, signal, Text } from "@glowworm/renderer";
import { Gauge } from "@glowworm/widgets";
import { describe, expect, test } from "vitest";
import { GREY, inkOf, MODULES, pictureOf, STRIP, show } from "./support.ts";

const boiler = { min: 20, max: 90, unit: "°C" };

describe.each(MODULES)("on %s", (panel) => {
  test("a gauge that shares the panel takes half, and shows its number and unit", async () => {
    let top = 0;
    const screen = await show(
      <Box flexGrow={1} gap={2}>
        <Gauge {...boiler} value={41.5} flexGrow={1} />
        <Box flexGrow={1} flexBasis={0} onLayout={({ y }) => (top = y)} />
      </Box>,
      panel,
    );
    expect(top).toBe(screen.height / 2 + 1);
    expect(screen.texts()).toEqual(["41.5", "°C"]);
  });

  test("a gauge alone fills the panel", async () => {
    const screen = await show(<Gauge {...boiler} value={41.5} />, panel);
    const ink = inkOf(screen);
    expect(Math.max(ink.width / screen.width, ink.height / screen.height)).toBeGreaterThan(0.9);
  });

  test.each(["arc", "needle", "bar"] as const)("%s: after moving, it looks as if drawn afresh", async (variant) => {
    const value = signal(20.5);
    const gauge = () => <Gauge {...boiler} value={value} variant={variant} zones={[{ from: 70 }]} />;
    const screen = await show(gauge(), panel);
    for (const next of [21.5, 89.5, 54.5, 56.5, Number.NaN, 77.7]) {
      value.value = next;
      await screen.flush();
      const fresh = await show(gauge(), panel);
      expect(screen.toText()).toBe(fresh.toText());
      await fresh.close();
    }
  });
});

test("an arc holds its number", async () => {
  expect(pictureOf(await show(<Gauge {...boiler} value={41.5} />, "ssd1309-72x32"))).toMatchInlineSnapshot(`
    "
    ..............########..............
    ...........###........###...........
    .........##..............##.........
    .......##..................##.......
    ......#......................#......
    .....#........................#.....
    ....#..........................#....
    ...##...........................#...
    ...###..........................#...
    ..####...........................#..
    ..###............................#..
    .###..............................#.
    .###.......##..###......######....#.
    .###......###..###......######....#.
    ###......####...##......##.........#
    ###.....##.##...##......##.........#
    ###....##..##...##......#####......#
    ###....##..##...##.......#####.....#
    ###....######...##..........##.....#
    ###....######...##......##..##.....#
    ###........##.######.##.######.....#
    ###........##.######.##..####......#
    .###..............................#.
    .###..............................#.
    .###...........#...##.............#.
    ..###.........#.#.#..#...........#..
    ..####.........#..#..............#..
    ...###............#..#..........#...
    ...####............##...........#...
    ....###........................#....
    .....#........................#.....
    "
  `);
});

test("a needle stands over its number, with ticks and a zone", async () => {
  const gauge = <Gauge value={25} variant="needle" ticks={4} zones={[{ from: 75 }]} />;
  expect(pictureOf(await show(gauge, "ssd1309-72x32"))).toMatchInlineSnapshot(`
    "
    .............#########.............
    ..........###....#....###..........
    ........##.......#.......##........
    .......#...................#.......
    ......#.....................#......
    .....#.......................#.....
    ....#.#.....................###....
    ...#...#....................####...
    ..#.....#....................####..
    ..#......#....................###..
    .#........#...................####.
    .#.........#...................###.
    .#..........#..................###.
    #............#.................####
    #.............#.................###
    #..............####.............###
    #..............#####............###
    ###............#####............###
    ...............#####...............
    ................###................
    ...................................
    .................####..######......
    ................######.######......
    ................##..##.##..........
    ...................###.##..........
    ..................###..#####.......
    .................###....#####......
    ................###........##......
    ................##.....##..##......
    ................######.######......
    ................######..####.......
    "
  `);
});

test("a strip gets a bar", async () => {
  expect(pictureOf(await show(<Gauge {...boiler} value={41.5} height={7} />, STRIP))).toMatchInlineSnapshot(`
    "
    .###################################################################......#..#....###...#...##.
    ######################..............................................#....##.##....#....#.#.#..#
    ######################..............................................#...#.#..#....##....#..#...
    ######################..............................................#...###..#......#......#..#
    .###################################################################......#..#..#.##........##.
    "
  `);
});

test.each(["arc", "needle"] as const)("%s: a small gauge gives up its dial before its label", async (variant) => {
  const screen = await show(<Gauge label="CPU" value={30} unit="%" variant={variant} width={35} height={32} />);
  expect(screen.texts()).toEqual(["CPU", "30", "%"]);
});

test("a gauge has a size in a parent that has none, and leaves room for its siblings", async () => {
  const inner = await show(
    <Box>
      <Gauge value={7} />
    </Box>,
  );
  expect(inkOf(inner).height).toBeGreaterThan(24);
  const crowded = await show([<Gauge value={7} />, <Text>Below</Text>], STRIP);
  expect(crowded.texts()).toEqual(["7", "Below"]);
});

test("smoothing moves the arc late and the number at once, and then rests", async () => {
  const value = signal(10);
  const screen = await show(<Gauge value={value} smoothMs={300} />, GREY);
  const final = (await show(<Gauge value={90} />, GREY)).toText();
  value.value = 90;
  await screen.flush();
  expect(screen.texts()).toContain("90");
  expect(screen.toText()).not.toBe(final);
  await screen.advance(320);
  expect(screen.toText()).toBe(final);
  await screen.advance(1000);
  expect(screen.frames).toEqual([]);
});

test("a new value does not run the gauge again", async () => {
  const value = signal(20);
  let reads = 0;
  const zone = {
    get from() {
      reads++;
      return 70;
    },
  };
  const screen = await show(<Gauge {...boiler} value={value} zones={[zone]} />, GREY);
  reads = 0;
  for (const next of [33.3, 90, Number.NaN, 41]) {
    value.value = next;
    await screen.flush();
  }
  expect(screen.texts()).toContain("41.0");
  expect(reads).toBe(0);
});

test("min above max runs the scale backwards", async () => {
  const bar = { height: 8, format: () => "x" };
  const backwards = await show(<Gauge {...bar} value={25} min={100} max={0} />);
  expect(backwards.toText()).toBe((await show(<Gauge {...bar} value={75} />)).toText());
});

test.each([
  [{ variant: "dial" }, /variant of a Gauge/],
  [{ ticks: 1e9 }, /ticks of a Gauge/],
  [{ zones: [{ start: 3 }] }, /GaugeZone has no prop "start"/],
  [{ decimals: -1 }, /decimals of a Gauge cannot be -1/],
  [{ format: "%d" }, /format of a Gauge cannot be/],
  [{ smoothMs: -5 }, /smoothMs of a Gauge cannot be -5/],
])("%j is refused by name", async (props, message) => {
  await expect(show(<Gauge value={1} {...(props as object)} />)).rejects.toThrow(message);
});

test.each([
  ["arc", 24],
  ["arc", 32],
  ["arc", 50],
  ["arc", 64],
  ["needle", 32],
  ["needle", 64],
])("a gauge's %s, %i pixels high, touches nothing above or below it", async (variant, height) => {
  for (const panel of ["ssd1327-128x128", "ssd1362-256x64"]) {
    const ink = inkOf(await show(<Gauge variant={variant} value={72} height={height} />, panel));
    expect(ink.y).toBeGreaterThan(0);
    expect(ink.y + ink.height).toBeLessThan(height);
  }
});

describe.each([GREY, "spd0301-128x64", "ssd1315-72x40"] as const)("within an arc on %s", (panel) => {
  test.each([
    ["°", ["21°"]],
    ['"', ['21"']],
    ["′", ["21′"]],
    ["°C", ["21", "°C"]],
  ])("the unit %s is written as %j", async (unit, texts) => {
    const screen = await show(<Gauge value={21} max={40} unit={unit} />, panel);
    expect(screen.texts().filter((text) => text !== "0" && text !== "40")).toEqual(texts);
  });
});
