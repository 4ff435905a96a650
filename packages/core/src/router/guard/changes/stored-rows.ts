import { JsonApiError } from '../../../document/json-api-error.js'
import type { Filter } from '../../../query/filter.js'
import { readQuery } from '../../../query/parse-query.js'
import type { AnyRecord } from '../../../schema/definition.js'
import type { Id } from '../../../schema/ids.js'
import type { ResourceType } from '../../../schema/model.js'
import { Call, NO_INPUT } from '../../call/call.js'
import { contextOf } from '../../call/context.js'
import { asThrown } from '../../call/failures.js'
import type { Origin } from '../../contract/origin.js'
import { type Loaders, loadersFor } from '../../load/loaders.js'
import { type RowOptions, rowsMeeting, type StoredRow } from '../rows.js'

// Reads and writes of the rows that a request changes besides its own. Their type may have no handlers at all.

function storeOf({ registry, endpoint }: Call, type: ResourceType): Origin | undefined {
  return registry.storage.originOf(registry.entry(type).handler ? type : endpoint.type)
}

/** New loaders, which fetch through the type's handlers if it has any for that, and else from its store. */
export function loadersOf(call: Call, type: ResourceType): Loaders {
  const loaders = loadersFor(call)
  return loaders.finder.canFind(type) ? loaders : loadersFor(call, storeOf(call, type))
}

/** Those of the rows that exist and meet a rule, as they are now. */
export async function readRows(
  call: Call,
  type: ResourceType,
  ids: readonly Id[],
  rule: Filter | undefined,
  options: RowOptions,
): Promise<readonly StoredRow[]> {
  const rows = await rowsMeeting(loadersOf(call, type), type, ids, rule, options)
  if (rows) return rows
  throw new Error(`${call.endpoint.method} ${call.endpoint.path} has to read ${type.name}. Give it a find or a get.`)
}

/** Writes values of the server's own to a row, through its store or else its `update`. */
export async function writeRow(call: Call, type: ResourceType, id: Id, input: AnyRecord): Promise<void> {
  const { exchange, registry } = call
  const store = storeOf(call, type)
  if (store) return store.update(exchange.transaction, type.name, id, input)
  const endpoint = registry.endpoint({ intent: 'update', type: type.name })
  if (!endpoint)
    throw new Error(`${call.endpoint.method} ${call.endpoint.path} has to change ${type.name}. Give it an update.`)
  const query = { ...readQuery({ ...endpoint.rules, parsers: {} }, [], false), include: undefined }
  const response = await endpoint.handle(
    contextOf(new Call(exchange, endpoint, id, query, { ...NO_INPUT, input }, 'lookup')),
  )
  if (response instanceof JsonApiError) throw response
  if (response?.errors) throw asThrown(response)
}
