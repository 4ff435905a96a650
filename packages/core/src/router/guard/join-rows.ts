import { failure } from '../../document/problems.js'
import { fieldPointer } from '../../document/store-errors.js'
import { both, NOTHING } from '../../query/filter.js'
import type { Id } from '../../schema/ids.js'
import type { Field, Relationship } from '../../schema/model.js'
import { identifierOf, type Member } from '../../schema/records.js'
import type { Call } from '../call/call.js'
import { type Loaders, loadersFor } from '../load/loaders.js'
import { cannotCheckLinks, type Draft } from './draft.js'
import { agree, unwritable } from './fields.js'
import type { Recheck } from './recheck.js'
import { rowsMeeting } from './rows.js'

/** What a write does to the links of one parent. `moved` are members that stay, and may change their places. */
export interface JoinChange {
  readonly added: readonly Member[]
  readonly removed: readonly Member[]
  readonly moved: readonly Member[]
}

/** Where a join table is also a type, linking creates its rows and unlinking deletes them. Its policy must allow that. */
export async function checkJoinRows(
  loaders: Loaders,
  recheck: Recheck,
  relationship: Relationship,
  parent: Draft,
  { added, removed, moved }: JoinChange,
): Promise<void> {
  const { access, exchange, registry } = loaders.call
  const join = registry.storage.joinOf(relationship)
  if (!join || !access) return
  const { type, origin } = join
  const refusal = () =>
    failure('forbidden', `You may not create, change or delete the ${type.wireName} that are these links.`, {
      pointer: fieldPointer(relationship),
    })
  const idsOf = async (id: Id, members: readonly Member[]) => {
    const glue = origin.glue(exchange.transaction)
    if (!glue?.joinIds)
      throw cannotCheckLinks(relationship, `Its store cannot find the ${type.name} that are its links.`)
    return members.length ? glue.joinIds(parent.type.name, id, relationship.name, members.map(identifierOf)) : []
  }
  const storedIds = (members: readonly Member[]) => (parent.isNew ? [] : idsOf(parent.member.id, members))

  for (const [members, kind] of [
    [removed, 'delete'],
    [moved, 'update'],
  ] as const) {
    const rule = both(access.rows(type), access.write(type, kind))
    const ids = rule ? await storedIds(members) : []
    const allowed = await rowsMeeting(loadersFor(loaders.call, origin), type, ids, rule, { lock: true, idsOnly: true })
    if (allowed?.length !== ids.length) throw refusal()
  }

  const rule = access.write(type, 'create')
  const locked = join.fields.some((field) => !access.mayWrite(type, field) || access.hidden(type).has(field.name))
  const assigns = !!registry.entry(type).policy?.assign
  if (!added.length || (!rule && !locked && !assigns)) return
  const before = new Set(await storedIds(added))
  if (before.size < added.length) {
    if (locked) throw unwritable(relationship)
    if (rule === NOTHING) throw refusal()
  }
  // The rest of a new row comes from the table's defaults, so it can be judged only once it is there.
  if (!recheck.covers(type, rule))
    throw cannotCheckLinks(relationship, `It creates ${type.name}, so say \`recheck: true\`.`)
  recheck.add(async (after, id) => {
    const ids = (await idsOf(id, added)).filter((one) => !before.has(one))
    if (!ids.length) return
    const assigned = access.assigned(type) ?? {}
    const rows = (await rowsMeeting(loadersFor(after.call, origin), type, ids, rule, { idsOnly: !assigns })) ?? []
    const fits = ({ record }: (typeof rows)[number]) =>
      Object.keys(assigned).every((name) => agree(type.fields.get(name) as Field, record, assigned))
    if (locked || rows.length < ids.length || !rows.every(fits)) throw refusal()
  })
}

/** Creating or deleting a row of a join table changes the relationships that it backs, and needs their field rules. */
export function checkBackedLinks({ access, endpoint, registry }: Call): void {
  const { type, intent } = endpoint
  if (!access || (intent !== 'create' && intent !== 'delete')) return
  const locked = registry.storage.backedBy(type).find((one) => !access.mayWrite(one.parent, one))
  if (locked) throw failure('forbidden', `You may not change ${locked.wireName} of ${locked.parent.wireName}.`)
}
