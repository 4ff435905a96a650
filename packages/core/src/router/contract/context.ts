import type { Awaitable, JsonApiRequest, RequestHeaders } from '../../http/message.js'
import type { Filter } from '../../query/filter.js'
import type { Query, SortKey } from '../../query/query.js'
import type { Meta } from '../../schema/definition.js'
import type { Id } from '../../schema/ids.js'
import type { FieldName, IdOf, RecordOf, TypeName } from '../../schema/infer.js'
import type { Schema } from '../../schema/model.js'
import type { Intent } from './resolver.js'

/** What every function of a handler is given. */
export interface BaseContext<State = unknown, Transaction = unknown> {
  /** What the mux's `state` option built for this request. */
  readonly state: State
  /** What the mux's `transaction` option passed on, while a write is under way. */
  readonly transaction: Transaction | undefined
  readonly headers: RequestHeaders
  /** Fires if the connection closes before the response ends. */
  readonly signal: AbortSignal
  /** The HTTP request. In an atomic operation it is that of the whole batch. */
  readonly request: JsonApiRequest
}

/** What a function that reads records can ask about the records that are wanted. */
export interface Selection<S extends Schema = Schema> {
  /**
   * The fields that records of a type need: those to send, and those that the kit reads to compute, check, filter or
   * sort. A handler that applies the query and the row rule itself passes `applied`, to be spared the last three.
   */
  fields<T extends TypeName<S>>(
    type: T,
    options?: { readonly applied?: boolean },
  ): readonly (string extends TypeName<S> ? string : FieldName<S, T>)[]
  /** The rule for the rows of a type that the caller may read, or `undefined` if they may read all. */
  readable(type: TypeName<S>): Filter | undefined
}

/** A request, resolved and validated. Middleware gets it as it is, and each handler a narrower form. */
export interface RequestContext<S extends Schema = Schema, State = unknown, Transaction = unknown, T = TypeName<S>>
  extends BaseContext<State, Transaction>,
    Selection<S> {
  readonly intent: Intent
  readonly type: T
  /** The id in the URL, in the application's form. Code that is not tied to a schema may get any kind. */
  readonly id: (string extends T ? Id : IdOf<S, T>) | undefined
  readonly relationship: string | undefined
  readonly action: string | undefined
  /** The route's template, for logs and metrics: `/articles/{id}/relationships/tags`. */
  readonly route: string
  /** HEAD counts as GET, and an atomic operation has the method that its own request would. */
  readonly method: string
  /** The parsed query. It may be shared between requests, so never change it. */
  readonly query: Query
  /** The validated input of a write. Each handler has it with its own type. */
  readonly input: unknown
  /** The fields that the request document gave, as opposed to defaults. */
  readonly sent: ReadonlySet<string>
  /** The top-level `meta` of the request document, or the `meta` of an atomic operation. */
  readonly meta: Meta | undefined
  /** The `meta` of the resource object that a create or an update sent. */
  readonly resourceMeta?: Meta | undefined
  /** The supported extensions that `Content-Type` or `Accept` names. */
  readonly extensions: readonly string[]
  /** The supported profiles that `Content-Type` or `Accept` names. */
  readonly profiles: readonly string[]
  /** Whether the response includes a path, such as `comments.author`, or one that starts with it. */
  includes(path: string): boolean
  /** The first value of a query parameter, percent-decoded and otherwise raw. */
  parameter(name: string): string | undefined
  /**
   * Registers work for when the outermost transaction has committed; with none, for when the request has succeeded.
   * The response does not wait for it, and its failure goes to `onError`.
   */
  afterCommit(work: () => Awaitable<unknown>): void
}

/** What a relationship's `load` is given. */
export interface LoadContext<S extends Schema = Schema, T = TypeName<S>, State = unknown, Transaction = unknown>
  extends BaseContext<State, Transaction>,
    Selection<S> {
  /** Records that were returned earlier. One may hold only its id. */
  readonly parents: readonly (Partial<RecordOf<S, T>> & { readonly id: IdOf<S, T> })[]
  /** What the kit does to each parent's members, unless the result says that it was `applied`. */
  readonly query: {
    /** It includes the row rule. For a polymorphic relationship, ask `readable` about each type instead. */
    readonly filter: Filter | undefined
    readonly sort: readonly SortKey[]
    /** The most members to give for each parent. It is one more than is sent, which tells whether any were cut. */
    readonly limit: number | undefined
    /** The request fails if there are more distinct members than this in all, so loading may stop once it has more. */
    readonly budget: number | undefined
    /** The same for the members of all parents together, shared ones counted each time. */
    readonly linkBudget?: number | undefined
  }
}

/** What a resource's `find` is given. */
export interface FindContext<S extends Schema = Schema, T = TypeName<S>, State = unknown, Transaction = unknown>
  extends BaseContext<State, Transaction> {
  readonly ids: readonly IdOf<S, T>[]
  /** Only with `findFilters`: leave out the rows that do not meet it, and lock none of those. */
  readonly filter?: Filter | undefined
  /** The rows are about to be written: keep other writers away from them until the transaction ends. */
  readonly lock: boolean
  /** A mirror relationship of the rows is about to be replaced: also keep others from linking to them. */
  readonly lockLinks: boolean
}
