import { failure } from '../../document/problems.js'
import { fieldPointer, storeErrors } from '../../document/store-errors.js'
import { validateAttribute } from '../../input/validate-attribute.js'
import type { Filter } from '../../query/filter.js'
import { presentRows, unstamped } from '../../query/soft-delete.js'
import { canonical } from '../../schema/canonical.js'
import type { AnyRecord } from '../../schema/definition.js'
import type { Id } from '../../schema/ids.js'
import { type LinkChange, onDeleteOf } from '../../schema/link-rules.js'
import type { Attribute, Field, Relationship } from '../../schema/model.js'
import { fieldOf, identifierOf, membersOf } from '../../schema/records.js'
import type { Call } from '../call/call.js'
import type { Loaders } from '../load/loaders.js'
import { checkTwins, withAssignedTwins } from './columns.js'
import { asValue, Draft, except, NOBODY } from './draft.js'
import { changedAndInvalid, isAsServed, isLocked, unwritable } from './fields.js'
import { Forecast } from './forecast.js'
import { checkJoinRows } from './join-rows.js'
import { LinkEdit } from './links.js'
import { concernsOwners, OwnerGuard } from './owners.js'
import type { Recheck } from './recheck.js'
import { type StoredRow, validates, violations } from './rows.js'

const CHANGES: Partial<Record<string, LinkChange>> = { addToRelationship: 'add', removeFromRelationship: 'remove' }

export const changeOf = ({ endpoint }: Call): LinkChange => CHANGES[endpoint.intent] ?? 'replace'

/** Checks the fields of a write, and the rows as they would be afterwards. */
export class InputGuard {
  readonly edits: LinkEdit[] = []
  private readonly call: Call
  private readonly input: Record<string, unknown>
  private readonly draft: Draft

  constructor(
    private readonly loaders: Loaders,
    private readonly recheck: Recheck,
    stored: StoredRow | undefined,
    changes: AnyRecord,
  ) {
    const { call } = loaders
    this.call = call
    this.input = { ...changes }
    const id = stored?.id ?? call.id ?? (changes.id as Id | undefined)
    this.draft = new Draft(call.endpoint.type, id, call.id === undefined, stored?.record)
  }

  /** Gives the input for the handler. */
  async check(rule: Filter | undefined, refusal: string): Promise<AnyRecord> {
    const { call, loaders, recheck, draft, input } = this
    const { type } = draft
    this.checkSent()
    this.dropEchoes()
    const given = (draft.isNew && call.access?.assigned(type)) || {}
    const assigned = await withAssignedTwins(call, given, input)
    await this.checkFields(assigned)
    if (draft.isNew && type.softDelete) input[type.softDelete.name] ??= unstamped(type.softDelete)
    this.fillDraft()
    await checkTwins(loaders, draft, input, assigned)

    const rechecked = recheck.covers(type, rule)
    if (!(await new Forecast(loaders, [draft], rechecked).allows([draft], rule))) throw failure('forbidden', refusal)
    if (rechecked) recheck.expectOwn(rule, () => failure('forbidden', refusal))
    await new OwnerGuard(loaders, recheck, draft).check(this.edits)
    for (const edit of this.edits) {
      const { relationship, added, removed, members } = edit
      const moved = relationship.ordered && edit.change === 'replace' ? except(members, added) : NOBODY
      await checkJoinRows(loaders, recheck, relationship, draft, { added, removed, moved })
      this.expectPresent(edit)
      const identifiers = members.map((one) => ({ ...identifierOf(one), ...(one.meta && { meta: one.meta }) }))
      input[relationship.name] = asValue(relationship, identifiers)
    }
    const error =
      validates(call, type) && (await violations(call, type, await draft.record(loaders.lookup), draft.stored))
    if (error) throw error
    return input
  }

