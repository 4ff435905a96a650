import { failure } from '../../document/problems.js'
import { resourceNotFound } from '../../document/store-errors.js'
import { parseJson } from '../../http/json.js'
import { parseMediaType } from '../../http/media-type.js'
import { allows, checkAccept, checkContentType, PLAIN } from '../../http/negotiate.js'
import {
  type Conversion,
  type Doubt,
  type InputRules,
  type ReadInput,
  readRelationship,
  readResource,
} from '../../input/input.js'
import { atRelationshipUrl } from '../../input/read-input.js'
import type { ReadingRules } from '../../input/request-document.js'
import { CURSOR_PROFILE } from '../../query/parse-page.js'
import type { Query } from '../../query/query.js'
import type { Id } from '../../schema/ids.js'
import type { Attribute } from '../../schema/model.js'
import { NO_INPUT, type Received } from '../call/call.js'
import type { Exchange } from '../call/exchange.js'
import { Restriction } from '../call/restrict.js'
import { originOf } from '../contract/origin.js'
import type { Target } from '../contract/resolver.js'
import type { Endpoint } from '../setup/endpoints.js'
import { parseCached, parseUncached } from '../setup/query-cache.js'
import { receiveAction } from './read-action.js'
import { bodyOf, checkDocumentType } from './read-body.js'
import { withoutRestore } from './read-restore.js'

export const takesDocument = ({ method, intent, action }: Endpoint): boolean =>
  !action && method !== 'GET' && intent !== 'delete'

/** Checks `Accept`, and `Content-Type` as far as that is possible before the body is read. */
export function negotiateHeaders(exchange: Exchange, produces: readonly string[] | undefined): void {
  const { headers } = exchange.request
  const { negotiation } = exchange.registry
  checkContentType(headers['content-type'], false, negotiation)
  const downloads = produces?.some((type) => allows(headers, parseMediaType(type)?.essence ?? type))
  exchange.negotiated = downloads ? PLAIN : checkAccept(headers.accept, negotiation)
}

/** Gives the application's id for the one in a URL. */
export function idIn({ type }: Endpoint, wireId: string | undefined): Id | undefined {
  const id = wireId === undefined ? undefined : type.id.decode(wireId)
  if (wireId !== undefined && id === undefined) throw resourceNotFound(type, wireId)
  return id
}

export function queryOf(exchange: Exchange, endpoint: Endpoint): Query {
  const { registry, queryString, negotiated } = exchange
  let { rules } = endpoint
  const access = registry.hidesSortKeys && exchange.access
  if (access) {
    const restriction = new Restriction(registry.schema, access)
    rules = { ...rules, readableKeys: (type, sort) => restriction.readableKeys(type, sort) }
  }
  const prefersCursor = negotiated !== PLAIN && negotiated.profiles.includes(CURSOR_PROFILE)
  const usual = rules === endpoint.rules && !prefersCursor && !registry.options.parsers
  const { parameters, query } = usual
    ? parseCached(rules, queryString)
    : parseUncached(rules, queryString, prefersCursor)
  exchange.parameters = parameters
  return query
}

export async function documentOf(exchange: Exchange): Promise<unknown> {
  const body = await bodyOf(exchange, () => checkDocumentType(exchange))
  if (!body) throw failure('invalid_document', 'This request needs a JSON:API document as its body.')
  return parseJson(body, exchange.registry.limits)
}

/** Reads and validates the body of a write. */
export async function receive(exchange: Exchange, endpoint: Endpoint, target: Target): Promise<Received> {
  if (endpoint.action) return receiveAction(exchange, endpoint.action)
  return takesDocument(endpoint) ? inputOf(exchange, endpoint, target, await documentOf(exchange)) : NO_INPUT
}

/** Turns the document of a write, or of an atomic operation, into input. */
export async function inputOf(
  { registry, access }: Exchange,
  { type, relationship, intent }: Endpoint,
  target: Target,
  given: unknown,
  resolveLid?: ReadingRules['resolveLid'],
): Promise<Received> {
  const { options, schema } = registry
  let doubts: Doubt[] = []
  let conversions: Conversion[] = []
  let restores = false
  const rules: InputRules = {
    isAssigned: access && (({ name }) => Object.hasOwn(access.assigned(type) ?? {}, name)),
    strict: options.strict,
    lenient: options.lenient,
    resolveLid,
    defer: schema.validateUnchanged === false ? (doubt) => doubts.push(doubt) : undefined,
    // Only a store promises that saving what was fetched changes nothing. Other handlers get what the validator made.
    converted: originOf(registry.entry(type).handler?.find) && ((conversion) => conversions.push(conversion)),
    maxErrors: registry.limits.errors,
    isReserved: (id) =>
      registry.actions.some(
        (one) => one.type === type.name && one.on === 'collection' && schema.wireName(one.name) === id,
      ),
    mayBeHidden: access && (({ targets }) => targets.some((one) => access.rows(one))),
  }
  const builtIn = async (document: unknown): Promise<ReadInput> => {
    doubts = []
    conversions = []
    const rest = intent === 'update' ? withoutRestore(type, document) : undefined
    restores = !!rest
    if (!relationship) return readResource(type, rest ?? document, target.id, rules)
    try {
      return readRelationship(relationship, document, intent === 'removeFromRelationship', rules)
    } catch (error) {
      throw atRelationshipUrl(error, relationship)
    }
  }
  const read = await (options.inputReader ? options.inputReader({ document: given, target }, builtIn) : builtIn(given))
  if (restores) return { ...read, restores, sent: new Set([(type.softDelete as Attribute).name]) }
  const received = doubts.length ? { ...read, doubts } : read
  return conversions.length ? { ...received, conversions } : received
}
