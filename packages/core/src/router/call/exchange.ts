import type { LinkStyle } from '../../document/links.js'
import { type Awaitable, escapeUrl, type JsonApiRequest } from '../../http/message.js'
import { type Negotiated, PLAIN } from '../../http/negotiate.js'
import type { Parameter } from '../../query/query.js'
import type { BaseContext } from '../contract/context.js'
import type { Registry } from '../setup/registry.js'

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
  state: unknown = undefined
  transaction: unknown = undefined
  afterCommit: (() => Awaitable<unknown>)[] | undefined = undefined

  constructor(
    readonly registry: Registry,
    readonly request: JsonApiRequest,
  ) {
    const url = escaped(request.url)
    const mark = url.indexOf('?')
    this.path = mark < 0 ? url : url.slice(0, mark)
    this.queryString = mark < 0 ? '' : url.slice(mark + 1)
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

// A signal is costly to make and few handlers use one, so it is a getter; an own one, so that a spread keeps it. All
// contexts share the getter: one made for each would carry its whole request into the old generation of the heap.
const SIGNAL: PropertyDescriptor = {
  enumerable: true,
  get(this: BaseContext) {
    return this.request.signal
  },
}

export const withSignal = <Context extends Pick<BaseContext, 'request'>>(context: Context) =>
  Object.defineProperty(context, 'signal', SIGNAL) as Context & Pick<BaseContext, 'signal'>
