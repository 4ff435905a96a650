import { append } from '../schema/groups.js'
import { linksTo, onDeleteOf, otherSide } from '../schema/link-rules.js'
import type { Relationship, Schema } from '../schema/model.js'
import { keyOfRef, type Ref, type Row, refsOf, type Tables } from './memory-tables.js'

/** A row that stays, and loses a member that goes. */
export interface Loss {
  readonly holder: Ref
  readonly relationship: Relationship
  readonly gone: Ref
}

/** Works out what a delete takes with it, and which links it ends. Gives `undefined` if a link forbids it. */
export function planDelete(schema: Schema, tables: Tables, first: Ref): { doomed: Ref[]; losses: Loss[] } | undefined {
  const holdersOf = holderFinder(tables)
  // Iterating a map also visits what is added meanwhile, and visits each key once, so chains and cycles both end.
  const doomed = new Map([[keyOfRef(first), first]])
  const losses: Loss[] = []
  for (const gone of doomed.values()) {
    for (const relationship of linksTo(schema, gone.type)) {
      for (const holder of holdersOf(relationship, gone)) {
        if (onDeleteOf(relationship) === 'cascade') doomed.set(keyOfRef(holder), holder)
        else losses.push({ holder, relationship, gone })
      }
    }
    for (const own of gone.type.relationships.filter(({ owner }) => !owner)) {
      for (const holder of refsOf(tables.get(gone.type, gone.id) as Row, own)) {
        const relationship = otherSide(own, holder.type)
        if (relationship) losses.push({ holder, relationship, gone })
      }
    }
  }
  const remaining = losses.filter(({ holder }) => !doomed.has(keyOfRef(holder)))
  if (remaining.some(({ relationship }) => !relationship.owner && onDeleteOf(relationship) === 'restrict'))
    return undefined
  return { doomed: [...doomed.values()], losses: remaining }
}

/** Makes the function that gives the rows which link to a row. A link with no mirror costs one pass over its table. */
function holderFinder(tables: Tables): (relationship: Relationship, target: Ref) => readonly Ref[] {
  const indexes = new Map<Relationship, Map<string, Ref[]>>()
  return (relationship, target) => {
    const mirror = otherSide(relationship, target.type)
    if (mirror) return refsOf(tables.get(target.type, target.id) as Row, mirror)
    let index = indexes.get(relationship)
    if (!index) {
      index = new Map()
      indexes.set(relationship, index)
      for (const row of tables.all(relationship.parent))
        for (const ref of refsOf(row, relationship))
          append(index, keyOfRef(ref), { type: relationship.parent, id: row.id })
    }
    return index.get(keyOfRef(target)) ?? []
  }
}
