/** A seeded source of choices. Each input has one of its own, so an input does not depend on those before it. */
export class Random {
  #state = 2166136261

  constructor(key) {
    for (const character of key) this.#state = Math.imul(this.#state ^ character.codePointAt(0), 16777619)
  }

  /** An integer from 0 to `bound - 1`: a Weyl sequence, put through an integer hash. */
  below(bound) {
    this.#state = (this.#state + 0x9e3779b9) | 0
    let x = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad)
    x = Math.imul(x ^ (x >>> 15), 0x735a2d97)
    return Math.floor((((x ^ (x >>> 15)) >>> 0) / 2 ** 32) * bound)
  }

  chance(percent) {
    return this.below(100) < percent
  }

  pick(items) {
    return items[this.below(items.length)]
  }

  /** Runs one of the functions. */
  oneOf(...makers) {
    return this.pick(makers)()
  }

  list(least, most, make) {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index))
  }

  subset(items, percent) {
    return items.filter(() => this.chance(percent))
  }
}
