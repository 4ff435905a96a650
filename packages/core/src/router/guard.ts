import { failure } from '../document/problems.js'
import { fieldPointer } from '../document/store-errors.js'
import { validateAttribute } from '../http/validate-attribute.js'
import { type Filter, NOTHING } from '../query/filter.js'
import type { AnyRecord } from '../schema/definition.js'
import type { Id } from '../schema/ids.js'
import type { Attribute, Field, Relationship } from '../schema/model.js'
import { fieldOf, identifierOf, type Member, membersOf } from '../schema/records.js'
import { isObject } from '../schema/values.js'
import { toJson } from '../schema/wire-values.js'
import { type Call, fieldsRead } from './call.js'
import { applied, asValue, type Change, LinkGuard, unwritable } from './guard-links.js'
import { checkRule, storedRow, violations, withChanges } from './guard-rows.js'
import { markUnwritten } from './lookup.js'
import { checkPreconditions, isConditional } from './preconditions.js'
import type { AnyContext } from './untyped.js'
import { Visibility } from './visibility.js'

const CHANGES: Partial<Record<string, Change>> = { addToRelationship: 'add', removeFromRelationship: 'remove' }
/** Stands for the id that a new row is yet to get. No rule can name it. */
const NEW_ID = '\u0000new'

/** Whether a call needs checks before its handler runs. */
export function needsGuard(call: Call): boolean {
  const { endpoint, registry, read } = call
  if (call.access) return true
  if (endpoint.method === 'GET') return false
  if (isConditional(call) || registry.entry(endpoint.type).handler?.validate) return true
  return [...read.sent].some((name) => {
    const field = endpoint.type.fields.get(name)
    const owner = field?.kind === 'relationship' ? field.owner : undefined
    return (
      !!field &&
      (isFixed(field, call.id !== undefined) || (!!owner && !!registry.entry(owner.parent).handler?.validate))
    )
  })
}

/** Whether the schema keeps a field from changing. A mirror is as fixed as the side that holds the link. */
function isFixed(field: Field, exists: boolean): boolean {
  const owner = field.kind === 'relationship' ? field.owner : undefined
  return (field.createOnly && exists) || !!(owner?.createOnly || owner?.readOnly)
}

/**
 * Runs the policy, the preconditions and `validate`, and rewrites `context.input` to what the caller may write.
 * Says whether there is anything left for the handler to do.
 */
export async function guard(call: Call, context: AnyContext): Promise<boolean> {
  const { endpoint, access } = call
  const { type, relationship, action, intent } = endpoint
  const visibility = new Visibility(call)
  if (relationship && access?.hidden(type).has(relationship.name))
    throw failure('forbidden_field', `You may not read ${relationship.wireName} of ${type.wireName}.`)
  const reading = endpoint.method === 'GET'
  if (reading && !action) {
    if (relationship && access?.rows(type)) await storedRow(call, visibility, false)
    return true
  }

  const rule = ruleOf(call)
  const refusal = `You may not ${action ? `run ${action.name} on` : intent === 'create' || intent === 'delete' ? intent : 'update'} these ${type.wireName}.`
  if (intent === 'collectionAction' && rule && rule !== NOTHING)
    throw new TypeError(
      `The rule of the action ${type.name}.${action?.name} must give true or false: it has no row to test.`,
    )
  const conditional = !reading && isConditional(call)
  const changes =
    action || intent === 'delete'
      ? undefined
      : relationship
        ? { [relationship.name]: context.input }
        : (context.input as AnyRecord)
  const needsRow = rule || conditional || access?.rows(type) || (changes && needsStored(call, visibility, changes))
  const stored = call.id !== undefined && needsRow ? await storedRow(call, visibility, !reading) : undefined
  if (rule === NOTHING) throw failure('forbidden', refusal)
  if (stored) await checkRule(visibility, type, [stored], rule, refusal)
  if (stored && conditional) await checkPreconditions(call, visibility, stored)
  if (!changes) return true

  const input = await new InputGuard(call, visibility, stored).check(changes, rule, refusal)
  context.input = relationship ? input[relationship.name] : input
  return context.input !== undefined
}

/** The rule that the row in the URL, or the new row, must meet. */
function ruleOf({ access, endpoint: { type, relationship, action, intent } }: Call): Filter | undefined {
  if (action) return access?.action(type, action.name)
  // A mirror's own row does not change. The rule is that of the rows on the other side, which are checked one by one.
  if (relationship?.owner) return access?.write(relationship.owner.parent, 'update') === NOTHING ? NOTHING : undefined
  return access?.write(type, intent === 'create' || intent === 'delete' ? intent : 'update')
}

function isLocked({ access, endpoint: { type }, id }: Call, field: Field): boolean {
  const owner = field.kind === 'relationship' ? field.owner : undefined
  if (isFixed(field, id !== undefined)) return true
  return !!access && (!access.mayWrite(type, field) || (!!owner && !access.mayWrite(owner.parent, owner)))
}

