import { isObject } from '../../schema/values.js'
import { couldBeIdentifier } from '../identifiers.js'
import type { Checker, JsonObject } from './checker.js'

interface Entry {
  readonly object: JsonObject
  readonly at: string
  readonly key: string
}

/** Checks that each resource comes once, and if asked, that each included one is linked to the primary data. */
export function checkCompound(check: Checker, { data, included }: JsonObject, fullLinkage: boolean): void {
  const primary = entriesOf(data, '/data')
  const others = Array.isArray(included) ? entriesOf(included, '/included') : []
  const identifiersOnly = primary.every(({ object }) => couldBeIdentifier(object))
  const resources = new Map<string, Entry>()
  for (const entry of identifiersOnly ? others : [...primary, ...others]) {
    const first = resources.get(entry.key)
    if (first) check.report(entry.at, `A resource may come only once, and ${entry.key} is also at ${first.at}.`)
    else resources.set(entry.key, entry)
  }
  if (!fullLinkage) return

  const reached = new Set(primary.map(({ key }) => key))
  for (const key of reached) {
    const relationships = resources.get(key)?.object.relationships
    for (const [name, relationship] of isObject(relationships) ? Object.entries(relationships) : []) {
      if (name.startsWith('@') || !isObject(relationship)) continue
      for (const member of entriesOf(relationship.data, '')) reached.add(member.key)
    }
  }
  for (const { key, at } of others)
    if (!reached.has(key)) check.report(at, `No chain of relationships leads from the primary data to ${key}.`)
}

function entriesOf(data: unknown, at: string): Entry[] {
  return (Array.isArray(data) ? data : [data]).flatMap((object: unknown, index) => {
    if (!isObject(object) || typeof object.type !== 'string') return []
    const { type, id, lid } = object
    const name = typeof id === 'string' ? JSON.stringify(id) : typeof lid === 'string' && `lid ${JSON.stringify(lid)}`
    return name
      ? { object, at: Array.isArray(data) ? `${at}/${index}` : at, key: `${JSON.stringify(type)} ${name}` }
      : []
  })
}
