import { digest } from '../http/entity-tags.js'
import { arrange, type PageOf, paginate } from '../query/apply-query.js'
import { compileFilter, type Source, valueReader } from '../query/evaluate.js'
import { endingInId } from '../query/parse-sort.js'
import { refuseCode, relationshipsNamed } from '../query/paths.js'
import type { Page, SortKey } from '../query/query.js'
import { STORE_GLUE, type StoreGlue } from '../router/contract/store-glue.js'
import { isStored } from '../schema/aggregates.js'
import type { AnyRecord } from '../schema/definition.js'
import type { Id } from '../schema/ids.js'
import type { FieldName, TypeName } from '../schema/infer.js'
import type { Relationship, ResourceType, Schema } from '../schema/model.js'
import { checkKeys, notAmong } from '../schema/names.js'
import { type AnyIdentifier, fieldOf, toMember } from '../schema/records.js'
import { type Row, refsOf, Tables } from './memory-tables.js'
import { copyOf, MemoryWrite } from './memory-writes.js'
import {
  type FindQuery,
  type LinkChange,
  type ListQuery,
  type LoadQuery,
  type MemberQuery,
  type Store,
  typedStore,
  type UntypedStore,
} from './store.js'
import { WriteLock } from './write-lock.js'

/** The options of {@link memoryStore}. */
export interface MemoryStoreOptions<S extends Schema = Schema> {
  /** For each type, the attributes and to-ones that no two records may share. A nested list is unique as a whole. */
  readonly unique?: { readonly [T in TypeName<S>]?: readonly (FieldName<S, T> | readonly FieldName<S, T>[])[] }
  /** How many milliseconds a write waits for another transaction before it is a 503. The default is 5,000. */
  readonly lockTimeout?: number
}

/**
 * A store that keeps its records in this process, for prototypes and tests. It keeps inverse relationships in step, and
 * has the constraints and transactions of a database. Numeric ids count up from 1; others are UUIDs.
 *
 * @example
 * ```ts
 * const store = memoryStore(schema, { unique: { tags: ['name'] } })
 * const api = new ResourceMux(schema, { transaction: store.transaction }).handleAll(storeHandlers(store))
 * ```
 */
export function memoryStore<S extends Schema>(schema: S, options: MemoryStoreOptions<NoInfer<S>> = {}): Store<S> {
  checkKeys(options, ['unique', 'lockTimeout'], 'an option of memoryStore')
  const given = Object.entries(options.unique ?? {}) as [string, (string | string[])[]][]
  const unique = new Map(
    given.map(([name, constraints]) => {
      const type = schema.type(name)
      const allowed = [...type.fields.values()]
        .filter((field) => (field.kind === 'relationship' ? !field.many : isStored(field)))
        .map((field) => field.name)
      for (const field of constraints.flat())
        if (!allowed.includes(field)) refuseCode(notAmong(field, `a stored attribute or to-one of ${name}`, allowed))
      return [type, constraints.map((names) => [names].flat())]
    }),
  )
  const shared = { unique, lastIds: new Map(), timeout: options.lockTimeout ?? 5000 }
  return typedStore(new MemoryStore(schema, shared, new Tables()))
}

/** What a store has in common with its transactions. */
interface Shared {
  readonly unique: ReadonlyMap<ResourceType, readonly (readonly string[])[]>
  /** Like a database's sequences, these are not turned back. */
  readonly lastIds: Map<ResourceType, bigint>
  readonly timeout: number
}

class MemoryStore<S extends Schema> implements UntypedStore {
  readonly root: unknown
  private readonly lock: WriteLock
  private readonly source: Source
  private ended = false

  constructor(
    readonly schema: S,
    private readonly shared: Shared,
    private readonly tables: Tables,
    root?: unknown,
  ) {
    this.root = root ?? this
    this.lock = new WriteLock(shared.timeout)
    const related = (row: AnyRecord, relationship: Relationship) =>
      refsOf(row as Row, relationship).map(({ type, id }) => ({ type, id, record: tables.get(type, id) }))
    this.source = { schema, related }
  }

