/** Appends an item to the list that a map holds for a key, and starts that list if there is none. */
export function append<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key)
  if (group) group.push(item)
  else groups.set(key, [item])
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  // Items mostly come in runs of one key, which need only one look into the map.
  let lastKey: Key | undefined
  let group: Item[] | undefined
  for (const item of items) {
    const key = keyOf(item)
    if (!group || key !== lastKey) {
      lastKey = key
      group = groups.get(key) ?? []
      groups.set(key, group)
    }
    group.push(item)
  }
  return groups
}
