import { readFileSync } from "node:fs";
import { type BusWrite, costOfWrites, i2cCost } from "@glowworm/drivers-core";
import type { Recording } from "./recordings.ts";

/** A column range and a row range, each an opcode and two bounds. */
const WINDOW_BYTES = 6;

/** The bus time of one frame on 400 kHz I2C, from the kind and length of its writes. */
export function busMsOf(writes: readonly (readonly [BusWrite["kind"], number])[], maxMessageBytes?: number): number {
  const filled = writes.map(([kind, length]) => ({ kind, bytes: new Uint8Array(length) }));
  return costOfWrites(filled, i2cCost(400_000, maxMessageBytes)).busMs;
}

/** The bus time of sending the whole picture. */
export function wholeFrameMs({ width, height, depth }: Recording): number {
  return windowMs((width * height * depth) / 8);
}

/** The bus time of each frame, if it is sent as the one window that holds all its changes. */
export function boundingBoxMs({ file, width, height, depth, busMs }: Recording): number[] {
  const levels = readFileSync(file);
  const size = width * height;
  const [byteWidth, byteHeight] = depth === 4 ? [2, 1] : [1, 8];
  return busMs.map((_, frame) => {
    const columns = new Set<number>();
    const rows = new Set<number>();
    for (let at = 0; at < size; at++) {
      if (levels[frame * size + at] === levels[(frame + 1) * size + at]) continue;
      columns.add(Math.floor((at % width) / byteWidth));
      rows.add(Math.floor(at / width / byteHeight));
    }
    return rows.size === 0 ? 0 : windowMs(span(columns) * span(rows));
  });
}

function span(places: ReadonlySet<number>): number {
  return Math.max(...places) - Math.min(...places) + 1;
}

function windowMs(bytes: number): number {
  return busMsOf([
    ["command", WINDOW_BYTES],
    ["data", bytes],
  ]);
}
