import { isDecorated } from '../../document/plan.js'
import { hasAggregates } from '../../schema/aggregates.js'
import type { ResourceType, Schema } from '../../schema/model.js'
import type { Call } from '../call/call.js'
import type { StoreGlue } from '../contract/store-glue.js'
import type { AnyContext } from '../contract/untyped.js'
import { isWatched } from '../guard/changes/changes.js'
import { needsGuard } from '../guard/guard.js'
import { mayNeedLinkage } from '../render/linkage.js'

// Where the mux can spare a store some statements of a write, because nobody could tell the difference.

/**
 * The store whose handler makes this write, if it also makes the transaction. No middleware may stand between the two,
 * since that could write more, or answer a failure with a success.
 */
function soleWriter({ endpoint, registry }: Call): unknown {
  if (!endpoint.origin || endpoint.method === 'GET' || registry.entry(endpoint.type).middleware.length) return undefined
  return endpoint.origin.glue()?.ownerOf?.(registry.options.transaction)
}

/** Gives a store's handler a transaction that takes no savepoints, if a failure of the handler ends it anyway. */
export function withoutSavepoints(call: Call, context: AnyContext): AnyContext {
  const store = soleWriter(call)
  if (!store || store === context.transaction) return context
  const transaction = call.endpoint.origin?.glue(context.transaction)?.decisive?.()
  return transaction ? { ...context, transaction } : context
}

/** Whether a write is one call of the store, whose record is all that the response needs. */
function isSimple(call: Call): boolean {
  const { type, intent } = call.endpoint
  if ((intent !== 'create' && intent !== 'update') || isWatched(call)) return false
  // Linkage is sent only after a look at whether its target is soft-deleted.
  if (call.access && type.relationships.some(({ many, targets }) => !many && targets.some((one) => one.softDelete)))
    return false
  return !(call.query.include || call.versioned || mayNeedLinkage(type) || hasAggregates(type) || needsGuard(call))
}

const hasOwnIds = ({ definitions }: Schema, { name }: ResourceType) => typeof definitions[name]?.id === 'object'

/** Whether sending a record calls a function of the application's or meets a limit, and so could fail. */
function sendingMayFail({ registry: { schema, options, limits }, endpoint: { type } }: Call): boolean {
  if (options.finishDocument || options.linkBuilder || options.validateResponses) return true
  if (typeof options.baseUrl === 'function' || limits.responseBytes !== undefined) return true
  return (
    isDecorated(type) ||
    hasOwnIds(schema, type) ||
    type.attributes.some(({ compute, encode, writeOnly }) => !writeOnly && (compute || encode)) ||
    type.relationships.some(({ many, targets }) => !many && targets.some((target) => hasOwnIds(schema, target)))
  )
}

/** The store to make this write with in place of a transaction. Its write is all or nothing, and nothing can fail after it. */
export function inPlaceOfTransaction(call: Call): unknown {
  const store = soleWriter(call)
  if (!store || !isSimple(call) || sendingMayFail(call)) return undefined
  // The handler of an update reads a to-many before it writes.
  const sendsMany = call.endpoint.type.relationships.some(({ name, many }) => many && call.received.sent.has(name))
  return sendsMany && call.id !== undefined ? undefined : store
}

/** The function that can add the record of this operation together with those of the same endpoint around it. */
export function createsAll(call: Call): StoreGlue['createAll'] {
  const { endpoint, exchange, registry } = call
  // The input of later operations is read early, which only the kit's own reader is known not to mind.
  if (endpoint.intent !== 'create' || registry.options.inputReader || !soleWriter(call) || !isSimple(call))
    return undefined
  return endpoint.origin?.glue(exchange.transaction)?.createAll
}
