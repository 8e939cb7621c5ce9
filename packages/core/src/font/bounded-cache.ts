/** Remembers values up to a total weight. When it is full, it starts afresh: whatever is in use soon returns. */
export class BoundedCache<Key, Value> {
  readonly #values = new Map<Key, Value>();
  readonly #limit: number;
  #weight = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get(key: Key): Value | undefined {
    return this.#values.get(key);
  }

  /** Stores the value and returns it. */
  keep(key: Key, value: Value, weight = 1): Value {
    if (this.#weight + weight > this.#limit) {
      this.#values.clear();
      this.#weight = 0;
    }
    this.#weight += weight;
    this.#values.set(key, value);
    return value;
  }
}
