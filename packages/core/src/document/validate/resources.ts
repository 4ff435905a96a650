import { quote } from '../../schema/names.js'
import { isObject } from '../../schema/values.js'
import { pointerTo } from '../problems.js'
import { type Checker, type JsonObject, kindOf } from './checker.js'
import { checkLinks, PAGING_LINKS } from './links.js'

/** What the place of a resource object asks of it. */
export interface PlaceRules {
  /** It comes from a client, so each of its relationships needs `data`. */
  readonly request?: boolean
  /** It is yet to be created, so it needs neither `id` nor `lid`. */
  readonly isNew?: boolean
  /** A `lid` can stand for an `id`. */
  readonly lids?: boolean
}

const IDENTIFIER_MEMBERS = ['type', 'id', 'lid', 'meta']
const RESOURCE_MEMBERS = [...IDENTIFIER_MEMBERS, 'attributes', 'relationships', 'links']
const RELATIONSHIP_LINKS = ['self', 'related', ...PAGING_LINKS]

export function checkIdentity(check: Checker, object: JsonObject, at: string, what: string, place: PlaceRules): void {
  check.require(object, at, what, 'type')
  if (!place.isNew) check.require(object, at, what, ...(place.lids ? ['id', 'lid'] : ['id']))
  check.strings(object, at, 'type', 'id', 'lid')
  if (typeof object.type === 'string') check.name(object.type, `${at}/type`)
}

export function checkResource(check: Checker, resource: unknown, at: string, place: PlaceRules): void {
  if (!check.isObject(resource, at, 'A resource')) return
  check.closed(resource, at, 'A resource', RESOURCE_MEMBERS)
  checkIdentity(check, resource, at, 'A resource', place)
  checkLinks(check, resource, at)
  check.meta(resource, at)

  const taken = new Set(['type', 'id'])
  for (const part of ['attributes', 'relationships']) {
    for (const name of check.open(resource[part], `${at}/${part}`, part)) {
      const fieldAt = pointerTo(at, part, name)
      if (taken.has(name))
        check.report(fieldAt, `The name ${quote(name)} is taken: type, id and all fields share one set of names.`)
      taken.add(name)
      if (part === 'relationships') checkRelationship(check, (resource[part] as JsonObject)[name], fieldAt, place)
    }
  }
}

function checkRelationship(check: Checker, relationship: unknown, at: string, place: PlaceRules): void {
  if (!check.isObject(relationship, at, 'A relationship')) return
  const { data, links, meta } = relationship
  check.closed(relationship, at, 'A relationship', ['data', 'links', 'meta'])
  checkLinks(
    check,
    relationship,
    at,
    data === undefined || Array.isArray(data) ? RELATIONSHIP_LINKS : ['self', 'related'],
  )
  check.meta(relationship, at)
  if (data !== undefined) checkLinkage(check, data, `${at}/data`, place)
  else if (place.request) check.require(relationship, at, 'A relationship in a request', 'data')
  else if (meta === undefined && !check.hasExtensionMember(relationship)) {
    check.require(relationship, at, 'A relationship', 'data', 'links', 'meta')
    if (isObject(links) && !check.hasExtensionMember(links))
      check.require(links, `${at}/links`, 'The links of a relationship with no data', 'self', 'related')
  }
}

export function checkLinkage(check: Checker, data: unknown, at: string, { lids = false }: PlaceRules): void {
  const checkIdentifier = (identifier: unknown, identifierAt: string) => {
    if (!check.isObject(identifier, identifierAt, 'An identifier')) return
    check.closed(identifier, identifierAt, 'An identifier', IDENTIFIER_MEMBERS)
    checkIdentity(check, identifier, identifierAt, 'An identifier', { lids })
    check.meta(identifier, identifierAt)
  }
  if (Array.isArray(data)) check.each(data, at, 'Linkage', checkIdentifier)
  else if (isObject(data)) checkIdentifier(data, at)
  else if (data !== null) check.report(at, `Linkage must be an identifier, an array or null. It is ${kindOf(data)}.`)
}

/** Checks the primary data of a response. An identifier passes as a resource with no fields. */
export function checkPrimaryData(check: Checker, data: unknown, at: string): void {
  if (Array.isArray(data)) check.each(data, at, 'data', (one, oneAt) => checkResource(check, one, oneAt, {}))
  else if (isObject(data)) checkResource(check, data, at, {})
  else if (data !== null && data !== undefined)
    check.report(at, `data must be a resource, an array or null. It is ${kindOf(data)}.`)
}
