import type { Link } from 'jsonapi-kit'
import type { PageParameters } from './options.js'
import { parseUrl } from './url.js'

const PAGE = /^page\[(number|size|offset|limit|after|before|cursor|total)]$/

function parameterValue(name: string, text: string): unknown {
  const value = name === 'total' ? text === 'true' : /^(after|before|cursor)$/.test(name) ? text : Number(text)
  return `${value}` === text ? value : undefined
}

/** The parameters that lead to a `next` link: those of `page` if nothing else changes, and otherwise the link itself. */
export function nextPageOf(link: Link | undefined, asked: URL, from: URL): PageParameters | undefined {
  if (!link) return undefined
  const href = typeof link === 'string' ? link : link.href
  const url = parseUrl(href, from)
  if (!url) return { link: `${href}` }
  // A link may spell out the default sort, which applies anyway.
  const counts = (name: string) => !PAGE.test(name) && (name !== 'sort' || asked.searchParams.has(name))
  const rest = ({ origin, pathname, searchParams }: URL) =>
    JSON.stringify([origin, pathname, [...searchParams].filter(([name]) => counts(name)).sort()])
  const members = [...url.searchParams].flatMap(([parameter, text]) => {
    const name = PAGE.exec(parameter)?.[1]
    return name ? [[name, parameterValue(name, text)]] : []
  })
  const enough = members.length && members.every(([, value]) => value !== undefined) && rest(url) === rest(asked)
  return enough ? Object.fromEntries(members) : { link: url.href }
}
