import { append } from '../../schema/groups.js'
import type { Field, Relationship, ResourceType, Schema } from '../../schema/model.js'
import { isObject } from '../../schema/values.js'
import { type Origin, originOf } from '../contract/origin.js'
import type { AnyPolicy, AnyResourceHandler } from '../contract/untyped.js'

/** The type whose rows are the links of a relationship, and its fields that hold the two ends. */
export interface Join {
  readonly origin: Origin
  readonly type: ResourceType
  readonly fields: readonly Field[]
}

/** The store, if any of a type's handlers is one of its own. */
export function originAmong(handler: AnyResourceHandler): Origin | undefined {
  const related = Object.values(handler.relationships ?? {}).flatMap((one) => Object.values(one ?? {}))
  return [handler.find, ...Object.values(handler), ...related].map(originOf).find(Boolean)
}

/** What the stores behind the handlers say of how they hold the schema: where one value has more than one name. */
export class Storage {
  private readonly origins = new Map<ResourceType, Origin>()
  private readonly columns = new Map<ResourceType, Map<string, readonly string[]>>()
  private readonly joins = new Map<Relationship, Join>()
  private readonly backed = new Map<ResourceType, Relationship[]>()
  private readonly roots = new Set<unknown>()

  constructor(
    private readonly schema: Schema,
    private readonly policies: ReadonlyMap<string, AnyPolicy>,
  ) {}

  /** Learns from a type's handlers, if any of them is a store's. */
  register(type: ResourceType, handler: AnyResourceHandler): void {
    const origin = originAmong(handler)
    if (!origin) return
    this.origins.set(type, origin)
    this.tellOfRowRules(origin)
    const glue = origin.glue()
    const names = ['id', ...type.fields.keys()]
    this.columns.set(type, new Map(names.map((name) => [name, glue?.columnsOf?.(type.name, name) ?? []])))
    for (const relationship of type.relationships) {
      const found = glue?.joinOf?.(type.name, relationship.name)
      if (!found) continue
      const joined = this.schema.type(found.type)
      const fields = found.fields.flatMap((name) => joined.fields.get(name) ?? [])
      this.joins.set(relationship, { origin, type: joined, fields })
      append(this.backed, joined, relationship.owner ?? relationship)
    }
  }

  /** A cascade can also reach a type that has no handlers, so a store is told of every type. */
  private tellOfRowRules(origin: Origin): void {
    if (this.roots.has(origin.root)) return
    this.roots.add(origin.root)
    for (const [name, policy] of this.policies)
      if (policy.read !== true || (policy.delete ?? policy.write) !== true) origin.glue()?.hasRowRule(name)
  }

  /** Whether a request's transaction is one of these stores. */
  isStore(transaction: unknown): boolean {
    return isObject(transaction) && this.roots.has(transaction.root)
  }

  /** The store that holds a type's rows. */
  originOf(type: ResourceType): Origin | undefined {
    return this.origins.get(type)
  }

  /** The names of the other fields, `id` among them, that have a column in common with this one. */
  twinsOf(type: ResourceType, name: string): string[] {
    const all = this.columns.get(type)
    const own = all?.get(name)
    if (!all || !own?.length) return []
    return [...all]
      .filter(([other, its]) => other !== name && its.some((one) => own.includes(one)))
      .map(([other]) => other)
  }

  /** Whether all the columns of `part` are among those of `whole`. */
  covers(type: ResourceType, whole: string, part: string): boolean {
    const all = this.columns.get(type)
    return !!all?.get(part)?.every((column) => all.get(whole)?.includes(column))
  }

  joinOf(relationship: Relationship): Join | undefined {
    return this.joins.get(relationship)
  }

  /** The relationships, on their owning side, whose links are the rows of this type. */
  backedBy(type: ResourceType): readonly Relationship[] {
    return this.backed.get(type) ?? []
  }
}
