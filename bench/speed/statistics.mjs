function quantile(sorted, share) {
  const place = (sorted.length - 1) * share
  const below = sorted[Math.floor(place)]
  return below + (sorted[Math.ceil(place)] - below) * (place % 1)
}

/** The median, and the quartiles between which half of the values lie. */
export function summary(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return { median: quantile(sorted, 0.5), low: quantile(sorted, 0.25), high: quantile(sorted, 0.75) }
}

/** Ratios are taken within each round, so that a slow minute affects both of their sides. */
export const ratios = (above, below) => above.map((value, round) => value / below[round])

/** Measures each contender in turn, round after round, starting each round with another one. */
export async function inRounds(names, rounds, measure) {
  const results = Object.fromEntries(names.map((name) => [name, []]))
  for (let round = 0; round < rounds; round++)
    for (let i = 0; i < names.length; i++) {
      const name = names[(i + round) % names.length]
      results[name].push(await measure(name))
    }
  return results
}
