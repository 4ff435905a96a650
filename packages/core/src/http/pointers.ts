import { pointerTo } from '../document/problems.js'

const LONGEST = 1000

/**
 * Points at a place inside a client's value, or at its nearest ancestor if the way there is very long. Otherwise many
 * errors below one huge key would each repeat it, and the response would be a hundred times the request.
 */
export function pointerInto(base: string, keys: readonly (string | number)[]): string {
  let pointer = base
  for (const key of keys) {
    if (pointer.length + `${key}`.length > LONGEST) break
    pointer = pointerTo(pointer, key)
  }
  return pointer
}
