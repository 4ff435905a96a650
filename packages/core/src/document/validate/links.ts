import { quote } from '../../schema/names.js'
import { isObject } from '../../schema/values.js'
import { pointerTo } from '../problems.js'
import { type Checker, type JsonObject, kindOf } from './checker.js'

export const PAGING_LINKS = ['first', 'last', 'prev', 'next']

const LINK_MEMBERS = ['href', 'rel', 'describedby', 'title', 'type', 'hreflang', 'meta']
// Square brackets pass anywhere: the specification's own examples leave them bare in a query.
const NOT_IN_URI = /[^\w.~:/?#[\]@!$&'()*+,;=%-]|%(?![\da-f]{2})/i
const SCHEME = /^[a-z][a-z\d+.-]*:/i
const REGISTERED_RELATION = /^[a-z][a-z\d.-]*$/i
const NOT_IN_LANGUAGE_TAG = /^(?![a-z]{1,8}(?:-|$))|[^a-z\d-]|-(?![a-z\d]{1,8}(?:-|$))/i

export const isUri = (value: unknown): boolean =>
  typeof value === 'string' && SCHEME.test(value) && !NOT_IN_URI.test(value)

export function checkUriReference(check: Checker, value: unknown, at: string): void {
  if (typeof value === 'string' && NOT_IN_URI.test(value))
    check.report(at, `${quote(value)} is not a URI reference. Percent-encode spaces and other special characters.`)
}

/** Checks the `links` of an object. With no `allowed`, a link may have any legal name. */
export function checkLinks(check: Checker, parent: JsonObject, parentAt: string, allowed?: readonly string[]): void {
  const at = `${parentAt}/links`
  for (const name of check.open(parent.links, at, 'links')) {
    const linkAt = pointerTo(at, name)
    if (allowed && !allowed.includes(name))
      check.report(linkAt, `These links cannot have ${quote(name)}. They may have: ${allowed.join(', ')}.`)
    checkLink(check, (parent.links as JsonObject)[name], linkAt)
  }
}

/** A loop, since `describedby` lets links nest to any depth. */
function checkLink(check: Checker, first: unknown, firstAt: string): void {
  const seen = new Set<unknown>()
  let [link, at] = [first, firstAt]
  for (; isObject(link) && !seen.has(link); link = link.describedby, at += '/describedby') {
    seen.add(link)
    checkLinkObject(check, link, at)
  }
  if (typeof link === 'string') checkUriReference(check, link, at)
  else if (seen.has(link)) check.report(at, 'A link cannot contain itself.')
  else if (link !== null && link !== undefined)
    check.report(at, `A link must be a string, a link object or null. It is ${kindOf(link)}.`)
}

function checkLinkObject(check: Checker, link: JsonObject, at: string): void {
  const { rel, hreflang } = link
  check.closed(link, at, 'A link object', LINK_MEMBERS)
  check.require(link, at, 'A link object', 'href')
  check.strings(link, at, 'href', 'rel', 'title', 'type')
  checkUriReference(check, link.href, `${at}/href`)
  check.meta(link, at)
  if (typeof rel === 'string' && !REGISTERED_RELATION.test(rel) && !isUri(rel))
    check.report(`${at}/rel`, `${quote(rel)} is not a link relation type. Use a name such as "alternate", or a URI.`)
  const checkTag = (tag: unknown, tagAt: string) => {
    if (typeof tag !== 'string' || NOT_IN_LANGUAGE_TAG.test(tag))
      check.report(tagAt, 'hreflang must be a language tag such as "en-GB", or an array of them.')
  }
  if (Array.isArray(hreflang)) check.each(hreflang, `${at}/hreflang`, 'hreflang', checkTag)
  else if (hreflang !== undefined) checkTag(hreflang, `${at}/hreflang`)
}
