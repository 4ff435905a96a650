import type { Node } from '../../document/graph.js'
import { exceeded } from '../../query/limits.js'
import type { Call } from '../call/call.js'

/** Whether the call has written something that no failure would undo. A 400 would then tell the client a lie. */
export const isIrreversible = ({ endpoint, registry }: Call): boolean =>
  endpoint.method !== 'GET' && !registry.options.transaction

/** Refuses a response once these bytes, with the earlier results of its batch, are past the limit. */
export function checkBytes({ exchange, registry: { limits } }: Call, bytes: number): void {
  if (exchange.bytesWritten + bytes > (limits.responseBytes ?? Infinity))
    throw exceeded(limits, 'responseBytes', 'bytes in the response')
}

/** The least that these resources will take: the texts that are sent as they are. It lets a refusal come before more is loaded. */
export function leastBytes({ view }: Call, nodes: readonly Node[]): number {
  const texts = new Map<Node['type'], string[]>()
  let bytes = 0
  for (const { type, record } of nodes) {
    let names = texts.get(type)
    if (!names) {
      const shown = view.shown(type)
      const plain = type.attributes.filter(
        ({ compute, encode, format, writeOnly }) => !(compute || encode || format || writeOnly),
      )
      names = plain.map(({ name }) => name).filter((name) => shown?.has(name) !== false)
      texts.set(type, names)
    }
    for (const name of names) {
      const value = record[name]
      if (typeof value === 'string') bytes += value.length
    }
  }
  return bytes
}