  readonly [STORE_GLUE]: StoreGlue = {
    // Its only cascades are the schema's, which the mux checks.
    hasRowRule: () => {},
    canFilter: () => true,
    aggregates: async (typeName, ids, wanted) => {
      const type = this.schema.type(typeName)
      const readers = [...wanted].map(([name, counted]) => ({
        name,
        read: valueReader(this.source, type, name, counted),
      }))
      const rows = ids.flatMap((id) => this.tables.get(type, id) ?? [])
      return rows.map((row) => ({
        id: row.id,
        ...Object.fromEntries(readers.map(({ name, read }) => [name, read(row)])),
      }))
    },
    digest: (type, id, name, { filters }) => {
      const rows = this.memberReader(this.relationship(type, name), { filters })(id)
      return digest(JSON.stringify(rows.map((row) => `${row.type ?? ''}:${row.id}`)))
    },
  }

  async find(typeName: string, ids: readonly Id[], { filter, fields }: FindQuery = {}): Promise<AnyRecord[]> {
    const type = this.schema.type(typeName)
    const rows = [...new Set(ids)].flatMap((id) => this.tables.get(type, id) ?? [])
    return arrange(this.source, [type], rows, { filter, sort: [] }).map((row) => toRecord(type, row, false, fields))
  }

  async list(typeName: string, { filter, sort = [], page, fields }: ListQuery = {}): Promise<PageOf<AnyRecord>> {
    const type = this.schema.type(typeName)
    const rows = arrange(this.source, [type], this.tables.inOrder(type), { filter, sort: endingInId(sort) })
    return this.page([type], rows, sort, page, (row) => toRecord(type, row, false, fields))
  }

  async related(
    type: string,
    id: Id,
    name: string,
    query: MemberQuery & { readonly page?: Page | undefined } = {},
  ): Promise<PageOf<AnyRecord>> {
    const relationship = this.relationship(type, name)
    const rows = this.memberReader(relationship, query)(id)
    return this.page(relationship.targets, rows, query.sort ?? [], query.page, (row) =>
      this.toMember(relationship, row, query),
    )
  }

  async load(type: string, parents: readonly AnyRecord[], name: string, query: LoadQuery = {}): Promise<AnyRecord[][]> {
    const relationship = this.relationship(type, name)
    const membersOf = this.memberReader(relationship, query)
    const { limit = Infinity, budget = Infinity, linkBudget = Infinity } = query
    const known = relationship.target && ofType(query.known, relationship.target)
    const records = new Map<Row, AnyRecord>()
    let links = 0
    return parents.map(({ id }) => {
      if (records.size > budget || links > linkBudget) return []
      const rows = membersOf(id as Id).slice(0, Math.min(limit, budget + 1, linkBudget - links + 1))
      links += rows.length
      return rows.map((row) => {
        const record = records.get(row) ?? known?.get(row.id) ?? this.toMember(relationship, row, query)
        records.set(row, record)
        return record
      })
    })
  }

  create(typeName: string, input: AnyRecord): Promise<AnyRecord> {
    return this.write((write) => {
      const type = this.schema.type(typeName)
      return toRecord(type, write.create(type, this.idFor(type, input.id as Id | undefined), input), false)
    })
  }

  update(typeName: string, id: Id, input: AnyRecord): Promise<AnyRecord | undefined> {
    return this.write((write) => {
      const type = this.schema.type(typeName)
      return this.tables.get(type, id) && toRecord(type, write.update(type, id, input), false)
    })
  }

  delete(typeName: string, id: Id): Promise<boolean> {
    return this.write((write) => {
      const type = this.schema.type(typeName)
      const exists = !!this.tables.get(type, id)
      if (exists) write.delete(type, id)
      return exists
    })
  }

  link(type: string, id: Id, name: string, change: LinkChange, members: readonly AnyIdentifier[]): Promise<boolean> {
    return this.write((write) => {
      const relationship = this.relationship(type, name)
      const exists = !!this.tables.get(relationship.parent, id)
      if (exists)
        write.link(
          id,
          relationship,
          change,
          members.map((one) => toMember(relationship.targets, one)),
        )
      return exists
    })
  }

  readonly transaction = <Result>(work: (store: UntypedStore) => Promise<Result>): Promise<Result> =>
    this.inLayer(async (layer) => {
      const store = new MemoryStore(this.schema, this.shared, layer, this.root)
      try {
        return await work(store)
      } finally {
        store.ended = true
      }
    })

  private write<Result>(work: (write: MemoryWrite) => Result): Promise<Result> {
    return this.inLayer(async (layer) => {
      const write = new MemoryWrite(this.schema, layer, this.shared.unique)
      const result = work(write)
      write.checkConstraints()
      return result
    })
  }

