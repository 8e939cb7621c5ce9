/** The phase of each state of the contacts, indexed by `2 * b + a`. A closes first on the way forward. */
const PHASES = [0, 1, 3, 2];

/**
 * Counts detents from the edges of an encoder's two contacts. A bouncing contact steps back and forth between two
 * neighbouring phases, which cancels out, so no debouncing is needed and no speed is too high.
 */
export class QuadratureDecoder {
  #contacts: number;
  /** Steps from the last detent. */
  #steps: number;
  readonly #stepsPerDetent: number;

  constructor(stepsPerDetent: number, [a, b]: readonly boolean[]) {
    this.#stepsPerDetent = stepsPerDetent;
    this.#contacts = 2 * Number(b) + Number(a);
    // At a detent the contacts agree. If they do not, the shaft is a step away from having both open.
    this.#steps = stepsPerDetent > 1 ? Number(a) - Number(b) : 0;
  }

  /** Takes an edge of contact 0 (A) or 1 (B). Returns 1 or -1 if it completes a detent, and otherwise 0. */
  edge(contact: number, closed: boolean): number {
    const before = this.#contacts;
    this.#contacts = closed ? before | (1 << contact) : before & ~(1 << contact);
    if (this.#contacts === before) return 0;
    const direction = (PHASES[this.#contacts] - PHASES[before] + 4) % 4 === 1 ? 1 : -1;
    this.#steps += direction;
    if (Math.abs(this.#steps) < this.#stepsPerDetent) return 0;
    this.#steps = 0;
    return direction;
  }
}
