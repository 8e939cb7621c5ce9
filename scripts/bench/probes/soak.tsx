// Plays the scenes in turn, a hundred frames each, and takes stock as it goes: soak FRAMES

import { readdirSync } from "node:fs";
import type { RunningApp } from "@glowworm/renderer";
import { Box, type Children, Dialog, QrCode, Spinner, signal, Text, Toast } from "glowworm";
import { GREY } from "../catalogue.ts";
import { report, retainedBytes } from "../harness/meter.ts";
import { SCENES, type Scene } from "../harness/scenes.tsx";
import { Stage } from "../harness/stage.ts";

/** What the process holds at one point of the soak. */
export interface Stock {
  readonly frames: number;
  readonly screens: number;
  readonly bytes: number;
  readonly yogaNodes: number;
  readonly descriptors: number;
  readonly timers: number;
}

const FRAMES_A_SCREEN = 100;
const STOCKTAKINGS = 10;

const makers = Object.values(SCENES);
const frame = signal(0);
const screen = signal<Children>(null);

/** Outlives every screen and is read by each, as a sensor's signal would be. */
function Counter(): Children {
  return (
    <Text position="fixed" right={0} bottom={0} background={0}>
      {frame}
    </Text>
  );
}

function extraFor(screens: number): Children {
  const extras = [
    null,
    <Toast message={`Saved ${screens}`} icon="check" />,
    null,
    <Dialog title="Delete" message={`Remove ${screens}?`} onConfirm={() => {}} />,
    <QrCode value={`screen ${screens}`} width={40} height={40} />,
    null,
    <Spinner />,
  ];
  return extras[screens % extras.length];
}

async function playScreen(scene: Scene, key: number, extra: Children): Promise<void> {
  screen.value = (
    <Box key={key} flexGrow={1}>
      {scene.element}
      {extra}
      <Counter />
    </Box>
  );
  for (let tick = 0, sent = 0; sent < FRAMES_A_SCREEN; tick++) {
    if (tick > 10 * FRAMES_A_SCREEN) throw new Error(`Screen ${key} has stopped sending frames.`);
    frame.value++;
    if (await stage.play(scene, tick)) sent++;
  }
}

const stage = await Stage.open(screen, { panel: GREY }, { care: { sleepAfterMs: false } });
const screensBetween = Math.ceil(Number(process.argv[2]) / FRAMES_A_SCREEN / STOCKTAKINGS);
const stocks: Stock[] = [];
for (let screens = 1; stocks.length < STOCKTAKINGS; screens++) {
  const takesStock = screens % screensBetween === 0;
  // Stock is always taken on the same screen, so that the counts can be compared exactly.
  const scene = takesStock ? SCENES.Dashboard() : makers[screens % makers.length]();
  await playScreen(scene, screens, takesStock ? null : extraFor(screens));
  if (!takesStock) continue;
  const yogaNodes = (stage.app as RunningApp).scene?.yogaNodes;
  if (!yogaNodes) throw new Error("The app has no Yoga nodes to count.");
  stocks.push({
    frames: screens * FRAMES_A_SCREEN,
    screens,
    bytes: retainedBytes(),
    yogaNodes,
    descriptors: readdirSync("/dev/fd").length,
    timers: stage.clock.pendingTimers,
  });
}
report(stocks);
