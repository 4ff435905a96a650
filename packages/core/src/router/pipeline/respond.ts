import type { Awaitable, Reply } from '../../http/message.js'
import { Call, NO_INPUT } from '../call/call.js'
import type { Exchange } from '../call/exchange.js'
import { errorReply, report, toError } from '../call/failures.js'
import { runAfterCommit, transact } from '../call/transaction.js'
import type { Target } from '../contract/resolver.js'
import type { Endpoint } from '../setup/endpoints.js'
import { replyToOperations } from './operations.js'
import { actionInput, documentOf, inputOf, negotiateHeaders, queryOf, takesDocument } from './read-request.js'
import { replyTo } from './reply.js'
import { allowing, idIn, unrouted } from './unrouted.js'

/** Takes a request all the way to its reply, and never rejects. `hasState` says that `state` is not to be built. */
export async function respond(exchange: Exchange, hasState: boolean): Promise<Reply | undefined> {
  const { registry, request, path } = exchange
  const { onResponse, state } = registry.options
  const start = onResponse ? performance.now() : 0
  const method = request.method === 'HEAD' ? 'GET' : request.method
  let reply: Reply | undefined
  try {
    const page = registry.pages.size && method === 'GET' ? registry.pages.get(`/${path.split('/', 2)[1]}`) : undefined
    reply = page && (await page(request))
    if (reply) exchange.route = `/${path.split('/', 2)[1]}`
    else if (registry.operationsPath && (path === registry.operationsPath || path === `${registry.operationsPath}/`)) {
      exchange.route = registry.operationsPath
      reply = method === 'POST' ? await replyToOperations(exchange, hasState) : allowing(['POST'], method)
    } else {
      const target = registry.resolve(method, path)
      const endpoint = target && registry.endpoint(target, method)
      if (target && endpoint) {
        exchange.route = endpoint.path
        negotiateHeaders(exchange, endpoint.action?.produces)
        if (state && !hasState) exchange.state = await state(request)
        reply = await (endpoint.method === 'GET' ? read(exchange, endpoint, target) : write(exchange, endpoint, target))
      } else reply = unrouted(registry, method, path, target)
    }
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

function read(exchange: Exchange, endpoint: Endpoint, target: Target): Awaitable<Reply> {
  return replyTo(
    new Call(exchange, endpoint, idIn(endpoint, target.id), queryOf(exchange, endpoint), NO_INPUT, 'request'),
  )
}

/** The body is read and validated before the transaction opens, so that a slow client holds no lock. */
async function write(exchange: Exchange, endpoint: Endpoint, target: Target): Promise<Reply> {
  const [id, query] = [idIn(endpoint, target.id), queryOf(exchange, endpoint)]
  const sent = endpoint.action && (await actionInput(exchange, endpoint.action.accepts))
  const input =
    sent ?? (takesDocument(endpoint) ? await inputOf(exchange, endpoint, target, await documentOf(exchange)) : NO_INPUT)
  return transact(exchange, async () => {
    const call = new Call(exchange, endpoint, id, query, input, 'request')
    call.body = sent?.body
    return replyTo(call)
  })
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
