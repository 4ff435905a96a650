import type { StandardSchemaV1 } from '@standard-schema/spec'
import { failure } from '../document/problems.js'
import { type FetchHandler, fromFetch, toFetch, toFetchHandler } from '../http/fetch.js'
import type { JsonApiRequest, Reply } from '../http/message.js'
import type { Limits } from '../query/limits.js'
import type { TypeName } from '../schema/infer.js'
import type { ResourceType, Schema } from '../schema/model.js'
import { mistake } from '../schema/names.js'
import { Exchange } from './call/exchange.js'
import { errorReply, fromFramework } from './call/failures.js'
import type { ActionHandler, WithAction } from './contract/actions.js'
import type { Change, UpdateValues } from './contract/change.js'
import type { CheckedHandler } from './contract/checked-handler.js'
import type { ActionOptions, Middleware, ResourceHandler } from './contract/handlers.js'
import type { MuxOptions } from './contract/options.js'
import type { AnyAction, AnyAssign, AnyHook, AnyMiddleware, AnyResourceHandler } from './contract/untyped.js'
import { respond, withoutBody } from './pipeline/respond.js'
import { overlapsType } from './setup/check-names.js'
import type { Route } from './setup/endpoints.js'
import { type PageHandler, Registry } from './setup/registry.js'

/** What a mux serves, for tools that describe it. */
export interface MuxDescription {
  readonly schema: Schema
  /** Exactly the routes that have handlers. */
  readonly routes: readonly Route[]
  /** The path of atomic operations, if they are on. */
  readonly operations: string | undefined
  /** The types whose writes can check `If-Match`. */
  readonly conditional: readonly ResourceType[]
  readonly limits: Limits
  readonly options: Omit<MuxOptions, 'policies' | 'state' | 'transaction'> & {
    readonly [Name in 'policies' | 'state' | 'transaction']?: unknown
  }
}

/** What an adapter needs of a `ResourceMux`, whatever its schema and state. */
export interface Mountable {
  /** Answers a request, and never rejects. With `fallthrough`, it gives `undefined` for a path that is not its own. */
  respond(request: JsonApiRequest): Promise<Reply | undefined>
  /** Makes an error document of an error from the framework, or from the application's own hooks. */
  respondToError(error: unknown, request: JsonApiRequest): Reply
}

/**
 * Routes JSON:API requests to handlers. Mount it with `jsonapi-kit/express` or `jsonapi-kit/fastify`, or call `fetch`.
 *
 * @example
 * ```ts
 * const api = new ResourceMux(schema).handle('articles', { list: () => ok(articles) })
 * express().use('/api', jsonApi(api)).listen(3000)
 * ```
 */
export class ResourceMux<S extends Schema, State = undefined, Transaction = unknown> implements Mountable {
  readonly #registry: Registry

  constructor(
    readonly schema: S,
    options: MuxOptions<S, State, Transaction> = {},
  ) {
    this.#registry = new Registry(schema, options as unknown as MuxOptions)
  }

  /** Registers the handlers of a type. A mistake throws, and names the type and field. */
  handle<T extends TypeName<S>, Find = unknown, Loads = unknown>(
    type: T,
    handler: CheckedHandler<ResourceHandler<S, NoInfer<T>, State, Transaction>, Find, Loads>,
  ): this {
    this.#registry.register(type, handler as unknown as AnyResourceHandler)
    return this
  }

  /**
   * Registers the handlers of several types.
   *
   * @example
   * ```ts
   * api.handleAll(storeHandlers(store))
   * ```
   */
  handleAll(handlers: { readonly [T in TypeName<S>]?: ResourceHandler<S, T, State, Transaction> }): this {
    for (const [type, handler] of Object.entries(handlers))
      if (handler) this.#registry.register(type, handler as AnyResourceHandler)
    return this
  }

  /**
   * Adds a route of your own, at `/articles/import` or `/articles/1/rate`. The type of the result remembers it, for
   * `withActions` of the client. With policies, add a type's actions before its handlers.
   *
   * @example
   * ```ts
   * const input = z.object({ stars: z.int().min(1).max(5) })
   * api.action('articles', 'rate', { on: 'resource', input }, ({ id, input }) => ok(rate(id, input.stars)))
   * ```
   */
  action<
    T extends TypeName<S>,
    Name extends string,
    On extends 'collection' | 'resource',
    Handle extends ActionHandler<S, T, State, Transaction, On, Input, Returns>,
    Input extends StandardSchemaV1 | undefined = undefined,
    Returns extends TypeName<S> = T,
    Method extends string = 'POST',
    Self = this,
  >(
    // In a chain on a generic mux, the type `this` would forget every action but the last.
    this: Self,
    type: T,
    name: Name,
    options: Omit<ActionOptions, 'input' | 'method'> & {
      readonly on: On
      /** The default is POST. With several, the handler tells them apart by `method`. */
      readonly method?: Method | readonly Method[]
      /** Validates the input, which arrives as plain JSON, as a document's `meta`, or as a form that the action `accepts`. */
      readonly input?: Input
      /** The type of its records, if not its own. With several types, each record carries its `type`. */
      readonly returns?: Returns | readonly Returns[]
    },
    // In the options, a function with no parameter would be checked before the compiler knew `returns`.
    handle: Handle,
  ): Self & NoInfer<WithAction<T, Name, On, Method, Input, Returns, Handle>>
  action(type: string, name: string, options: object, handle: unknown): this {
    this.#registry.registerAction(type, name, { ...options, handle } as AnyAction)
    return this
  }

