/** Words that neither a shell nor systemd reads anything into. */
const PLAIN = /^[\w./,=:@+-]+$/;

/** A command line for a script, which npm gives to a shell. */
export function shellCommand(words: readonly string[]): string {
  return words.map((word) => (PLAIN.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(" ");
}

/** A command line for systemd, which expands variables in the arguments but not in the program's own path. */
export function unitCommand(words: readonly string[]): string {
  const quoted = (word: string, position: number): string => {
    const escaped = unitText(word).replace(/["\\]/g, "\\$&");
    return `"${position === 0 ? escaped : escaped.replace(/\$/g, "$$$$")}"`;
  };
  return words.map((word, position) => (PLAIN.test(word) ? word : quoted(word, position))).join(" ");
}

/** Any other setting of a unit. These take no quotes, and only `%` is special in them. */
export function unitText(text: string): string {
  return text.replaceAll("%", "%%");
}
