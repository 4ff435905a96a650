import { type LinkStyle, linkStyles } from '../../document/links.js'
import { ATOMIC_EXTENSION } from '../../http/media-type.js'
import type { Awaitable, JsonApiRequest, Reply } from '../../http/message.js'
import type { NegotiationOptions } from '../../http/negotiate.js'
import { type Limits, withDefaults } from '../../query/limits.js'
import { CURSOR_PROFILE } from '../../query/parse-page.js'
import { CursorSeal } from '../../query/sealed-cursor.js'
import { where } from '../../query/where.js'
import type { Relationship, ResourceType, Schema } from '../../schema/model.js'
import { mistake } from '../../schema/names.js'
import type { MuxOptions } from '../contract/options.js'
import { type ActionRoute, type RequestLine, resolve, type Target } from '../contract/resolver.js'
import type {
  AnyAction,
  AnyAssign,
  AnyHook,
  AnyMiddleware,
  AnyPolicy,
  AnyRelationshipHandler,
  AnyResourceHandler,
} from '../contract/untyped.js'
import { actionEndpoints, checkActionRules, hasRule } from './actions.js'
import { overlapsType } from './check-names.js'
import { checkMuxOptions } from './check-options.js'
import { type Endpoint, endpointsOf, type Settings } from './endpoints.js'
import { checkStamp, checkStoredStamps, typesReachingSoftDelete, withDeleteByUpdate } from './soft-deletes.js'
import { Storage } from './storage.js'
import { Watchers } from './watchers.js'

/** Answers a GET outside JSON:API, as the docs page does. `undefined` leaves the request to the router. */
export type PageHandler = (request: JsonApiRequest) => Awaitable<Reply | undefined>

/** All that the mux knows about one type. */
export interface Entry {
  handler: AnyResourceHandler | undefined
  endpoints: readonly Endpoint[]
  /** The mux's middleware, then the type's own. */
  middleware: readonly AnyMiddleware[]
  readonly ownMiddleware: AnyMiddleware[]
  readonly policy: AnyPolicy | undefined
  readonly where: unknown
}

/** What a mux holds between requests. */
export class Registry {
  readonly limits: Limits
  readonly negotiation: NegotiationOptions
  readonly operationsPath: string | undefined
  readonly seal: CursorSeal | undefined
  /** A default sort may have a key that some caller cannot read, so the parsed query depends on the caller. */
  readonly hidesSortKeys: boolean
  readonly storage: Storage
  readonly watchers: Watchers
  /** Empty unless some type has `softDelete`. */
  readonly reachingSoftDelete: ReadonlySet<ResourceType>
  readonly actions: ActionRoute[] = []
  readonly pages = new Map<string, PageHandler>()
  private readonly settings: Settings
  private readonly entries = new Map<string, Entry>()
  private readonly shared: AnyMiddleware[] = []
  private styles: ((base: string) => LinkStyle) | undefined

  constructor(
    readonly schema: Schema,
    readonly options: MuxOptions,
  ) {
    checkMuxOptions(schema, options)
    const { operations, extensions = [], profiles = [], lenient } = options
    this.limits = withDefaults(options.limits)
    this.seal = options.cursorSecret ? new CursorSeal([options.cursorSecret].flat()) : undefined
    this.settings = { schema, limits: this.limits, parsers: options.parsers ?? {}, opensSealedCursors: !!this.seal }
    this.operationsPath = operations === true ? '/operations' : operations || undefined
    if (this.operationsPath && overlapsType(schema, this.operationsPath))
      mistake('ResourceMux', `a type has the URL ${this.operationsPath}. Give the operations option another path.`)
    this.negotiation = {
      extensions: operations ? [ATOMIC_EXTENSION, ...extensions] : extensions,
      profiles: [CURSOR_PROFILE, ...profiles],
      lenient,
    }
    const policies = new Map(Object.entries((options.policies ?? {}) as Record<string, AnyPolicy>))
    this.storage = new Storage(schema, policies)
    this.watchers = new Watchers(schema, this.storage)
    for (const type of schema.types.values()) checkStamp(type)
    this.reachingSoftDelete = typesReachingSoftDelete(schema)
    this.hidesSortKeys =
      [...policies.values()].some(({ fields }) => fields) &&
      [...schema.types.values()].some(({ options }) => options.sort)
    for (const name of schema.types.keys()) {
      const policy = policies.get(name)
      const builders = policy && where(schema, name)
      this.entries.set(name, {
        handler: undefined,
        endpoints: [],
        middleware: [],
        ownMiddleware: [],
        policy,
        where: builders,
      })
    }
  }

  entry(type: ResourceType): Entry {
    return this.entries.get(type.name) as Entry
  }

  loadOf({ parent, name }: Relationship): AnyRelationshipHandler['load'] {
    return this.entry(parent).handler?.relationships?.[name]?.load
  }

