import type { Sum, Summed } from '../../contract/sums.js'

const HALF = 2 ** 32

/** SQLite adds reals with rounding errors, and fails where integers overflow. Neither may show in a sum. */
export function sum(sql: string, { use }: Summed): Sum {
  const value = `iif(typeof(${sql}) = 'blob', cast(${sql} as text), ${sql})`
  // Only a well-formed number equals its own cast.
  const term = `iif(cast(${value} as numeric) = ${value}, ${value}, null)`
  const size = `total(abs(${term} + 0.0))`
  const terms = `group_concat(${term})`
  if (use.kind === 'bigint') {
    // Neither half can overflow, and their product turns into a real where it would.
    const number = `(sum(cast(${term} as integer) / ${HALF}) * ${HALF} + sum(cast(${term} as integer) % ${HALF}))`
    return {
      number: `iif(${size} < 9e18, ${number}, total(${term}))`,
      text: `iif(${size} < 9e18, ${number} || '', ${terms})`,
    }
  }
  // Within 14 digits, rounding to the places of the longest term takes away all of the error.
  const digits = `iif(typeof(${sql}) = 'real', rtrim(${sql}, '0'), ${term})`
  const places = `max(iif(${term} like '%e%', 30, iif(instr(${digits}, '.'), length(${digits}) - instr(${digits}, '.'), 0)))`
  const fits = `${size} * cast('1e' || ${places} as real) < 1e14`
  const beyond = use.kind === 'number' ? `printf('%!.17g', total(${term}))` : terms
  return {
    number: `iif(${fits}, round(total(${term}), ${places}), total(${term}))`,
    text: `iif(${fits}, printf('%.*f', ${places}, total(${term})), ${beyond})`,
  }
}
