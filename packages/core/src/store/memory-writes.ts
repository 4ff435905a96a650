import { storeErrors } from '../document/store-errors.js'
import { unstamped } from '../query/soft-delete.js'
import { isStored } from '../schema/aggregates.js'
import { inOneSpelling } from '../schema/canonical.js'
import type { AnyRecord } from '../schema/definition.js'
import { append, groupBy } from '../schema/groups.js'
import type { Id } from '../schema/ids.js'
import { checkLinkChange, isExclusive, otherSide } from '../schema/link-rules.js'
import type { Field, Relationship, ResourceType, Schema } from '../schema/model.js'
import { fieldOf, type Member, membersOf } from '../schema/records.js'
import { toJson } from '../schema/wire-values.js'
import { type Loss, planDelete } from './memory-deletes.js'
import { keyOfRef, type Ref, type Row, refsOf, type Tables } from './memory-tables.js'
import type { LinkChange } from './store.js'

/** Objects are copied on the way in and out, so that no caller can change what is stored. */
export function copyOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  // Under Jest, `structuredClone` gives objects of another realm, which a test's strict comparison refuses.
  if (value instanceof Date) return new Date(value.getTime())
  if (Array.isArray(value)) return Array.from(value, copyOf)
  if (Object.getPrototypeOf(value) !== Object.prototype) return structuredClone(value)
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, copyOf(one)]))
}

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
    const stamp = type.softDelete && { [type.softDelete.name]: unstamped(type.softDelete) }
    this.tables.set(type, id, { ...Object.fromEntries(type.relationships.map(({ name }) => [name, []])), ...stamp, id })
    return this.update(type, id, input)
  }

  update(type: ResourceType, id: Id, input: AnyRecord): Row {
    const given = type.attributes.filter((one) => isStored(one) && fieldOf(input, one.name) !== undefined)
    this.change({ type, id }, Object.fromEntries(given.map(({ name }) => [name, copyOf(input[name])])))
    for (const relationship of type.relationships) {
      const members = membersOf(input, relationship)
      if (members) this.link(id, relationship, 'replace', members)
    }
    return this.row({ type, id })
  }

  link(id: Id, relationship: Relationship, change: LinkChange, given: readonly Member[]): void {
    checkLinkChange(relationship, change, given.length)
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

    const losses: Loss[] = []
    for (const ref of current.filter((one) => !keeps(one))) {
      if (relationship.owner?.required) throw storeErrors.memberRequired(relationship)
      const other = otherSide(relationship, ref.type)
      if (other) losses.push({ holder: ref, relationship: other, gone: parent })
    }
    for (const ref of added) this.gain(relationship, parent, ref, losses)
    this.unlink(losses)
    this.change(parent, { [relationship.name]: next })
  }

  delete(type: ResourceType, id: Id): void {
    const plan = planDelete(this.schema, this.tables, { type, id })
    if (!plan) throw storeErrors.stillReferenced(type, id)
    this.unlink(plan.losses)
    for (const ref of plan.doomed) this.tables.set(ref.type, ref.id, null)
  }

  /** Comes last, since a link changes rows at both its ends, and may pass through a state that is not unique. */
  checkConstraints(): void {
    for (const [names, refs] of this.suspects) this.checkUnique(refs, names)
  }

  /** Tells a new member about its parent. If it can have only one, the loss of its old parent is added to `losses`. */
  private gain(relationship: Relationship, parent: Ref, member: Ref, losses: Loss[]): void {
    const other = otherSide(relationship, member.type)
    if (!other) return
    const known = refsOf(this.row(member), other)
    const [previous] = isExclusive(relationship, member.type) ? known : []
    if (previous && !relationship.many) throw storeErrors.notUnique(relationship.parent, relationship)
    const left = previous && otherSide(other, previous.type)
    if (left) losses.push({ holder: previous, relationship: left, gone: member })
    this.change(member, { [other.name]: other.many ? [...known, parent] : [parent] })
  }

  /** Rewrites each list once, however many members it loses. */
  private unlink(losses: readonly Loss[]): void {
    for (const [relationship, some] of groupBy(losses, (loss) => loss.relationship)) {
      for (const [id, own] of groupBy(some, ({ holder }) => holder.id)) {
        const holder = { type: relationship.parent, id }
        const gone = new Set(own.map((loss) => keyOfRef(loss.gone)))
        const kept = refsOf(this.row(holder), relationship).filter((ref) => !gone.has(keyOfRef(ref)))
        this.change(holder, { [relationship.name]: kept })
      }
    }
  }

  /** Makes one pass over the table for all the rows that have changed, which are of one type. */
  private checkUnique(changed: readonly Ref[], names: readonly string[]): void {
    const { type } = changed[0] as Ref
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
    const taken = new Set(changed.flatMap(({ id }) => this.tables.get(type, id) ?? []).map(keyIn))
    taken.delete(undefined)
    if (!taken.size) return
    // Each of those keys belongs to one changed row, so any further row that has one is a duplicate.
    if (this.tables.all(type).filter((row) => taken.has(keyIn(row))).length > taken.size)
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
