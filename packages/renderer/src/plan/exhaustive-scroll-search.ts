import { countBits } from "./bits.ts";
import type { Picture } from "./picture.ts";
import type { Shadow } from "./shadow.ts";

/** A start line is worth planning for only if its estimate is under this share of the estimate for staying. */
const SHARE_OF_STILL = 0.87;

/**
 * Finds the most promising start line on a chip whose cells are pages of eight lines. There the way that the picture falls
 * across the pages counts as much as how it moved, and RAM is small, so every start line gets an estimate.
 */
export class ExhaustiveScrollSearch {
  readonly #picture: Picture;
  readonly #shadow: Shadow;
  /** The column of words that ruled out the last start line. It is counted first, as it will likely rule out the next. */
  #firstWord = 0;

  constructor(picture: Picture, shadow: Shadow) {
    this.#picture = picture;
    this.#shadow = shadow;
  }

  /** The start line that seems cheapest. None when staying seems about as good. */
  candidates(): number[] {
    const { startLine, columns, ram } = this.#shadow;
    let best = startLine;
    let least = Math.ceil(SHARE_OF_STILL * this.#estimate(startLine, columns * ram.lines));
    for (let turn = 1; turn < ram.lines; turn++) {
      // +1, -1, +2, -2 and so on: short moves are the likeliest, and an early find cuts all later estimates short.
      const move = turn & 1 ? (turn + 1) >> 1 : -turn >> 1;
      const line = this.#shadow.wrap(startLine + move);
      const cells = this.#estimate(line, least);
      if (cells >= least) continue;
      best = line;
      least = cells;
    }
    return best === startLine ? [] : [best];
  }

  /** Roughly what a start line costs, in cells. It stops counting at `limit`. */
  #estimate(startLine: number, limit: number): number {
    const { words: wanted, wordsPerLine } = this.#picture;
    const held = this.#shadow.words;
    const firstLine = this.#shadow.lineBehind(0, startLine);
    let cells = 0;
    for (let turn = 0; turn < wordsPerLine; turn++) {
      const word = (this.#firstWord + turn) % wordsPerLine;
      let from = word;
      let to = firstLine * wordsPerLine + word;
      for (let linesInPage = 8 - (firstLine & 7); from < wanted.length; linesInPage = 8) {
        // The last page of RAM may be short.
        const end = Math.min(from + linesInPage * wordsPerLine, wanted.length, from + held.length - to);
        let marks = 0;
        for (; from < end; from += wordsPerLine, to += wordsPerLine) marks |= wanted[from] ^ held[to];
        // Each change also counts the seven cells after it, which either bridge a gap or stand for a new address.
        marks |= marks << 1;
        marks |= marks << 2;
        cells += countBits(marks | (marks << 4));
        if (cells >= limit) {
          this.#firstWord = word;
          return cells;
        }
        if (to >= held.length) to = word;
      }
    }
    return cells;
  }
}