function needsStored(call: Call, visibility: Visibility, changes: AnyRecord): boolean {
  const { type } = call.endpoint
  if (call.registry.entry(type).handler?.validate) return true
  return [...type.fields.values()].some(
    (field) =>
      Object.hasOwn(changes, field.name) &&
      (isLocked(call, field) ||
        (field.kind === 'relationship' && (!!field.owner || visibility.restricts(field.targets)))),
  )
}

/** Checks the fields of a write, and the row as it would be afterwards. */
class InputGuard {
  private readonly input: Record<string, unknown> = {}
  private readonly links = new Map<Relationship, { guard: LinkGuard; members: readonly Member[] }>()
  private readonly change: Change

  constructor(
    private readonly call: Call,
    private readonly visibility: Visibility,
    private readonly stored: AnyRecord | undefined,
  ) {
    this.change = CHANGES[call.endpoint.intent] ?? 'replace'
  }

  async check(changes: AnyRecord, rule: Filter | undefined, refusal: string): Promise<AnyRecord> {
    const { call, visibility, stored, input } = this
    const { type } = call.endpoint
    const assigned = call.id === undefined ? (call.access?.assigned(type) ?? {}) : {}
    Object.assign(input, changes)
    for (const name of call.read.sent) {
      const field = type.fields.get(name) as Field
      if (call.access?.hidden(type).has(name))
        throw failure('forbidden_field', `You may not read or write ${field.wireName}.`, {
          pointer: fieldPointer(field),
        })
    }
    for (const field of type.fields.values()) {
      if (Object.hasOwn(assigned, field.name)) this.assign(field, assigned)
      else if (!Object.hasOwn(input, field.name)) continue
      else if (field.kind === 'relationship') await this.checkLinks(field)
      else if (call.read.sent.has(field.name) && !field.readOnly && isLocked(call, field))
        await this.checkUnchanged(field)
    }

    const validates = !!call.registry.entry(type).handler?.validate
    const after = await this.rowAfter(validates, rule)
    const identified = markUnwritten({ ...after, id: after.id ?? NEW_ID })
    await checkRule(visibility, type, [identified], rule, refusal)
    const parent = { type, id: identified.id as Id, record: identified }
    for (const { guard, members } of this.links.values()) await guard.checkOwners(members, parent)
    const error = validates && (await violations(call, type, after, stored))
    if (error) throw error
    return input
  }

  private assign(field: Field, assigned: AnyRecord): void {
    if (assigned[field.name] === undefined)
      throw new TypeError(`The policy of ${this.call.endpoint.type.name} assigns undefined to ${field.name}.`)
    this.input[field.name] =
      field.kind === 'relationship'
        ? asValue(field, (membersOf(assigned, field) ?? []).map(identifierOf))
        : assigned[field.name]
  }

  private async checkLinks(relationship: Relationship): Promise<void> {
    const { call, input } = this
    const guard = new LinkGuard(call, this.visibility, relationship, this.change, input[relationship.name], this.stored)
    const members = await guard.check(isLocked(call, relationship))
    if (!members) {
      delete input[relationship.name]
      return
    }
    input[relationship.name] = asValue(
      relationship,
      members.map((one) => ({ ...identifierOf(one), ...(one.meta && { meta: one.meta }) })),
    )
    this.links.set(relationship, { guard, members })
  }

  /** A field that may not be written can still be echoed. On create, its default counts as unchanged. */
  private async checkUnchanged(attribute: Attribute): Promise<void> {
    const { stored, input } = this
    const fallback = stored ? undefined : await validateAttribute(attribute, undefined)
    const before = stored ? fieldOf(stored, attribute.name) : fallback?.issues ? undefined : fallback?.value
    // Comparing a write-only value would let a caller guess it.
    if (attribute.writeOnly || canonical(before) !== canonical(input[attribute.name])) throw unwritable(attribute)
    if (stored) delete input[attribute.name]
  }

  private async rowAfter(validates: boolean, rule: Filter | undefined): Promise<AnyRecord> {
    const { call, stored, input } = this
    const { type } = call.endpoint
    if (call.id === undefined) {
      const empty = type.relationships.map((relationship) => [relationship.name, asValue(relationship, [])])
      return { ...Object.fromEntries(empty), ...input }
    }
    const changes = { ...input }
    for (const [relationship, { guard, members }] of this.change === 'replace' ? [] : this.links) {
      const read = validates || fieldsRead(type, rule).includes(relationship.name)
      changes[relationship.name] = read
        ? applied(await guard.current(), this.change, members).map(identifierOf)
        : undefined
    }
    return withChanges(type, stored ?? { id: call.id }, changes)
  }
}

/** JSON with its keys in order, since a database or a client may reorder them. */
function canonical(value: unknown): string {
  const sorted = (_: string, one: unknown) =>
    isObject(one) ? Object.fromEntries(Object.entries(one).sort(([a], [b]) => (a < b ? -1 : 1))) : one
  return JSON.stringify(JSON.parse(toJson(value ?? null) as string), sorted)
}
