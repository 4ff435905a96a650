import type { JsonApiError } from '../../document/json-api-error.js'
import type { Awaitable } from '../../http/message.js'
import type { JsonApiResponse } from '../../http/response.js'
import type { ByteBudget } from '../../query/byte-budget.js'
import type { Filter } from '../../query/filter.js'
import type { AnyRecord, IncludeOptions } from '../../schema/definition.js'
import type { Id } from '../../schema/ids.js'
import type { Relationship } from '../../schema/model.js'
import type { BaseContext, FindContext, LoadContext, RequestContext } from './context.js'
import type { ActionOptions, Loaded, Violation } from './handlers.js'
import type { BYTES, DIFFERENCES, Difference, KNOWN } from './origin.js'

// The public types again, without the schema. The mux casts to these once, where handlers and policies come in.

export interface AnySelection {
  fields(type: string, options?: { readonly applied?: boolean }): readonly string[]
  readable(type: string): Filter | undefined
  readonly [BYTES]?: ByteBudget | undefined
}

export interface AnyContext extends Omit<RequestContext, 'id' | 'input' | 'fields' | 'readable'>, AnySelection {
  readonly id: Id | undefined
  input: unknown
  readonly body: Uint8Array | undefined
  [DIFFERENCES]?: ReadonlyMap<Relationship, Difference>
}

export interface AnyLoadContext extends BaseContext, AnySelection {
  readonly parents: readonly AnyRecord[]
  readonly query: LoadContext['query']
  readonly [KNOWN]?: { readonly [type: string]: ReadonlyMap<Id, AnyRecord> } | undefined
}

export type AnyHandler = (context: AnyContext) => Awaitable<JsonApiResponse>

export type AnyMiddleware = (context: AnyContext, next: () => Promise<JsonApiResponse>) => Awaitable<JsonApiResponse>

export interface AnyRelationshipHandler
  extends Partial<Record<'get' | 'related' | 'update' | 'add' | 'remove', AnyHandler>> {
  load?: (context: AnyLoadContext) => Awaitable<Loaded<unknown>>
  include?: IncludeOptions
}

export interface AnyAction extends ActionOptions {
  readonly on: 'collection' | 'resource'
  readonly returns?: string | readonly string[]
  readonly handle: AnyHandler
}

export interface AnyResourceHandler
  extends Partial<Record<'list' | 'get' | 'create' | 'update' | 'delete', AnyHandler>> {
  find?: (context: Omit<FindContext, 'ids'> & { readonly ids: readonly Id[] }) => Awaitable<readonly AnyRecord[]>
  findFilters?: boolean
  recheck?: boolean
  validate?: (
    record: AnyRecord,
    context: BaseContext & { readonly stored: AnyRecord | undefined },
  ) => Awaitable<readonly Violation[] | JsonApiError | undefined>
  relationships?: Record<string, AnyRelationshipHandler | undefined>
  actions?: Record<string, AnyAction | undefined>
  include?: Record<string, IncludeOptions | undefined>
}

export type AnyRule = boolean | ((context: { readonly state: unknown; readonly where: unknown }) => unknown)

export type AnyAssign = (context: { readonly state: unknown }) => AnyRecord

export type AnyHook = (change: BaseContext) => unknown

export interface AnyPolicy
  extends Partial<Record<'read' | 'write' | 'create' | 'update' | 'delete' | 'readDeleted' | 'restore', AnyRule>> {
  readonly assign?: AnyAssign
  readonly fields?: Record<string, Partial<Record<'read' | 'write', AnyRule>> | undefined>
  readonly actions?: Record<string, AnyRule | Partial<Record<AnyAction['on'], AnyRule>> | undefined>
}
