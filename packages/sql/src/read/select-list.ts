import type { Add } from './keys.js'

const NAMES: string[] = []

/** The name of a row's nth column. A string that is made anew would have to be hashed anew for each statement. */
function nameAt(index: number): string {
  NAMES[index] ??= `c${index}`
  return NAMES[index]
}

/** What a statement selects. Each column of each row costs the driver time, so none is selected twice. */
export class SelectList {
  readonly #items: string[] = []

  readonly add: Add = (sql) => {
    const index = this.#items.indexOf(sql)
    return nameAt(index < 0 ? this.#items.push(sql) - 1 : index)
  }

  /** The names of the columns so far. */
  get names(): string[] {
    return this.#items.map((_, index) => nameAt(index))
  }

  get sql(): string {
    return this.#items.map((sql, index) => `${sql} as ${nameAt(index)}`).join(', ')
  }
}
