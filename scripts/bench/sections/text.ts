import { checkGrowth } from "../growth.ts";
import type { Installation } from "../installation.ts";
import { checkRatio, type Findings } from "../report.ts";
import { timeAtSizes } from "../scaling.ts";

const PHRASES = {
  words: "Hold the button for five seconds, until the light blinks. ",
  "one word": "abcdefghij",
  "mixed scripts": "Zażółć שלום 12 设置 Привет. ",
};

/** For ten times the text, linear time gives 10 and quadratic time 100. A larger heap is slower to collect. */
const LINEAR = 20;

/** How CPU time grows with the length of a text, and memory with the number of texts. */
export function text(installation: Installation): Findings {
  const lengths = Object.entries(PHRASES).map(([kind, phrase]) => {
    const times = timeAtSizes(installation, "long-text", phrase, [100_000, 10_000]);
    return checkRatio(`100,000 characters beside 10,000, ${kind}`, ...times, LINEAR);
  });
  const growth = checkGrowth("Memory kept by a million different strings", installation.probe("strings", 1_000_000));
  return { checks: [...lengths, growth] };
}
