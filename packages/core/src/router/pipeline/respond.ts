import { withoutDataPointers } from '../../document/problems.js'
import { type Awaitable, andThen, type Reply } from '../../http/message.js'
import { Call, NO_INPUT } from '../call/call.js'
import type { Exchange } from '../call/exchange.js'
import { errorReply, report, toError } from '../call/failures.js'
import { withOpenToken } from '../call/page-tokens.js'
import { runAfterCommit, transact } from '../call/transaction.js'
import type { Target } from '../contract/resolver.js'
import { render } from '../render/render.js'
import type { Endpoint } from '../setup/endpoints.js'
import { listCollections } from './collections.js'
import { dispatch } from './dispatch.js'
import { replyToOperations } from './operations.js'
import { idIn, negotiateHeaders, queryOf, receive } from './read-request.js'
import { toReply } from './reply.js'
import { inPlaceOfTransaction } from './short-cuts.js'
import { allowing, unrouted } from './unrouted.js'

/** The steps of a request, in order. */
async function serve(exchange: Exchange, endpoint: Endpoint, target: Target): Promise<Reply> {
  const writes = endpoint.method !== 'GET'
  negotiateHeaders(exchange, endpoint.action?.produces)
  if (exchange.needsState) exchange.state = await exchange.registry.options.state?.(exchange.request)
  const id = idIn(endpoint, target.id)
  const parsed = queryOf(exchange, endpoint)
  const query = parsed.page.token === undefined ? parsed : await withOpenToken(exchange, endpoint, id, parsed)
  // The body is read before the transaction opens, so that a slow client holds no lock.
  const received = writes ? await receive(exchange, endpoint, target) : NO_INPUT

  const newCall = () => new Call(exchange, endpoint, id, query, received, 'request')
  const call = newCall()
  if (!writes) return answer(call)
  exchange.transaction = inPlaceOfTransaction(call)
  const write = () => (exchange.transaction ? answer(call) : transact(exchange, async () => answer(newCall())))
  if (!endpoint.action?.input || 'data' in Object(received.input)) return write()
  try {
    return await write()
  } catch (thrown) {
    throw withoutDataPointers(thrown)
  }
}

const answer = (call: Call): Awaitable<Reply> =>
  andThen(dispatch(call), (response) =>
    andThen(render(call, response), (rendered) => toReply(call, response, rendered)),
  )

/** Takes a request all the way to its reply, and never rejects. */
export async function respond(exchange: Exchange): Promise<Reply | undefined> {
  const { registry, request, path } = exchange
  const { onResponse } = registry.options
  const start = onResponse ? performance.now() : 0
  const method = request.method === 'HEAD' ? 'GET' : request.method
  let reply: Reply | undefined
  try {
    const page = registry.pages.size && method === 'GET' ? registry.pages.get(`/${path.split('/', 2)[1]}`) : undefined
    reply = page && (await page(request))
    if (reply) exchange.route = `/${path.split('/', 2)[1]}`
    else reply = await route(exchange, method)
    if (exchange.afterCommit && reply && reply.status < 400) void runAfterCommit(exchange)
  } catch (thrown) {
    reply = errorReply(exchange, toError(registry, thrown))
  }
  if (reply && onResponse) {
    const { status } = reply
    const tell = async () =>
      onResponse({ request, route: exchange.route, status, milliseconds: performance.now() - start })
    tell().catch((error: unknown) => report(exchange, error))
  }
  return reply && request.method === 'HEAD' ? withoutBody(reply) : reply
}

/** Finds what answers a method and a path: the list of collections, atomic operations, an endpoint, or nothing. */
function route(exchange: Exchange, method: string): Awaitable<Reply | undefined> {
  const { registry, path } = exchange
  const { operationsPath } = registry
  if (registry.options.index && (path === '/' || path === '')) {
    exchange.route = '/'
    return method === 'GET' ? listCollections(exchange) : allowing(['GET'], method)
  }
  if (operationsPath && (path === operationsPath || path === `${operationsPath}/`)) {
    exchange.route = operationsPath
    return method === 'POST' ? replyToOperations(exchange) : allowing(['POST'], method)
  }
  const target = registry.resolve(method, path)
  const endpoint = target && registry.endpoint(target, method)
  if (!target || !endpoint) return unrouted(registry, method, path, target)
  exchange.route = endpoint.path
  return serve(exchange, endpoint, target)
}

export function withoutBody({ status, headers, body }: Reply): Reply {
  if (body instanceof ReadableStream) body.cancel().catch(() => undefined)
  const length =
    typeof body === 'string'
      ? new TextEncoder().encode(body).length
      : body instanceof Uint8Array
        ? body.length
        : undefined
  return {
    status,
    headers: length === undefined ? headers : { ...headers, 'content-length': `${length}` },
    body: undefined,
  }
}
