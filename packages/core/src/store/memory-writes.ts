import { storeErrors } from '../document/store-errors.js'
import { inOneSpelling } from '../schema/canonical.js'
import type { AnyRecord } from '../schema/definition.js'
import { append } from '../schema/groups.js'
import type { Id } from '../schema/ids.js'
import type { Field, Relationship, ResourceType, Schema } from '../schema/model.js'
import { fieldOf, keyOf, type Member, membersOf } from '../schema/records.js'
import { toJson } from '../schema/wire-values.js'
import { isExclusive, otherSide } from './link-rules.js'
import type { Ref, Row, Tables } from './memory-tables.js'
import type { LinkChange } from './store.js'

export const refsOf = (row: Row, { name }: Relationship): readonly Ref[] => row[name] as readonly Ref[]

/** Objects are copied on the way in and out, so that no caller can change what is stored. */
export function copyOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  // Under Jest, `structuredClone` gives objects of another realm, which a test's strict comparison refuses.
  if (value instanceof Date) return new Date(value.getTime())
  if (Array.isArray(value)) return Array.from(value, copyOf)
  if (Object.getPrototypeOf(value) !== Object.prototype) return structuredClone(value)
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, copyOf(one)]))
}

const keyOfRef = ({ type, id }: Ref) => keyOf({ type: type.name, id })
const same = (a: Ref, b: Ref) => a.type === b.type && a.id === b.id

/** One write to the tables, with a database's constraints. It may stop halfway, so it needs a layer of its own. */
export class MemoryWrite {
  /** The rows that have changed in a field of a unique constraint. */
  private readonly suspects = new Map<readonly string[], Ref[]>()

  constructor(
    private readonly schema: Schema,
    private readonly tables: Tables,
    private readonly unique: ReadonlyMap<ResourceType, readonly (readonly string[])[]>,
  ) {}

  create(type: ResourceType, id: Id, input: AnyRecord): Row {
    if (this.tables.get(type, id)) throw storeErrors.notUnique(type, 'id')
    const unlinked = type.relationships.find(
      ({ required, name }) => required && (fieldOf(input, name) ?? null) === null,
    )
    if (unlinked) throw storeErrors.required(unlinked)
    this.tables.set(type, id, { ...Object.fromEntries(type.relationships.map(({ name }) => [name, []])), id })
    return this.update(type, id, input)
  }

  update(type: ResourceType, id: Id, input: AnyRecord): Row {
    const given = type.attributes.filter(({ name, compute }) => !compute && fieldOf(input, name) !== undefined)
    this.change({ type, id }, Object.fromEntries(given.map(({ name }) => [name, copyOf(input[name])])))
    for (const relationship of type.relationships) {
      const members = membersOf(input, relationship)
      if (members) this.link(id, relationship, 'replace', members)
    }
    return this.row({ type, id })
  }

  link(id: Id, relationship: Relationship, change: LinkChange, given: readonly Member[]): void {
    const parent = { type: relationship.parent, id }
    const current = refsOf(this.row(parent), relationship)
    const named = new Map(given.map(({ type, id }) => [keyOfRef({ type, id }), { type, id }]))
    const held = new Set(current.map(keyOfRef))
    const added = change === 'remove' ? [] : [...named].filter(([key]) => !held.has(key)).map(([, ref]) => ref)
    const keeps = (ref: Ref) => change === 'add' || named.has(keyOfRef(ref)) === (change === 'replace')
    const next = change === 'replace' ? [...named.values()] : [...current.filter(keeps), ...added]
    if (relationship.required && !next.length) throw storeErrors.required(relationship)
    for (const ref of added)
      if (!this.tables.get(ref.type, ref.id)) throw storeErrors.targetNotFound(relationship, ref.type, ref.id)

    for (const ref of current.filter((one) => !keeps(one))) {
      if (relationship.owner?.required) throw storeErrors.memberRequired(relationship)
      this.without(ref, otherSide(relationship, ref.type), parent)
    }
    for (const ref of added) this.gain(relationship, parent, ref)
    this.change(parent, { [relationship.name]: next })
  }

  delete(type: ResourceType, id: Id): void {
    const doomed = { type, id }
    for (const relationship of type.relationships) {
      for (const ref of refsOf(this.row(doomed), relationship)) {
        if (relationship.owner?.required && !same(ref, doomed)) throw storeErrors.stillReferenced(type, id)
        this.without(ref, otherSide(relationship, ref.type), doomed)
      }
    }
    // A link with no mirror is known only to the row that holds it.
    for (const holder of this.schema.types.values()) {
      for (const relationship of holder.relationships) {
        if (!relationship.targets.includes(type) || otherSide(relationship, type)) continue
        for (const row of this.tables.all(holder)) {
          const ref = { type: holder, id: row.id }
          if (same(ref, doomed) || !refsOf(row, relationship).some((one) => same(one, doomed))) continue
          if (relationship.required) throw storeErrors.stillReferenced(type, id)
          this.without(ref, relationship, doomed)
        }
      }
    }
    this.tables.set(type, id, null)
  }

  /** Comes last, since a link changes rows at both its ends, and may pass through a state that is not unique. */
  checkConstraints(): void {
    for (const [names, refs] of this.suspects) {
      for (const { type, id } of refs) {
        const row = this.tables.get(type, id)
        if (row) this.checkUnique(type, row, names)
      }
    }
  }

  /** Tells a new member about its parent. A member that can have only one leaves its old parent. */
  private gain(relationship: Relationship, parent: Ref, member: Ref): void {
    const other = otherSide(relationship, member.type)
    if (!other) return
    const known = refsOf(this.row(member), other)
    const [previous] = isExclusive(relationship, member.type) ? known : []
    if (previous && !relationship.many) throw storeErrors.notUnique(relationship.parent, relationship)
    if (previous) this.without(previous, otherSide(other, previous.type), member)
    this.change(member, { [other.name]: other.many ? [...known, parent] : [parent] })
  }

  private without(holder: Ref, relationship: Relationship | undefined, gone: Ref): void {
    if (relationship)
      this.change(holder, {
        [relationship.name]: refsOf(this.row(holder), relationship).filter((ref) => !same(ref, gone)),
      })
  }

  private checkUnique(type: ResourceType, row: Row, names: readonly string[]): void {
    const keyIn = (one: Row) => {
      const values = names.map((name) => {
        const field = type.fields.get(name) as Field
        return field.kind === 'relationship'
          ? refsOf(one, field).map(keyOfRef)[0]
          : inOneSpelling(field, fieldOf(one, name))
      })
      // As in SQL, a null is equal to nothing.
      return values.some((value) => value === null || value === undefined) ? undefined : toJson(values)
    }
    const key = keyIn(row)
    if (key !== undefined && this.tables.all(type).some((one) => one.id !== row.id && keyIn(one) === key))
      throw storeErrors.notUnique(type, names.length === 1 ? type.fields.get(names[0] as string) : undefined)
  }

  private row({ type, id }: Ref): Row {
    return this.tables.get(type, id) as Row
  }

  private change(ref: Ref, changes: AnyRecord): void {
    this.tables.set(ref.type, ref.id, { ...this.row(ref), ...changes })
    for (const names of this.unique.get(ref.type) ?? [])
      if (names.some((name) => Object.hasOwn(changes, name))) append(this.suspects, names, ref)
  }
}
