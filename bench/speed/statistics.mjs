export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = sorted.length >> 1
  return sorted.length % 2 ? sorted[middle] : (sorted[middle - 1] + sorted[middle]) / 2
}

/** Ratios are taken within each round, so that a slow minute affects both of their sides. */
export const medianRatio = (above, below) => median(above.map((value, round) => value / below[round]))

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
