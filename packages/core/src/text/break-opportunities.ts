import { loadPackage } from "../font/index.ts";
import { LINE_FEED, SPACE } from "./cells.ts";

/**
 * What makes text more than plain words between spaces: a character outside these few, punctuation that starts a word,
 * or some other than a point or an apostrophe in the middle of one.
 */
const BEYOND_PLAIN_WORDS = /[^a-zA-Z\dÀ-ÖØ-ɏ \n.,:!?'%°]|(?:^|[ \n])[.,:!?]|[!?][^ \n!?]|[.,:%°][%°]/;

/** Well within the number of arguments that a call can take. */
const PIECE = 4096;

/** Marks each character that a line may start with, by the Unicode line breaking algorithm. */
export function breakOpportunities(codePoints: readonly number[]): Uint8Array {
  let text = "";
  for (let at = 0; at < codePoints.length; at += PIECE)
    text += String.fromCodePoint(...codePoints.slice(at, at + PIECE));
  const opportunities = new Uint8Array(codePoints.length + 1);
  // Plain words need none of the algorithm's tables, and loading them would delay a first frame.
  if (!BEYOND_PLAIN_WORDS.test(text)) {
    for (let next = 1; next <= codePoints.length; next++) {
      const before = codePoints[next - 1];
      const startsWord = before === SPACE && codePoints[next] !== SPACE && codePoints[next] !== LINE_FEED;
      if (startsWord || before === LINE_FEED || next === codePoints.length) opportunities[next] = 1;
    }
    return opportunities;
  }
  const { LineBreaker } = loadPackage<typeof import("linebreak")>("linebreak");
  const breaker = new LineBreaker(text);
  let [index, position] = [0, 0];
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) {
    while (position < next.position) position += codePoints[index++] > 0xffff ? 2 : 1;
    opportunities[index] = 1;
  }
  return opportunities;
}
