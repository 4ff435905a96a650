import type { LinkStyle } from '../../document/links.js'
import { type Awaitable, escapeUrl, type JsonApiRequest } from '../../http/message.js'
import { type Negotiated, PLAIN } from '../../http/negotiate.js'
import type { JsonApiResponse } from '../../http/response.js'
import type { Parameter } from '../../query/query.js'
import type { BaseContext } from '../contract/context.js'
import type { Registry } from '../setup/registry.js'
import { Access } from './access.js'

const NO_PARAMETERS: readonly Parameter[] = []
const PLAIN_URL = /^[\w/?=&,.-]*$/

const escaped = (url: string) => (PLAIN_URL.test(url) ? url : escapeUrl(url))

/** One HTTP request, on its way through the mux. With atomic operations it has many calls. */
export class Exchange {
  /** Below the mount, and safe to put in a link. */
  readonly path: string
  readonly queryString: string
  route: string | undefined = undefined
  parameters = NO_PARAMETERS
  negotiated: Negotiated = PLAIN
  state: unknown
  /** Whether `state` is yet to be built by the mux's option. */
  readonly needsState: boolean
  transaction: unknown = undefined
  afterCommit: (() => Awaitable<unknown>)[] | undefined = undefined
  /** What middleware made of an unexpected exception. The exception is thrown on, and this keeps the added headers. */
  failedResponse: JsonApiResponse | undefined = undefined
  /** What the request has used of the limits `loadedLinks` and `responseBytes`. */
  linksLoaded = 0
  bytesWritten = 0
  private rules: Access | undefined = undefined

  constructor(
    readonly registry: Registry,
    readonly request: JsonApiRequest,
    given?: { readonly state: unknown },
  ) {
    this.state = given?.state
    this.needsState = given === undefined && !!registry.options.state
    const url = escaped(request.url)
    const mark = url.indexOf('?')
    this.path = mark < 0 ? url : url.slice(0, mark)
    this.queryString = mark < 0 ? '' : url.slice(mark + 1)
  }

  /** The policies, worked out for the caller. `undefined` if the mux has none, and no type has `softDelete`. */
  get access(): Access | undefined {
    const { registry } = this
    if (registry.options.policies || registry.reachingSoftDelete.size) this.rules ??= new Access(registry, this.state)
    return this.rules
  }

  /** The same request, as it is inside a transaction that is nested in its own. */
  within(transaction: unknown): Exchange {
    return Object.create(this, { transaction: { value: transaction } })
  }

  /** Has the rules run anew, since middleware or an earlier operation may change `state`. */
  forgetAccess(): void {
    this.rules = undefined
  }

  get mount(): string {
    const mount = escaped(this.request.mount)
    // A mount with a parameter comes from the client, and a link that starts with two slashes would name a host.
    return mount.startsWith('//') ? mount.replace(/^\/+/, '/') : mount
  }

  linkStyle(): LinkStyle {
    const { baseUrl } = this.registry.options
    return this.registry.linkStyle(typeof baseUrl === 'function' ? baseUrl(this.request) : (baseUrl ?? this.mount))
  }

  /** Makes the context of a `load`, a `find` or a `validate`. */
  contextWith<Own extends object>(own: Own): BaseContext & Own {
    const { request, state, transaction } = this
    return withSignal({ state, transaction, request, headers: request.headers, ...own })
  }
}

// A signal is costly to make and few handlers use one, so it is a getter. The getter is the context's own property, so
// that a spread copies it. All contexts share one function, since V8 keeps a getter that is made for each context, and
// with it the whole request, until a full garbage collection.
const SIGNAL: PropertyDescriptor = {
  enumerable: true,
  get(this: BaseContext) {
    return this.request.signal
  },
}

export const withSignal = <Context extends Pick<BaseContext, 'request'>>(context: Context) =>
  Object.defineProperty(context, 'signal', SIGNAL) as Context & Pick<BaseContext, 'signal'>
