import { repoint, withoutDataPointers } from '../../document/problems.js'
import { cannotCheck } from '../../http/entity-tags.js'
import { ATOMIC_EXTENSION, formatMediaType } from '../../http/media-type.js'
import type { Reply } from '../../http/message.js'
import { checkContentType, unsupportedMediaType } from '../../http/negotiate.js'
import { readParameters, refuser } from '../../query/parameters.js'
import { familyOf } from '../../query/parse-query.js'
import { toJson } from '../../schema/wire-values.js'
import type { Exchange } from '../call/exchange.js'
import { toError } from '../call/failures.js'
import { finishedBody } from '../call/finish-document.js'
import { baseHeaders } from '../call/headers.js'
import { transact } from '../call/transaction.js'
import { preconditionIn } from '../guard/preconditions.js'
import { Batch } from './batch.js'
import { OPERATIONS, readOperations } from './operations-document.js'
import { documentOf, negotiateHeaders } from './read-request.js'
import { checkResponse, contentType } from './reply.js'

/** Answers `POST /operations`. */
export async function replyToOperations(exchange: Exchange): Promise<Reply> {
  const { registry, request } = exchange
  const { options } = registry
  if (
    !checkContentType(request.headers['content-type'], true, registry.negotiation).extensions.includes(ATOMIC_EXTENSION)
  )
    throw unsupportedMediaType(`Atomic operations must be sent as ${formatMediaType([ATOMIC_EXTENSION], [])}.`)
  negotiateHeaders(exchange, undefined)
  if (exchange.needsState) exchange.state = await options.state?.(request)
  if (preconditionIn(request.headers) === 'If-Match') throw cannotCheck('If-Match', 'a batch has no single resource')
  exchange.parameters = readParameters(exchange.queryString)
  for (const parameter of exchange.parameters) {
    if (!['custom', 'fields'].includes(familyOf(parameter)))
      refuser('unsupported_query', parameter[0])('Of the standard query parameters, operations take only fields.')
  }
  const operations = readOperations(await documentOf(exchange), registry.limits, options)

  let running: number | undefined
  let answered = false
  try {
    return await transact(exchange, async () => {
      const results = await new Batch(exchange, (index) => {
        // A transaction that times out does not wait for its work.
        if (answered) throw new Error('The batch has failed already.')
        running = index
      }).run(operations)
      running = undefined
      const jsonapi = options.jsonapi ? `,"jsonapi":${toJson(options.jsonapi)}` : ''
      const body = `{"atomic:results":[${results.join(',')}]${jsonapi}}`
      if (options.validateResponses) checkResponse(body, false)
      return {
        status: 200,
        headers: baseHeaders(contentType(exchange, true, false)),
        body: finishedBody(exchange, body, 200),
      }
    })
  } catch (thrown) {
    // A constraint that is checked at the commit does not say which operation broke it.
    if (running === undefined) throw withoutDataPointers(thrown)
    // The pointer is added outside the transaction, since a store's `transaction` may turn an exception into an error.
    throw repoint(toError(registry, thrown), (pointer = '') => `${OPERATIONS}/${running}${pointer}`)
  } finally {
    answered = true
  }
}
