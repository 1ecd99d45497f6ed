/** Choices that depend on a 32-bit seed alone. */
export class Random {
  #state;

  constructor(seed) {
    this.#state = seed | 0;
  }

  /** 32 bits: a Weyl sequence through MurmurHash3's finaliser. */
  bits() {
    let x = (this.#state = (this.#state + 0x9e3779b9) | 0);
    x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
    x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
    return (x ^ (x >>> 16)) >>> 0;
  }

  /** An integer from `least` to `most`, both included. */
  between(least, most) {
    return least + (this.bits() % (most - least + 1));
  }

  chance(probability) {
    return this.bits() < probability * 2 ** 32;
  }

  pick(items) {
    return items[this.between(0, items.length - 1)];
  }

  /** From `least` to `most` results of `make(index)`. */
  several(least, most, make) {
    return Array.from({ length: this.between(least, most) }, (_, index) => make(index));
  }

  /** Calls one of `[weight, action]` pairs. A weight may be `false`. */
  weighted(choices) {
    let left = this.between(
      1,
      choices.reduce((sum, [weight]) => sum + weight, 0),
    );
    return choices.find(([weight]) => (left -= weight) <= 0)[1]();
  }
}
