import { alreadyRead } from '../../http/body.js'
import { isForm, parseForm } from '../../http/form.js'
import { parseJson } from '../../http/json.js'
import { covers, MEDIA_TYPE, type MediaType, parseMediaType } from '../../http/media-type.js'
import { unsupportedMediaType } from '../../http/negotiate.js'
import { inputInForm, inputInMeta, validateInput } from '../../input/action-input.js'
import { metaOf, objectAt } from '../../input/request-document.js'
import { quote } from '../../schema/names.js'
import { NO_INPUT, type Received } from '../call/call.js'
import type { Exchange } from '../call/exchange.js'
import type { ActionOptions } from '../contract/handlers.js'
import { bodyOf, checkDocumentType } from './read-body.js'

const JSON_TYPE = 'application/json'

/** How an action reads a body of some media type. Without a validator, JSON and forms are uploads like any other. */
function formatOf({ input, accepts = [] }: ActionOptions, essence: string): 'json' | 'form' | 'upload' | 'document' {
  if (input && essence === JSON_TYPE) return 'json'
  if (essence === MEDIA_TYPE || !accepts.some((range) => covers(range.toLowerCase(), essence))) return 'document'
  return input && isForm(essence) ? 'form' : 'upload'
}

function checkCharset({ parameters }: MediaType): void {
  const [, charset] = parameters.find(([name]) => name === 'charset') ?? []
  if (charset !== undefined && !/^utf-?8$/i.test(charset))
    throw unsupportedMediaType(`The charset ${quote(charset)} is not supported. Send the body as UTF-8.`)
}

/** Reads the body of an action, if it has one, and runs the action's validator. */
export async function receiveAction(exchange: Exchange, action: ActionOptions): Promise<Received> {
  const { input: validator, accepts = [], bodyBytes = exchange.registry.limits.bodyBytes } = action
  const limits = { ...exchange.registry.limits, bodyBytes }
  const contentType = exchange.request.headers['content-type'] ?? ''
  const type = parseMediaType(contentType) ?? { essence: '', parameters: [] }
  const format = formatOf(action, type.essence)
  const check = () => {
    if (format === 'json' || format === 'form') checkCharset(type)
    if (format !== 'document') return
    const others = new Set(validator ? [...accepts, JSON_TYPE] : accepts)
    if (others.size && type.essence !== MEDIA_TYPE)
      throw unsupportedMediaType(`The body must be one of: ${[...others, MEDIA_TYPE].join(', ')}.`)
    checkDocumentType(exchange)
  }
  const body = await bodyOf(exchange, check, limits)

  const validated = async (given: unknown, base = '') => ({
    ...NO_INPUT,
    input: validator && (await validateInput(validator, given, base, limits)),
  })
  if (!body) return validated(undefined)
  if (format === 'json') return validated(parseJson(body, limits))
  if (format === 'form' && validator)
    return validated(inputInForm(validator, await parseForm(body, type.essence, contentType), limits))
  if (format === 'upload') {
    if (!(body instanceof Uint8Array)) throw alreadyRead()
    return { ...(await validated(undefined)), body }
  }
  const document = objectAt(parseJson(body, limits), '', 'The document')
  if (!validator) return { ...NO_INPUT, input: document, meta: metaOf(document, '') }
  const meta = inputInMeta(document)
  return { ...(await validated(meta, '/meta')), meta }
}
