// Kysely hides its pool, so a read's signal cannot be passed to it. But a connection calls its client before it first
// waits, so the signal can be left here for the length of that call.

let current: AbortSignal | undefined

/** Offers a signal to the statement that `start` sends before it returns. */
export function offering<Result>(signal: AbortSignal, start: () => Result): Result {
  current = signal
  try {
    return start()
  } finally {
    current = undefined
  }
}

export const offered = (): AbortSignal | undefined => current

const waiting = new WeakMap<AbortSignal, Set<() => void>>()

/** The functions to call when a signal fires. They share one listener, since Node warns of more than ten. */
export function listenersOf(signal: AbortSignal): Set<() => void> {
  const known = waiting.get(signal)
  if (known) return known
  const listeners = new Set<() => void>()
  waiting.set(signal, listeners)
  signal.addEventListener('abort', () => {
    for (const listener of listeners) listener()
  })
  return listeners
}
