import { failure } from '../../document/problems.js'
import { fieldPointer } from '../../document/store-errors.js'
import { validateAttribute } from '../../input/validate-attribute.js'
import type { Filter } from '../../query/filter.js'
import { canonical } from '../../schema/canonical.js'
import type { AnyRecord } from '../../schema/definition.js'
import type { Id, IdKind } from '../../schema/ids.js'
import type { Attribute, Field, Relationship } from '../../schema/model.js'
import { fieldOf, identifierOf, type Member, membersOf } from '../../schema/records.js'
import type { Call } from '../call/call.js'
import { fieldsRead } from '../call/fields.js'
import type { Loaders } from '../load/loaders.js'
import { withChanges } from '../load/stored-values.js'
import { applied, asValue, type Change, LinkEdit, unwritable } from './links.js'
import { OwnerGuard } from './owners.js'
import { checkRule, validates, violations } from './rows.js'

const CHANGES: Partial<Record<string, Change>> = { addToRelationship: 'add', removeFromRelationship: 'remove' }

/** Stands for the id that a new row is yet to get. No row has it. */
const NEW_ID: Record<IdKind, Id> = { string: '\u0000new', uuid: '\u0000new', number: Infinity, bigint: 10n ** 40n }

export const changeOf = ({ endpoint }: Call): Change => CHANGES[endpoint.intent] ?? 'replace'

export const ownerOf = (field: Field): Relationship | undefined =>
  field.kind === 'relationship' ? field.owner : undefined

/** Whether the schema or the policy keeps a field from changing. A mirror is locked with the side that holds the link. */
export function isLocked({ access, endpoint: { type }, id }: Call, field: Field): boolean {
  const owner = ownerOf(field)
  if ((field.createOnly && id !== undefined) || owner?.createOnly || owner?.readOnly) return true
  return !!access && (!access.mayWrite(type, field) || (!!owner && !access.mayWrite(owner.parent, owner)))
}

/** Checks the fields of a write, and the row as it would be afterwards. */
export class InputGuard {
  private readonly call: Call
  private readonly input: Record<string, unknown>
  private readonly links: LinkEdit[] = []

  constructor(
    private readonly loaders: Loaders,
    private readonly stored: AnyRecord | undefined,
    changes: AnyRecord,
  ) {
    this.call = loaders.call
    this.input = { ...changes }
  }

  /** Gives the input for the handler. */
  async check(rule: Filter | undefined, refusal: string): Promise<AnyRecord> {
    const { call, loaders, stored } = this
    const { type } = call.endpoint
    await this.checkFields()

    const members = await this.membersAfter(rule)
    const after = this.rowAfter(members)
    const id = (after.id as Id | undefined) ?? NEW_ID[type.id.kind]
    const record = { ...after, id }
    for (const [relationship, list] of members) loaders.lookup.assume(relationship, record, list)
    await checkRule(loaders, type, [record], rule, refusal)
    await new OwnerGuard(loaders, { type, id, record }).check(this.links)
    const error = await violations(call, type, after, stored)
    if (error) throw error
    return this.input
  }

  private async checkFields(): Promise<void> {
    const { call, input } = this
    const { access, received } = call
    const { type } = call.endpoint
    for (const name of access?.hidden(type) ?? []) {
      if (!received.sent.has(name)) continue
      const field = type.fields.get(name) as Field
      const detail = `You may not read or write ${field.wireName}.`
      throw failure('forbidden_field', detail, { pointer: fieldPointer(field) })
    }
    const assigned = (call.id === undefined && access?.assigned(type)) || {}
    for (const field of type.fields.values()) {
      if (Object.hasOwn(assigned, field.name)) this.assign(field, assigned)
      else if (!Object.hasOwn(input, field.name)) continue
      else if (field.kind === 'relationship') await this.checkLinks(field)
      else if (received.sent.has(field.name) && !field.readOnly && isLocked(call, field))
        await this.checkUnchanged(field)
    }
  }

  private assign(field: Field, assigned: AnyRecord): void {
    this.input[field.name] =
      field.kind === 'relationship'
        ? asValue(field, (membersOf(assigned, field) ?? []).map(identifierOf))
        : assigned[field.name]
  }

  private async checkLinks(relationship: Relationship): Promise<void> {
    const { call, input } = this
    const { name } = relationship
    const link = new LinkEdit(this.loaders, relationship, changeOf(call), input[name], this.stored)
    const locked = isLocked(call, relationship)
    if (locked) await link.checkUnchanged()
    if (locked || !(await link.check())) {
      delete input[name]
      return
    }
    const identifiers = link.members.map((one) => ({ ...identifierOf(one), ...(one.meta && { meta: one.meta }) }))
    input[name] = asValue(relationship, identifiers)
    this.links.push(link)
  }

  /** A field that may not be written can still be echoed. On create, its default counts as unchanged. */
  private async checkUnchanged(attribute: Attribute): Promise<void> {
    const { stored, input } = this
    const fallback = stored ? undefined : await validateAttribute(attribute, undefined)
    const before = stored ? fieldOf(stored, attribute.name) : fallback?.issues ? undefined : fallback?.value
    // Comparing a write-only value would let a caller guess it.
    if (attribute.writeOnly || canonical(attribute, before) !== canonical(attribute, input[attribute.name]))
      throw unwritable(attribute)
    if (stored || before === undefined) delete input[attribute.name]
    else input[attribute.name] = before
  }

  /** The members of the relationships that change. After an add or a remove they cost a load, so only if they are read. */
  private async membersAfter(rule: Filter | undefined): Promise<Map<Relationship, readonly Member[]>> {
    const { call } = this
    const { type } = call.endpoint
    const members = new Map<Relationship, readonly Member[]>()
    for (const link of this.links) {
      const { relationship, change } = link
      if (change === 'replace') members.set(relationship, link.members)
      else if (validates(call, type) || fieldsRead(type, rule).includes(relationship.name))
        members.set(relationship, applied(await link.current(), change, link.members))
    }
    if (call.id !== undefined) return members
    for (const relationship of type.relationships)
      if (!members.has(relationship)) members.set(relationship, membersOf(this.input, relationship) ?? [])
    return members
  }

  private rowAfter(members: ReadonlyMap<Relationship, readonly Member[]>): AnyRecord {
    const { call, stored } = this
    const changes = { ...this.input }
    for (const { relationship } of this.links) delete changes[relationship.name]
    for (const [relationship, list] of members)
      changes[relationship.name] = asValue(relationship, list.map(identifierOf))
    return call.id === undefined ? changes : withChanges(call.endpoint.type, stored ?? { id: call.id }, changes)
  }
}
