import { type Filter, leavesOf } from '../../query/filter.js'
import type { SortKey } from '../../query/query.js'
import type { ResourceType } from '../../schema/model.js'

/** The fields that hold these ones: for a computed attribute, those that it reads, and for a count, its relationship. */
export function storedFields(type: ResourceType, names: Iterable<string>): string[] {
  const stored = new Set<string>()
  for (const name of names) {
    const field = type.fields.get(name)
    if (field?.kind === 'relationship') stored.add(name)
    else if (field?.aggregate) stored.add(field.aggregate.relationship.name)
    else if (field && !field.writeOnly) for (const source of field.reads) stored.add(source)
  }
  return [...stored]
}

/** The fields of its own type that a filter and a sort read, `id` aside. */
export function fieldsRead(type: ResourceType, filter: Filter | undefined, sort: readonly SortKey[] = []): string[] {
  const filtered = leavesOf(filter).flatMap((leaf) => {
    if (leaf.op === 'named') return type.options.filters?.[leaf.name]?.reads ?? []
    return leaf.op === 'has' ? leaf.relationship : 'field' in leaf ? leaf.field : []
  })
  return [...filtered, ...sort.map(({ through, field }) => through[0]?.relationship ?? field)].filter(
    (name) => name !== 'id',
  )
}
