import { both, type Counted, type Filter, leavesOf, NOTHING, not, or } from '../../query/filter.js'
import { presentRows, throughPresent } from '../../query/soft-delete.js'
import { aggregateOf, countsAnything } from '../../schema/aggregates.js'
import type { AnyRecord } from '../../schema/definition.js'
import type { Aggregate, Field, Relationship, ResourceType, Schema } from '../../schema/model.js'
import { isObject } from '../../schema/values.js'
import type { AnyRule } from '../contract/untyped.js'
import type { Registry } from '../setup/registry.js'
import { checkedValues, describe } from './assigned.js'

const NO_FIELDS: ReadonlySet<string> = new Set()

/**
 * The policies, worked out for one caller. A rule is a filter, or `undefined` where every row is allowed. Soft-deleted
 * rows are hidden here too, so that they are absent wherever a hidden row is.
 */
export class Access {
  private readonly rowRules = new Map<ResourceType, Filter | undefined>()
  private readonly writeRules = new Map<string, Filter | undefined>()
  private readonly assignments = new Map<ResourceType, AnyRecord>()
  private readonly hiddenFields = new Map<ResourceType, ReadonlySet<string>>()
  private lifted: Access | undefined = undefined

  /** `listed` is a type whose deleted rows are not hidden, as far as its policy allows. */
  constructor(
    private readonly registry: Registry,
    private readonly state: unknown,
    private readonly listed?: ResourceType,
  ) {}

  /** Whether the mux has policies. Without them, all that is hidden is what is soft-deleted. */
  get policed(): boolean {
    return !!this.registry.options.policies
  }

  rows(type: ResourceType): Filter | undefined {
    if (!this.rowRules.has(type)) {
      const read = this.readRule(type)
      this.rowRules.set(type, read === NOTHING ? read : both(read, this.existing(type)))
    }
    return this.rowRules.get(type)
  }

  /** The same rules, but with the deleted rows of one type that the caller may list. */
  withDeleted(type: ResourceType): Access {
    if (this.lifted?.listed !== type) this.lifted = new Access(this.registry, this.state, type)
    return this.lifted
  }

  /** The soft-deleted rows that the caller may list, or restore. */
  deleted(type: ResourceType, name: 'readDeleted' | 'restore'): Filter | undefined {
    const rule = this.rule(type, name, this.policy(type)?.[name] ?? false)
    return both(both(this.readRule(type), not(presentRows(type) as Filter)), rule)
  }

  /** The rows that a delete for good may take along. One that is soft-deleted is gone already, and needs no rule. */
  deletable(type: ResourceType): Filter | undefined {
    const rule = both(type.softDelete ? this.readRule(type) : this.rows(type), this.write(type, 'delete'))
    const present = presentRows(type)
    return rule && present ? or([not(present), rule]) : rule
  }

  private readRule(type: ResourceType): Filter | undefined {
    return this.rule(type, 'read', this.policy(type)?.read)
  }

  private existing(type: ResourceType): Filter | undefined {
    const present = presentRows(type)
    if (!present || type !== this.listed) return present
    const rule = this.rule(type, 'readDeleted', this.policy(type)?.readDeleted ?? false)
    return rule && or([present, rule])
  }

  /** The rules for the members of a count or a sum, or `undefined` if the caller may read them all. */
  counted({ targets }: Aggregate): Counted | undefined {
    const rules = targets.map((target) => [target.name, this.rows(target)] as const).filter(([, rule]) => rule)
    return rules.length ? Object.fromEntries(rules) : undefined
  }

  write(type: ResourceType, kind: 'create' | 'update' | 'delete'): Filter | undefined {
    const policy = this.policy(type)
    const key = `${kind} ${type.name}`
    if (!this.writeRules.has(key))
      this.writeRules.set(key, this.rule(type, kind, policy?.[kind] ?? policy?.write ?? false))
    return this.writeRules.get(key)
  }

  /** Start-up has made sure that only an action that is a GET can lack a rule. */
  action(type: ResourceType, name: string, on: 'collection' | 'resource'): Filter | undefined {
    const rules = this.policy(type)?.actions ?? {}
    const rule = (Object.hasOwn(rules, name) ? rules[name] : undefined) ?? true
    return this.rule(type, name, typeof rule === 'object' ? rule[on] : rule)
  }

