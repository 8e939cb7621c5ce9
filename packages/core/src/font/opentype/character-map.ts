// The cmap table, searched in place. opentype.js would expand it to an object with a key per character, which takes
// much of the time for a Chinese font and never ends for a damaged one.

import { firstReaching } from "../sorted-search.ts";
import { viewOf } from "./sfnt.ts";

/** Gives the glyph for a code point, or 0. */
export type CharacterMap = (codePoint: number) => number;

/** Platform and encoding, best first: all of Unicode, then its first plane, then Windows symbols. */
const ENCODINGS = ["3/10", "0/4", "3/1", "0/3", "0/2", "0/1", "0/0", "3/0"];

/** Symbol fonts keep their characters at this offset. */
const SYMBOL_AREA = 0xf000;

const FORMATS: Record<number, ((view: DataView, at: number, codePoint: number) => number) | undefined> = {
  4: inSegments,
  6: inArray,
  12: inGroups,
};

/** The table's best Unicode map, if it has one. */
export function readCharacterMap(table: Uint8Array): CharacterMap | undefined {
  const view = viewOf(table);
  const subtables = new Map<string, number>();
  for (let record = 4; record < 4 + view.getUint16(2) * 8; record += 8) {
    subtables.set(`${view.getUint16(record)}/${view.getUint16(record + 2)}`, view.getUint32(record + 4));
  }
  for (const encoding of ENCODINGS) {
    const at = subtables.get(encoding);
    const find = at && FORMATS[view.getUint16(at)];
    if (!at || !find) continue;
    const offset = encoding === "3/0" ? SYMBOL_AREA : 0;
    return (codePoint: number): number => find(view, at, codePoint) || find(view, at, codePoint + offset);
  }
  return undefined;
}

function inSegments(view: DataView, at: number, codePoint: number): number {
  const arraySize = view.getUint16(at + 6);
  const segment = firstReaching(arraySize >> 1, codePoint, (index) => view.getUint16(at + 14 + index * 2));
  if (segment === undefined) return 0;
  const start = at + 16 + arraySize + segment * 2;
  const [first, delta, offset] = [0, 1, 2].map((array) => view.getUint16(start + array * arraySize));
  if (codePoint < first) return 0;
  const glyph = offset === 0 ? codePoint : view.getUint16(start + 2 * arraySize + offset + (codePoint - first) * 2);
  return glyph === 0 ? 0 : (glyph + delta) & 0xffff;
}

function inArray(view: DataView, at: number, codePoint: number): number {
  const index = codePoint - view.getUint16(at + 6);
  return index >= 0 && index < view.getUint16(at + 8) ? view.getUint16(at + 10 + index * 2) : 0;
}

function inGroups(view: DataView, at: number, codePoint: number): number {
  const group = firstReaching(view.getUint32(at + 12), codePoint, (index) => view.getUint32(at + 20 + index * 12));
  if (group === undefined) return 0;
  const first = view.getUint32(at + 16 + group * 12);
  return codePoint < first ? 0 : view.getUint32(at + 24 + group * 12) + codePoint - first;
}
