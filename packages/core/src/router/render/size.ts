import type { Graph, Node } from '../../document/graph.js'
import { type ByteBudget, leastBytesOf } from '../../query/byte-budget.js'
import { exceeded } from '../../query/limits.js'
import type { ResourceType } from '../../schema/model.js'
import type { Call } from '../call/call.js'

/** Whether the call has written something that no failure would undo. A 400 would then tell the client a lie. */
export const isIrreversible = ({ endpoint, registry }: Call): boolean =>
  endpoint.method !== 'GET' && !registry.options.transaction

const tooLarge = ({ registry }: Call) => exceeded(registry.limits, 'responseBytes', 'bytes in the response')

/** Refuses a response once these bytes, with the earlier results of its batch, are past the limit. */
export function checkBytes(call: Call, bytes: number): void {
  if (call.exchange.bytesWritten + bytes > (call.registry.limits.responseBytes ?? Infinity)) throw tooLarge(call)
}

/** The attributes that may be long, and are sent as a record holds them. */
function sentAsHeld({ view }: Call, type: ResourceType): string[] {
  const shown = view.shown(type)
  return type.attributes
    .filter(({ kind, format }) => kind === 'json' || (kind === 'text' && (!format || format === 'bytes')))
    .filter(({ name, compute, encode, writeOnly }) => !(compute || encode || writeOnly) && shown?.has(name) !== false)
    .map(({ name }) => name)
}

/** The least that these resources will take. It lets a refusal come before more is loaded. */
export function leastBytes(call: Call, nodes: readonly Node[]): number {
  const sent = new Map<ResourceType, string[]>()
  let bytes = 0
  for (const { type, record } of nodes) {
    const names = sent.get(type) ?? sentAsHeld(call, type)
    sent.set(type, names)
    for (const name of names) bytes += leastBytesOf(record[name])
  }
  return bytes
}

/** What a store's read may add to a response whose `graph` takes `spent` bytes so far. With no limit there is none. */
export function byteBudget(call: Call, graph?: Graph, spent = 0): ByteBudget | undefined {
  const { limits, schema } = call.registry
  if (limits.responseBytes === undefined) return undefined
  return {
    bytes: limits.responseBytes - call.exchange.bytesWritten - spent,
    sent: (name) => sentAsHeld(call, schema.type(name)),
    has(name, id) {
      const type = schema.type(name)
      return !!graph?.find(type, type.id.encode(id))
    },
    refusal: () => tooLarge(call),
  }
}