  private inLayer<Result>(work: (layer: Tables) => Promise<Result>): Promise<Result> {
    return this.lock.run(async () => {
      const layer = new Tables(this.tables)
      const result = await work(layer)
      if (this.ended) throw new Error('This transaction has ended, so a write through it would be lost.')
      layer.commit()
      return result
    })
  }

  private idFor(type: ResourceType, given: Id | undefined): Id {
    const { kind } = type.id
    if (kind !== 'number' && kind !== 'bigint') return given ?? crypto.randomUUID()
    const convert = kind === 'number' ? Number : BigInt
    let last = this.shared.lastIds.get(type) ?? 0n
    // Ids that clients chose are stepped over. Following them would let one huge id use up the sequence.
    if (given === undefined)
      do last++
      while (this.tables.get(type, convert(last)))
    this.shared.lastIds.set(type, last)
    return given ?? convert(last)
  }

  private relationship(type: string, name: string): Relationship {
    return relationshipsNamed([this.schema.type(type)], name, 'name', refuseCode)[0] as Relationship
  }

  /** Makes the function that gives one parent's rows, filtered and in order. In a polymorphic list each has its `type`. */
  private memberReader(relationship: Relationship, { filters, sort = [] }: MemberQuery): (id: Id) => readonly Row[] {
    const { parent, targets, target, ordered } = relationship
    const tests = targets.map((type) => {
      const filter = ofType(filters, type)
      return filter && compileFilter(this.source, type, filter)
    })
    const typed = new Map<Row, Row>()
    return (id) => {
      const holder = this.tables.get(parent, id)
      let refs = holder ? refsOf(holder, relationship) : []
      if (!ordered && refs.length > 1)
        refs = refs.toSorted((a, b) =>
          a.type !== b.type ? (a.type.name < b.type.name ? -1 : 1) : a.id < b.id ? -1 : 1,
        )
      const rows: Row[] = []
      for (const ref of refs) {
        const row = this.tables.get(ref.type, ref.id) as Row
        if (tests[targets.indexOf(ref.type)]?.(row) === false) continue
        if (!target && !typed.has(row)) typed.set(row, { ...row, type: ref.type.name })
        rows.push(typed.get(row) ?? row)
      }
      return arrange(this.source, targets, rows, { filter: undefined, sort: endingInId(sort) })
    }
  }

  private toMember({ target }: Relationship, row: Row, { fields }: MemberQuery): AnyRecord {
    const type = target ?? this.schema.type(row.type as string)
    return toRecord(type, row, !target, ofType(fields, type))
  }

  private page(
    types: readonly ResourceType[],
    rows: readonly Row[],
    sort: readonly SortKey[],
    page: Page | undefined,
    convert: (row: Row) => AnyRecord,
  ): PageOf<AnyRecord> {
    const found: PageOf<Row> = page
      ? paginate(this.source, types, rows, endingInId(sort), page)
      : { records: rows, total: rows.length, more: false }
    const records = found.records.map(convert)
    const { positionOf } = found
    return {
      ...found,
      records,
      positionOf: positionOf && ((record) => positionOf(found.records[records.indexOf(record)] as Row)),
    }
  }
}

/** A type may be called `constructor`. */
const ofType = <Value>(
  byType: { readonly [type: string]: Value } | undefined,
  { name }: ResourceType,
): Value | undefined => (byType && Object.hasOwn(byType, name) ? byType[name] : undefined)

/** Gives every attribute, whatever `fields` is, but a write-only one only if `fields` names it. */
function toRecord(type: ResourceType, row: Row, typed: boolean, fields?: readonly string[]): AnyRecord {
  const record: Record<string, unknown> = typed ? { type: type.name, id: row.id } : { id: row.id }
  for (const { name, writeOnly } of type.attributes) {
    const value = fieldOf(row, name)
    if (value !== undefined && (!writeOnly || fields?.includes(name))) record[name] = copyOf(value)
  }
  for (const relationship of type.relationships) {
    if (relationship.many || relationship.owner) continue
    const ref = refsOf(row, relationship)[0]
    record[relationship.name] = !ref ? null : relationship.target ? ref.id : { type: ref.type.name, id: ref.id }
  }
  return record
}
