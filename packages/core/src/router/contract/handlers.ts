import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { JsonApiError } from '../../document/json-api-error.js'
import type { Awaitable } from '../../http/message.js'
import type { JsonApiResponse } from '../../http/response.js'
import type { IncludeOptions } from '../../schema/definition.js'
import type {
  CreateInput,
  IdOf,
  LinkageOf,
  RecordAmong,
  RecordOf,
  Reference,
  RelationshipName,
  RelationshipsOf,
  Returned,
  TargetOf,
  TypeName,
  UpdateInput,
} from '../../schema/infer.js'
import type { Schema } from '../../schema/model.js'
import type { BaseContext, FindContext, LoadContext, RequestContext } from './context.js'

/** A function that answers one intent. `Given` is what its context has for certain. */
export type Handler<S extends Schema, T, State, Transaction, Given, Data> = (
  context: RequestContext<S, State, Transaction, T> & Given,
) => Awaitable<JsonApiResponse<Data> & Wants<Data>>

// The helper types are aliases and are not exported, so that a user's declaration files can spell them out.

/** Tells `ok` and its kin which data a handler must return. No value has this member. */
type Wants<Data> = { readonly '~wants'?: { value: Data } }

/** The part of a context that has an id. */
type WithId<S extends Schema, T> = {
  readonly id: IdOf<S, T>
}

/** The part of a context that a write has. */
type WithInput<Input, Transaction> = {
  readonly input: Input
  readonly transaction: Transaction
}

/** One value, or a list if the relationship definition `R` is a to-many. */
type ByArity<R, Value> = R extends { readonly many: true } ? readonly Value[] : Value | null

/**
 * What `load` gives: one value for each parent, in their order. As an object it can say that the whole `query` was
 * `applied`, and with `authorized` that the read rule was.
 */
export type Loaded<Value> =
  | readonly (Value | undefined)[]
  | { readonly values: readonly (Value | undefined)[]; readonly applied?: boolean; readonly authorized?: boolean }

/**
 * The handlers of the relationship `Name` of the type `T`. Leave `R`, its definition, to the default.
 *
 * @example
 * ```ts
 * const tags: RelationshipHandler<typeof schema, 'articles', 'tags'> = { related: ({ id }) => ok(tagsOf(id)) }
 * ```
 */
export interface RelationshipHandler<
  S extends Schema,
  T extends TypeName<S>,
  Name extends RelationshipName<S, T>,
  State = unknown,
  Transaction = unknown,
  R = RelationshipsOf<S, T>[Name],
> {
  /** `GET /articles/1/relationships/tags`. Return ids, identifiers or records. */
  get?: Handler<S, T, State, Transaction, WithId<S, T>, ByArity<R, Reference<S, TargetOf<R>>>>
  /** `GET /articles/1/tags`. Return records. */
  related?: Handler<S, T, State, Transaction, WithId<S, T>, ByArity<R, RecordAmong<S, TargetOf<R>>>>
  /** `PATCH /articles/1/relationships/tags` */
  update?: RelationshipWriter<S, T, R, State, Transaction>
  /** `POST /articles/1/relationships/tags` */
  add?: R extends { readonly many: true } ? RelationshipWriter<S, T, R, State, Transaction> : 'A to-one has no add'
  /** `DELETE /articles/1/relationships/tags` */
  remove?: R extends { readonly many: true }
    ? RelationshipWriter<S, T, R, State, Transaction>
    : 'A to-one has no remove'
  /** Fetches the relationship for many parents at once. `include` calls it once for each path. */
  load?: (context: LoadContext<S, T, State, Transaction>) => Awaitable<Loaded<ByArity<R, RecordAmong<S, TargetOf<R>>>>>
  /** Replaces the target type's `include` option at the related URL. */
  include?: IncludeOptions
}

/** A handler of a write to a relationship URL. */
type RelationshipWriter<S extends Schema, T, R, State, Transaction> = Handler<
  S,
  T,
  State,
  Transaction,
  WithId<S, T> & WithInput<LinkageOf<S, R>, Transaction>,
  ByArity<R, Reference<S, TargetOf<R>>> | undefined
>

/** What an action is, apart from its function. */
export interface ActionOptions {
  /** The default is POST. With several, the handler tells them apart by `method`. */
  readonly method?: string | readonly string[]
  /** Validates the input, which arrives as plain JSON, as a document's `meta`, or as a form that the action `accepts`. */
  readonly input?: StandardSchemaV1 | undefined
  /** Media types to take as a body besides JSON:API, such as `image/*` or `multipart/form-data`. */
  readonly accepts?: readonly string[]
  /** Replaces the mux's limit `bodyBytes` for this action. */
  readonly bodyBytes?: number
  /** Media types that it answers with through `download`, so that `Accept` may ask for them. */
  readonly produces?: readonly string[]
  /** Replaces the `include` option of the type that it returns. */
  readonly include?: IncludeOptions
  /** A line for the OpenAPI document. */
  readonly description?: string
}

