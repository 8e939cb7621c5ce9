import { boundingBoxMs, wholeFrameMs } from "../baselines.ts";
import { FITTING, FRAME_MS, GREY, SHOWINGS } from "../catalogue.ts";
import type { Installation } from "../installation.ts";
import { lumaBusMs } from "../luma/luma.ts";
import { record } from "../recordings.ts";
import { type Check, duration, type Findings, figure } from "../report.ts";

/** The modelled bus time of every scene, beside luma.oled and the two baselines, and the worst case on SPI. */
export function bus(installation: Installation): Findings {
  const played = SHOWINGS.map((showing) => {
    const recording = record(installation, showing);
    const { busMs } = recording;
    const cells = [busMs, lumaBusMs(recording), boundingBoxMs(recording)].map(meanAndWorst);
    const row = [showing.panel, showing.scene, `${busMs.length}`, ...cells, figure(wholeFrameMs(recording))];
    return { ...showing, row, worstMs: Math.max(...busMs) };
  });
  const [slowest] = played
    .filter(({ panel, scene }) => panel === GREY && FITTING.some((name) => name === scene))
    .sort((first, second) => second.worstMs - first.worstMs);
  const headings = ["Panel", "Scene", "Frames", "Glowworm", "luma.oled", "One box", "Whole frame"];
  return {
    tables: [{ name: "bus", headings, rows: played.map(({ row }) => row) }],
    checks: [
      checkFrame(`Worst frame of the first eight scenes on the SSD1327 (${slowest.scene})`, slowest.worstMs),
      checkFrame("Worst 128x128 change on SPI at 6.25 MHz", installation.probe("spi", 6_250_000)),
    ],
  };
}

function meanAndWorst(times: readonly number[] | undefined): string {
  if (!times) return "–";
  return `${figure(times.reduce((sum, ms) => sum + ms) / times.length)} / ${figure(Math.max(...times))}`;
}

function checkFrame(what: string, ms: number): Check {
  return { what, measured: duration(ms), target: `under ${duration(FRAME_MS)}`, met: ms < FRAME_MS };
}