  register(typeName: string, handler: AnyResourceHandler): void {
    const type = this.schema.type(typeName)
    const entry = this.entry(type)
    if (entry.handler) mistake(`The type ${typeName}`, 'it already has handlers. Merge them into one object.')
    const endpoints = endpointsOf(this.settings, type, withDeleteByUpdate(this.schema, type, handler))
    if (handler.recheck && !(this.options.transaction && (handler.find ?? handler.get)))
      mistake(`The handler of ${typeName}`, "recheck needs a find or a get, and the mux's transaction option.")
    const actions = Object.entries(handler.actions ?? {}).flatMap(([name, action]) =>
      action ? [actionEndpoints(this.settings, type, name, action)] : [],
    )
    if (entry.policy) checkActionRules(type, entry.policy, handler, [...entry.endpoints, ...actions.flat()])
    this.addActions(type, actions)
    Object.assign(entry, { handler, endpoints: [...endpoints, ...entry.endpoints] })
    this.storage.register(type, handler)
    checkStoredStamps(this.storage, type)
    this.watchers.check(type, handler)
    // Which links exist depends on the handlers.
    this.styles = undefined
  }

  registerAction(typeName: string, name: string, action: AnyAction): void {
    const type = this.schema.type(typeName)
    const { policy } = this.entry(type)
    const endpoints = actionEndpoints(this.settings, type, name, action)
    // More actions may follow, so a rule with a misspelt name cannot be noticed. It must not leave a GET open.
    if (policy && !hasRule(policy, name))
      mistake(`The action ${typeName}.${name}`, `the policy needs a rule in actions.${name}.`)
    this.addActions(type, [endpoints])
  }

  /** Each list has the endpoints of one action, which differ in their method. */
  private addActions(type: ResourceType, actions: readonly (readonly Endpoint[])[]): void {
    const entry = this.entry(type)
    for (const endpoints of actions) {
      const { action, intent, path } = endpoints[0] as Endpoint
      const [name, on] = [action?.name as string, intent === 'resourceAction' ? 'resource' : 'collection'] as const
      if (entry.endpoints.some((one) => one.action && one.path === path))
        mistake(`The action ${type.name}.${name}`, `another action has the URL ${path}. One can have several methods.`)
      this.actions.push({ type: type.name, name, on, methods: endpoints.map(({ method }) => method) })
      entry.endpoints = [...entry.endpoints, ...endpoints]
    }
  }

  use(typeName: string | undefined, middleware: AnyMiddleware): void {
    if (typeof middleware !== 'function')
      mistake('ResourceMux.use', 'middleware must be a function of (context, next).')
    const list = typeName === undefined ? this.shared : this.entry(this.schema.type(typeName)).ownMiddleware
    list.push(middleware)
    for (const entry of this.entries.values()) entry.middleware = [...this.shared, ...entry.ownMiddleware]
  }

  onChange(typeName: string | undefined, hook: AnyHook): void {
    if (!this.options.transaction)
      mistake('ResourceMux.onChange', "a hook can refuse a write, so it needs the mux's transaction option.")
    for (const type of typeName === undefined ? this.schema.types.values() : [this.schema.type(typeName)]) {
      this.watchers.addHook(type, hook)
      this.watchers.check(type, this.entry(type).handler)
    }
  }

  assignOnUpdate(typeName: string, assign: AnyAssign): void {
    const type = this.schema.type(typeName)
    this.watchers.addAssign(type, assign)
    this.watchers.check(type, this.entry(type).handler)
  }

  /** Whether rows may be hidden from a call to this endpoint, by a policy or by soft delete. */
  hidesRows({ type, returns }: Endpoint): boolean {
    const reaching = this.reachingSoftDelete
    if (this.options.policies) return true
    return reaching.size > 0 && (reaching.has(type) || returns.some((one) => reaching.has(one)))
  }

  private readonly builtIn = (line: RequestLine): Target | undefined =>
    resolve(this.schema, line, this.actions) ??
    (this.options.lenient && line.method === 'PUT'
      ? resolve(this.schema, { ...line, method: 'PATCH' }, this.actions)
      : undefined)

  resolve(method: string, path: string): Target | undefined {
    const { resolver } = this.options
    return resolver ? resolver({ method, path }, this.builtIn) : this.builtIn({ method, path })
  }

  endpoint({ intent, type, relationship, action }: Target, method?: string): Endpoint | undefined {
    for (const one of this.entries.get(type)?.endpoints ?? []) {
      if (one.intent !== intent || one.relationship?.name !== relationship || one.action?.name !== action) continue
      if (!action || one.method === method) return one
    }
    return undefined
  }

  endpoints(): Endpoint[] {
    return [...this.entries.values()].flatMap(({ endpoints }) => endpoints)
  }

  linkStyle(base: string): LinkStyle {
    this.styles ??= linkStyles({
      builder: this.options.linkBuilder,
      serves: (kind, type, relationship) => {
        const intent = kind === 'resource' ? 'get' : kind === 'related' ? kind : 'getRelationship'
        return !!this.endpoint({ intent, type: type.name, relationship: relationship?.name })
      },
    })
    return this.styles(base)
  }
}