/** The part of a context that an action has. */
type WithBody<Transaction> = {
  /** What the mux's `transaction` option passed on. An action that is a GET has none. */
  readonly transaction: Transaction
  /** What the validator `input` gave, or else the request's JSON:API document. `ResourceMux.action` gives it a type. */
  readonly input: unknown
  /** The body, if it is of a type that the action `accepts`. */
  readonly body: Uint8Array | undefined
}

/** A custom action, at `/articles/popular` or `/articles/1/publish`. Its records are of its own type, or of `returns`. */
export type Action<S extends Schema, T extends TypeName<S>, State = unknown, Transaction = unknown> = ActionOptions & {
  readonly returns?: TypeName<S>
} & (
    | {
        readonly on: 'collection'
        readonly handle: Handler<S, T, State, Transaction, WithBody<Transaction>, ActionData<S>>
      }
    | {
        readonly on: 'resource'
        readonly handle: Handler<S, T, State, Transaction, WithBody<Transaction> & WithId<S, T>, ActionData<S>>
      }
  )

/** What an action can return as primary data. */
type ActionData<S extends Schema, T = TypeName<S>> =
  (T extends unknown ? Returned<S, T> | readonly Returned<S, T>[] : never) | null | undefined

/** One thing that is wrong with a record as a whole. The mux makes a 422 of it that points at the field. */
export interface Violation<Field = string> {
  readonly field?: Field
  readonly detail: string
  readonly code?: string
}

/**
 * The handlers of one type. Each is optional: a read with none is 404, and a write 403.
 *
 * @example
 * ```ts
 * api.handle('articles', {
 *   list: () => ok([...articles.values()]),
 *   create: ({ input }) => created(insert(input)),
 * })
 * ```
 */
export interface ResourceHandler<S extends Schema, T extends TypeName<S>, State = unknown, Transaction = unknown> {
  /** `GET /articles` */
  list?: Handler<S, T, State, Transaction, unknown, readonly Returned<S, T>[]>
  /** `GET /articles/1` */
  get?: Handler<S, T, State, Transaction, WithId<S, T>, Returned<S, T>>
  /** `POST /articles` */
  create?: Handler<S, T, State, Transaction, WithInput<CreateInput<S, T>, Transaction>, Returned<S, T> | undefined>
  /** `PATCH /articles/1` */
  update?: Handler<
    S,
    T,
    State,
    Transaction,
    WithId<S, T> & WithInput<UpdateInput<S, T>, Transaction>,
    Returned<S, T> | undefined
  >
  /** `DELETE /articles/1` */
  delete?: Handler<S, T, State, Transaction, WithId<S, T> & { readonly transaction: Transaction }, undefined>
  /**
   * Fetches whole records by id, in any order, whoever the caller is. The mux uses it for stored rows, link targets, and
   * includes of which it has only ids. `If-Match` needs it. Without it, policies and `validate` call `get` for each id.
   */
  find?: (context: FindContext<S, T, State, Transaction>) => Awaitable<readonly RecordOf<S, T>[]>
  /** Says that `find` applies its `filter`. The mux then asks it which rows meet a rule, and judges none itself. */
  findFilters?: boolean
  /**
   * Checks the rules again on the stored rows, after this type's handlers have created, updated or linked, and undoes a
   * write that fails them. It needs the mux's `transaction`, and a `find` or a `get` that reads through it.
   */
  recheck?: boolean
  /** Checks a record as it would be after a write. Return what is wrong with it, if anything. */
  validate?: (
    record: Omit<RecordOf<S, T>, 'id'> & { readonly id?: IdOf<S, T> },
    context: BaseContext<State, Transaction> & { readonly stored: RecordOf<S, T> | undefined },
  ) => Awaitable<readonly Violation<keyof RecordOf<S, T>>[] | JsonApiError | undefined>
  /** The handlers of each relationship, by its name. */
  relationships?: [RelationshipName<S, T>] extends [never]
    ? Record<string, never>
    : { [Name in RelationshipName<S, T>]?: RelationshipHandler<S, T, Name, State, Transaction> }
  /** Routes of your own below the type's URLs, by name. */
  actions?: { [name: string]: Action<S, T, State, Transaction> }
  /** Replaces the type's `include` option for single handlers. */
  include?: { [Name in 'list' | 'get' | 'create' | 'update']?: IncludeOptions }
}

/**
 * Runs around handlers. `next` never throws: a failure comes back as a response with `errors`. With no type arguments,
 * it fits every mux.
 *
 * @example
 * ```ts
 * api.use(async (context, next) => {
 *   const response = await next()
 *   return { ...response, headers: { ...response.headers, 'x-route': context.route } }
 * })
 * ```
 */
export type Middleware<S extends Schema = Schema, State = unknown, Transaction = unknown, T = TypeName<S>> = (
  // `Readonly` has the compiler compare contexts by their members, and not by their schemas.
  context: Readonly<RequestContext<S, State, Transaction, T>>,
  next: () => Promise<JsonApiResponse>,
) => Awaitable<JsonApiResponse>
