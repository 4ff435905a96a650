// Results that cannot be true, and so show that the machine's speed changed during the run.
// A result is `{ label, larger, costs }`: the name of one whose input is larger, and what each contender took for a request.

/** Gives a sentence for each such result. `ceiling` is the contender that does the least that any could. */
export function doubtsAbout(results, ceiling) {
  const doubts = []
  for (const { label, larger, costs } of Object.values(results)) {
    for (const [name, cost] of Object.entries(costs)) {
      if (cost < costs[ceiling]) doubts.push(`${name} beat the ceiling in "${label}".`)
      if (results[larger]?.costs[name] < cost)
        doubts.push(`${name} took less for "${results[larger].label}" than for "${label}".`)
    }
  }
  return doubts
}