  assigned(type: ResourceType): AnyRecord | undefined {
    const assign = this.policy(type)?.assign
    if (!assign || this.assignments.has(type)) return this.assignments.get(type)
    const values = checkedValues(type, assign({ state: this.state }), 'assign rule')
    this.assignments.set(type, values)
    return values
  }

  /** The fields that the caller may not read, with those that would give one away. */
  hidden(type: ResourceType): ReadonlySet<string> {
    let hidden = this.hiddenFields.get(type)
    if (!hidden) {
      const names: string[] = []
      for (const field of type.fields.values()) if (this.isHidden(type, field)) names.push(field.name)
      hidden = names.length ? new Set(names) : NO_FIELDS
      this.hiddenFields.set(type, hidden)
    }
    return hidden
  }

  /** A field of a join table's type that holds an end of the link also needs the rule of the relationship that it backs. */
  mayWrite(type: ResourceType, field: Field): boolean {
    const { storage } = this.registry
    const holdsLink = (backed: Relationship) =>
      [backed, ...backed.mirrors].some((one) => storage.joinOf(one)?.fields.includes(field))
    const backed = storage.backedBy(type).filter(holdsLink)
    return this.allows(type, field.name, 'write') && backed.every((one) => this.allows(one.parent, one.name, 'write'))
  }

  private isHidden(type: ResourceType, field: Field): boolean {
    if (!this.mayRead(type, field.name)) return true
    if (field.kind === 'relationship') return !!field.owner && !this.mayRead(field.owner.parent, field.owner.name)
    if (field.aggregate) {
      const { relationship, targets, summed } = field.aggregate
      return this.isHidden(type, relationship) || (!!summed && targets.some((one) => !this.mayRead(one, summed)))
    }
    return !!field.compute && field.reads.some((name) => !this.mayRead(type, name))
  }

  /** A field is hidden with any other whose value it holds, or is a part of. */
  private mayRead(type: ResourceType, name: string): boolean {
    if (!this.policy(type)?.fields) return true
    const { storage } = this.registry
    const twins = storage
      .twinsOf(type, name)
      .filter((twin) => storage.covers(type, name, twin) || storage.covers(type, twin, name))
    return [name, ...twins].every((one) => this.allows(type, one, 'read'))
  }

  private policy(type: ResourceType) {
    return this.registry.entry(type).policy
  }

  private allows(type: ResourceType, field: string, kind: 'read' | 'write'): boolean {
    const rule = this.policy(type)?.fields?.[field]?.[kind] ?? true
    const answer = typeof rule === 'function' ? rule({ state: this.state, where: undefined }) : rule
    if (typeof answer === 'boolean') return answer
    throw new TypeError(
      `The ${kind} rule of ${type.name}.${field} must give true or false, at once. It gave: ${describe(answer)}.`,
    )
  }

  /** A soft-deleted row on a rule's path grants nothing. */
  private rule(type: ResourceType, name: string, rule: AnyRule | undefined): Filter | undefined {
    const { schema, reachingSoftDelete } = this.registry
    const filter = this.policed ? this.answer(type, name, rule) : undefined
    return filter && reachingSoftDelete.has(type) ? throughPresent(schema, type, filter) : filter
  }

  private answer(type: ResourceType, name: string, rule: AnyRule | undefined): Filter | undefined {
    const answer =
      typeof rule === 'function' ? rule({ state: this.state, where: this.registry.entry(type).where }) : rule
    if (typeof answer === 'boolean') return answer ? undefined : NOTHING
    if (isObject(answer) && typeof answer.op === 'string') {
      const filter = answer as unknown as Filter
      const { schema } = this.registry
      if (countsAnything(schema)) refuseAggregates(schema, type, filter, `The ${name} rule of ${type.name}`)
      return filter
    }
    throw new TypeError(
      `The ${name} rule of ${type.name} must give true, false or a filter, at once. It gave: ${describe(answer)}.`,
    )
  }
}

/** A count depends on the rules of its members, and changes with writes to other rows, which no check of this row sees. */
function refuseAggregates(schema: Schema, type: ResourceType, filter: Filter | undefined, rule: string): void {
  for (const leaf of leavesOf(filter)) {
    if (leaf.op === 'has') refuseAggregates(schema, schema.type(leaf.type), leaf.filter, rule)
    else if ('field' in leaf && aggregateOf(type, leaf.field))
      throw new TypeError(
        `${rule} reads ${type.name}.${leaf.field}, and a rule cannot read a count or a sum. Use exists or has on its relationship.`,
      )
  }
}
