import type { Id } from '../schema/ids.js'
import type { Relationship, ResourceType } from '../schema/model.js'
import { keyOf } from '../schema/records.js'

/** A stored record. Each relationship, mirrors too, holds a list of {@link Ref}. A row is replaced, never changed. */
export type Row = { readonly id: Id; readonly [field: string]: unknown }

export interface Ref {
  readonly type: ResourceType
  readonly id: Id
}

export const refsOf = (row: Row, { name }: Relationship): readonly Ref[] => row[name] as readonly Ref[]

export const keyOfRef = ({ type, id }: Ref): string => keyOf({ type: type.name, id })

/** The rows of every type. A transaction is a layer of changes over its parent, which sees none of them until `commit`. */
export class Tables {
  /** In a layer, `null` hides a row that was deleted. */
  private readonly rows = new Map<ResourceType, Map<Id, Row | null>>()
  private readonly sorted = new Map<ResourceType, readonly Row[]>()

  constructor(private readonly parent?: Tables) {}

  get(type: ResourceType, id: Id): Row | undefined {
    const row = this.rows.get(type)?.get(id)
    return row === undefined ? this.parent?.get(type, id) : (row ?? undefined)
  }

  set(type: ResourceType, id: Id, row: Row | null): void {
    const table = this.rows.get(type) ?? new Map<Id, Row | null>()
    this.rows.set(type, table)
    if (row || this.parent) table.set(id, row)
    else table.delete(id)
    this.sorted.delete(type)
  }

  /** In no particular order. */
  all(type: ResourceType): Row[] {
    const own = this.rows.get(type)
    const rows = this.parent?.all(type).filter(({ id }) => !own?.has(id)) ?? []
    for (const row of own?.values() ?? []) if (row) rows.push(row)
    return rows
  }

  /** In the order of their ids. */
  inOrder(type: ResourceType): readonly Row[] {
    const rows = this.sorted.get(type) ?? this.all(type).sort((a, b) => (a.id < b.id ? -1 : 1))
    // A layer's parent can change under it, through a sibling.
    if (!this.parent) this.sorted.set(type, rows)
    return rows
  }

  commit(): void {
    for (const [type, table] of this.rows) for (const [id, row] of table) this.parent?.set(type, id, row)
  }
}