  /** The write may have to wait for a soft delete of a target that it needs, which no foreign key would object to. */
  private expectPresent({ relationship, added: [target] }: LinkEdit): void {
    const present = target && presentRows(target.type)
    if (!present || onDeleteOf(relationship) === 'clear' || !this.recheck.covers(target.type, present)) return
    const { type, id } = target
    this.recheck.expect(type, [id], present, () => storeErrors.targetNotFound(relationship, type, id))
  }

  /** A hidden field is refused before any value is compared, so that its value cannot be guessed. */
  private checkSent(): void {
    const { call, draft } = this
    const { sent, doubts = [] } = call.received
    call.objection = undefined
    for (const name of call.access?.hidden(draft.type) ?? []) {
      if (!sent.has(name)) continue
      const field = draft.type.fields.get(name) as Field
      const detail = `You may not read or write ${field.wireName}.`
      throw failure('forbidden_field', detail, { pointer: fieldPointer(field) })
    }
    const invalid = changedAndInvalid(doubts, draft.stored)
    if (invalid) throw invalid
  }

  /** A value that only came back must not be trimmed, stripped or scaled again. One that middleware has set stays. */
  private dropEchoes(): void {
    const { call, draft, input } = this
    for (const { attribute, json, value } of call.received.conversions ?? [])
      if (input[attribute.name] === value && isAsServed(attribute, json, draft.stored)) delete input[attribute.name]
  }

  private async checkFields(assigned: AnyRecord): Promise<void> {
    const { call, input, draft } = this
    for (const field of draft.type.fields.values()) {
      const locked = () => isLocked(call, draft.type, field, draft.isNew)
      if (Object.hasOwn(assigned, field.name)) this.assign(field, assigned)
      else if (!Object.hasOwn(input, field.name)) continue
      else if (field.kind === 'relationship') await this.checkLinks(field, locked())
      else if (call.received.sent.has(field.name) && !field.readOnly && locked()) await this.checkUnchanged(field)
    }
  }

  private assign(field: Field, assigned: AnyRecord): void {
    if (field.kind !== 'relationship') this.input[field.name] = assigned[field.name]
    else {
      const all = membersOf(assigned, field) ?? []
      this.input[field.name] = asValue(field, all.map(identifierOf))
      this.draft.links.set(field, { all: all.map((member) => ({ ...member, record: undefined })) })
    }
  }

  private async checkLinks(relationship: Relationship, locked: boolean): Promise<void> {
    const { call, input, draft } = this
    const { name } = relationship
    const edit = new LinkEdit(this.loaders, relationship, changeOf(call), input[name], draft.stored)
    const compare = relationship.owner ? concernsOwners(call, relationship) : false
    if (locked) await edit.checkUnchanged()
    if (locked || !(await edit.check(compare || hasJoinRules(call, relationship)))) {
      delete input[name]
      return
    }
    input[name] = asValue(relationship, edit.members.map(identifierOf))
    draft.links.set(relationship, edit.result)
    this.edits.push(edit)
  }

  /** A field that may not be written can still be echoed. On create, its default counts as unchanged. */
  private async checkUnchanged(attribute: Attribute): Promise<void> {
    const { input } = this
    const { stored } = this.draft
    const fallback = stored ? undefined : await validateAttribute(attribute, undefined)
    const before = stored ? fieldOf(stored, attribute.name) : fallback?.issues ? undefined : fallback?.value
    // Comparing a write-only value would let a caller guess it.
    if (attribute.writeOnly || canonical(attribute, before) !== canonical(attribute, input[attribute.name]))
      throw unwritable(attribute)
    if (stored || before === undefined) delete input[attribute.name]
    else input[attribute.name] = before
  }

  private fillDraft(): void {
    const { input, draft } = this
    for (const [name, value] of Object.entries(input))
      if (value !== undefined && name !== 'id' && draft.type.fields.get(name)?.kind !== 'relationship')
        draft.values[name] = value
  }
}

export const hasJoinRules = ({ access, registry }: Call, relationship: Relationship): boolean =>
  !!access?.policed && !!registry.storage.joinOf(relationship)
