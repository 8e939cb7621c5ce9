import type { Picture } from "./picture.ts";
import type { Shadow } from "./shadow.ts";

/** How many changed words get a vote: one for so many changed cells, since a small change has little to gain. */
const CELLS_PER_SAMPLE = 24;
const MIN_SAMPLES = 8;
const MAX_SAMPLES = 32;
/** A word found on more lines than this, such as a border or a blank, says nothing about movement. */
const MAX_MATCHES = 16;
/** A start line needs the worth of this many unambiguous votes, and this share of the winner's. */
const MIN_VOTES = 1;
const MIN_SHARE = 0.4;
const MAX_CANDIDATES = 3;
/** The weight of one vote. Any number of matches divides it, and whole numbers make no garbage in cold code. */
const VOTE = 720_720;

/**
 * Finds promising start lines on a chip with too much RAM to try them all. A sample of changed words is looked up on
 * the other lines of RAM, and each votes for the shifts that would explain it. Whatever stays put, such as a header or
 * a scrollbar, has not changed and so has no say.
 */
export class SampledScrollSearch {
  readonly #picture: Picture;
  readonly #shadow: Shadow;
  readonly #votes: Int32Array;
  readonly #matches: Uint8Array;

  constructor(picture: Picture, shadow: Shadow) {
    this.#picture = picture;
    this.#shadow = shadow;
    this.#votes = new Int32Array(shadow.ram.lines);
    this.#matches = new Uint8Array(shadow.ram.lines);
  }

  /** The likeliest start lines, best first. None when nothing seems to have moved. */
  candidates(changedCells: number): number[] {
    const votes = this.#vote(Math.min(Math.max(changedCells / CELLS_PER_SAMPLE, MIN_SAMPLES), MAX_SAMPLES));
    const found: number[] = [];
    let needed = MIN_VOTES * VOTE;
    while (found.length < MAX_CANDIDATES) {
      let best = 0;
      for (let line = 1; line < votes.length; line++) if (votes[line] > votes[best]) best = line;
      if (votes[best] < needed) break;
      needed = Math.max(needed, votes[best] * MIN_SHARE);
      votes[best] = 0;
      found.push(best);
    }
    return found;
  }

  #vote(voters: number): Int32Array {
    const { words: wanted, wordsPerLine, touchedStart, touchedEnd } = this.#picture;
    const shadow = this.#shadow;
    const held = shadow.words;
    const { lines } = shadow.ram;
    const votes = this.#votes;
    for (let line = 0; line < lines; line++) votes[line] = 0;
    const matches = this.#matches;
    const count = (touchedEnd - touchedStart) * wordsPerLine;
    const step = scatteringStep(count);
    const first = touchedStart * wordsPerLine;
    const offset = shadow.lineBehind(0, shadow.startLine) * wordsPerLine;

    for (let visited = 0, samples = 0, at = 0; visited < count && samples < voters; visited++) {
      at = at + step < count ? at + step : at + step - count;
      const word = wanted[first + at];
      const behind = first + at + offset;
      if (word === 0 || word === held[behind < held.length ? behind : behind - held.length]) continue;
      samples++;
      let found = 0;
      for (let line = 0, other = at % wordsPerLine; line < lines; line++, other += wordsPerLine) {
        if (held[other] === word) matches[found++] = line;
      }
      if (found > MAX_MATCHES) continue;
      const unscrolled = shadow.lineBehind(touchedStart + Math.floor(at / wordsPerLine), 0);
      for (let match = 0; match < found; match++) votes[shadow.wrap(matches[match] - unscrolled)] += VOTE / found;
    }
    return votes;
  }
}

/** A step that visits all of `count` places in a ring, and spreads even its first few evenly: the golden section. */
function scatteringStep(count: number): number {
  let step = Math.round(count * 0.618);
  while (greatestCommonDivisor(step, count) > 1) step--;
  return step;
}

function greatestCommonDivisor(first: number, second: number): number {
  return second === 0 ? first : greatestCommonDivisor(second, first % second);
}