  /** Adds middleware for every type. It runs in the order of adding, before any type's own. */
  use(middleware: Middleware<S, State, Transaction>): this
  /** Adds middleware for the URLs of one type. It does not run when that type is only included: a policy does. */
  use<T extends TypeName<S>>(type: T, middleware: Middleware<S, State, Transaction, T>): this
  use(first: unknown, second?: unknown): this {
    if (typeof first === 'string') this.#registry.use(first, second as AnyMiddleware)
    else this.#registry.use(undefined, first as AnyMiddleware)
    return this
  }

  /** Calls a hook for each row of any type that a write changes. It runs inside the transaction. */
  onChange(hook: (change: Change<S, TypeName<S>, State, Transaction>) => unknown): this
  /**
   * Calls a hook for each row of one type that a write creates, updates, deletes or restores, at whichever URL. It runs
   * after the write and inside its transaction, so an error that it throws undoes the write.
   *
   * @example
   * ```ts
   * api.onChange('articles', ({ kind, id, afterCommit }) => afterCommit(() => console.log(kind, id)))
   * ```
   */
  onChange<T extends TypeName<S>>(type: T, hook: (change: Change<S, NoInfer<T>, State, Transaction>) => unknown): this
  onChange(first: unknown, second?: unknown): this {
    if (typeof first === 'string') this.#registry.onChange(first, second as AnyHook)
    else this.#registry.onChange(undefined, first as AnyHook)
    return this
  }

  /**
   * Gives values to each row of a type that a write changes, also where only a link that the row owns changes.
   *
   * @example
   * ```ts
   * api.assignOnUpdate('articles', () => ({ updatedAt: new Date() }))
   * ```
   */
  assignOnUpdate<T extends TypeName<S>>(
    type: T,
    assign: (context: { readonly state: State }) => UpdateValues<S, NoInfer<T>>,
  ): this {
    this.#registry.assignOnUpdate(type, assign as AnyAssign)
    return this
  }

  /** Serves something other than JSON:API at a path of one segment, and below it. It runs with no `state`, middleware or policy. */
  serve(path: string, handler: PageHandler): this {
    const { pages, operationsPath } = this.#registry
    if (!/^\/[\w.~-]+$/.test(path))
      mistake('ResourceMux.serve', `the path must be one segment, such as /docs. It is: ${path}.`)
    if (pages.has(path) || path === operationsPath || overlapsType(this.schema, path))
      mistake('ResourceMux.serve', `the path ${path} is taken.`)
    pages.set(path, handler)
    return this
  }

  /** Lists the routes and the settings as they are now. */
  describe(): MuxDescription {
    const { schema, limits, options, operationsPath } = this.#registry
    const routes = this.#registry
      .endpoints()
      .map(({ handle: _a, linkage: _b, rules: _c, origin: _d, ...route }) => route)
    const locks = (type: ResourceType) => this.#registry.entry(type).handler?.find
    const conditional = options.etag && options.transaction ? [...schema.types.values()].filter(locks) : []
    return { schema, routes, operations: operationsPath, conditional, limits, options }
  }

  /** Answers an adapter's request. `given.state` takes the place of the `state` option, for tests and trusted callers. */
  respond(request: JsonApiRequest, given?: { readonly state: State }): Promise<Reply | undefined> {
    return respond(new Exchange(this.#registry, request, given))
  }

  /** Makes an error document of an error from the framework, or from the application's own hooks. */
  respondToError(error: unknown, request: JsonApiRequest): Reply {
    const reply = errorReply(new Exchange(this.#registry, request), fromFramework(this.#registry, error))
    return request.method === 'HEAD' ? withoutBody(reply) : reply
  }

  /**
   * Answers the web's `Request`, for any runtime or framework that has one. It needs no `this`. `context` is the
   * host's own, for `state` to read with `fetchContext`.
   *
   * @example
   * ```ts
   * const response = await api.fetch(new Request('http://localhost/api/articles'), { mount: '/api' })
   * ```
   */
  readonly fetch = async (
    request: Request,
    options?: { readonly mount?: string; readonly context?: unknown },
  ): Promise<Response> => {
    const mount = typeof options?.mount === 'string' ? options.mount : ''
    const inner = fromFetch(request, mount, options?.context)
    const reply = inner && (await this.respond(inner))
    const outside = () => failure('route_not_found', 'Nothing is served at this URL.')
    return toFetch(reply ?? this.respondToError(outside(), fromFetch(request, '', options?.context) as JsonApiRequest))
  }

  /**
   * Makes `fetch` into a function of `(request, context)` for one mount, which may have parameters: `/:tenant/api`.
   *
   * @example
   * ```ts
   * export const { GET, POST, PATCH, DELETE } = api.fetchHandler('/api')
   * ```
   */
  fetchHandler(mount: string): FetchHandler {
    return toFetchHandler(this.fetch, mount)
  }
}
