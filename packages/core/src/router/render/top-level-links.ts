import { type LinkStyle, linkTo } from '../../document/links.js'
import { formatPage, joinParameters } from '../../query/format-query.js'
import type { Neighbours } from '../../query/page-links.js'
import type { Page } from '../../query/query.js'
import type { Link, Links } from '../../schema/definition.js'
import type { Id } from '../../schema/ids.js'
import type { Call } from '../call/call.js'

/** A parameter that says which page is meant, as opposed to `page[total]` and `page[comments][size]`. */
const PAGE_POSITION = /^page(\[(?!total])[^\]]*])?(\[\d*])?$/

/** The links of a read: `self` and the paging links, which keep the request's other parameters, and `related`. */
export function topLevelLinks(
  { exchange, endpoint, id }: Call,
  style: LinkStyle,
  neighbours: Neighbours | undefined,
): Links {
  const { type, relationship } = endpoint
  const { parameters } = exchange
  const url = style.base + exchange.path
  const links: Record<string, Link | undefined> = {
    self: parameters.length ? `${url}?${joinParameters(parameters)}` : url,
  }
  if (endpoint.linkage) links.related = linkTo(style, 'related', type, type.id.encode(id as Id), relationship)
  if (neighbours) {
    const others = joinParameters(parameters.filter(([name]) => !PAGE_POSITION.test(name)))
    const to = (page: Page | null) => page && `${url}?${others && `${others}&`}${joinParameters(formatPage(page))}`
    links.first = to(neighbours.first)
    links.prev = to(neighbours.prev)
    links.next = to(neighbours.next)
    links.last = to(neighbours.last)
  }
  return links
}
