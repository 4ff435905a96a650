import { JsonApiError } from '../../document/json-api-error.js'
import { failure } from '../../document/problems.js'
import type { JsonApiResponse } from '../../http/response.js'
import type { Filter } from '../../query/filter.js'
import { isDeleted, presentRows, unstamped } from '../../query/soft-delete.js'
import type { AnyRecord } from '../../schema/definition.js'
import { groupBy } from '../../schema/groups.js'
import type { Id } from '../../schema/ids.js'
import { onDeleteOf } from '../../schema/link-rules.js'
import type { Attribute, Relationship, ResourceType } from '../../schema/model.js'
import { keyOf, type Member } from '../../schema/records.js'
import type { Call } from '../call/call.js'
import type { AnyContext } from '../contract/untyped.js'
import { loadersFor } from '../load/loaders.js'
import { withChanges } from '../load/stored-values.js'
import type { Changes, Handle } from './changes/changes.js'
import { loadersOf, readRows } from './changes/stored-rows.js'
import { storedMembers } from './draft.js'
import { checkPreconditions, isConditional } from './preconditions.js'
import { type StoredRow, violations } from './rows.js'
import { followCascades, idsOf, isSameTime, timeOf } from './soft-delete.js'

/** A link that a row cannot do without. */
interface Need {
  readonly row: StoredRow
  readonly link: Relationship
  readonly target: Member
}

function cleared({ softDelete }: ResourceType): AnyRecord {
  const stamp = softDelete as Attribute
  return { [stamp.name]: unstamped(stamp) }
}

/**
 * Clears the stamp of the row in the URL, and of the rows that its delete took along. Gives `undefined` if the caller
 * knows of no such deleted row: the request is then an ordinary update that changes nothing.
 */
export async function restore(
  call: Call,
  changes: Changes,
  context: AnyContext,
  handle: Handle,
): Promise<JsonApiResponse | undefined> {
  const { access } = call
  const { type } = call.endpoint
  if (!access || access.hidden(type).has((type.softDelete as Attribute).name)) return undefined
  const ids = [call.id as Id]
  const conditional = isConditional(call)
  const [own] = await readRows(call, type, ids, access.deleted(type, 'restore'), { lock: true })
  if (!own) {
    const listed = await readRows(call, type, ids, access.deleted(type, 'readDeleted'), { idsOnly: true })
    if (listed.length) throw failure('forbidden', `You may not restore these ${type.wireName}.`)
    return undefined
  }
  if (conditional) await checkPreconditions(loadersFor(call), own.record)

  const coming = await followCascades(
    call,
    own,
    (row) => isDeleted(row.type, row.record) && isSameTime(timeOf(row), timeOf(own)),
  )
  const unseen = await dropOrphans(call, own, coming)
  const write = async () => {
    await validateAll(call, own, coming.values())
    // The row in the URL comes last, so that its response counts the others.
    coming.delete(keyOf(own))
    for (const [of, rows] of groupBy(coming.values(), (row) => row.type))
      await changes.update(of, idsOf(rows), cleared(of))
    return handle(Object.assign(context, { input: { ...(context.input as AnyRecord), ...cleared(type) } }))
  }
  return unseen[0] ? ifRevealed(call, unseen, write) : write()
}

async function validateAll(call: Call, own: StoredRow, rows: Iterable<StoredRow>): Promise<void> {
  for (const { type, record } of rows) {
    const invalid = await violations(call, type, withChanges(type, record, cleared(type)), record)
    // What is wrong with another row may be none of the caller's business.
    if (invalid) throw record === own.record ? invalid : cannotRestore('a resource that was deleted with it is invalid')
  }
}

/**
 * The restore itself may show the caller a target, as that of a membership shows its user. Only a store can try that and
 * undo it. Every refusal is that of a deleted target, so none tells that a hidden one is there.
 */
async function ifRevealed(call: Call, unseen: readonly Need[], write: () => Promise<JsonApiResponse>) {
  const refusal = lacks(call, unseen[0] as Need)
  if (!call.endpoint.origin) throw refusal
  try {
    const response = await write()
    if ((await unmetAmong(call, unseen, (type) => call.access?.rows(type))).length) throw refusal
    return response
  } catch (thrown) {
    const error = thrown instanceof JsonApiError && thrown.status < 500 ? refusal : thrown
    call.objection = { error }
    throw error
  }
}

const cannotRestore = (reason: string) => failure('conflict', `This cannot be restored, since ${reason}.`)

function lacks({ access }: Call, { row, link }: Need) {
  const name = access?.hidden(row.type).has(link.name) ? 'a resource that it needs' : `its ${link.wireName}`
  return cannotRestore(`${name} is deleted or cannot be found`)
}

/**
 * Leaves out the rows that need one which stays deleted. If the row in the URL is such a one, it refuses. Gives that
 * row's needs whose targets are there, but hidden from the caller.
 */
async function dropOrphans(call: Call, own: StoredRow, coming: Map<string, StoredRow>): Promise<Need[]> {
  const needs = await needsOf(call, [...coming.values()])
  const outside = needs.filter(({ target }) => !coming.has(keyOf(target)))
  // No caller chooses a read-only link, such as an author. Only whether its target is deleted could be a secret.
  const mustSee = ({ row, link, target }: Need) => row === own && !(link.readOnly && !target.type.softDelete)
  const unseen = await unmetAmong(call, outside.filter(mustSee), (type) => call.access?.rows(type))
  const unmet = await unmetAmong(call, [...unseen, ...outside.filter((need) => !mustSee(need))], presentRows)
  const byTarget = groupBy(needs, ({ target }) => keyOf(target))
  for (const need of unmet) {
    if (need.row === own) throw lacks(call, unseen[0] ?? need)
    if (coming.delete(keyOf(need.row))) unmet.push(...(byTarget.get(keyOf(need.row)) ?? []))
  }
  return unseen
}

async function needsOf(call: Call, rows: readonly StoredRow[]): Promise<Need[]> {
  const needs: Need[] = []
  for (const [type, some] of groupBy(rows, (row) => row.type)) {
    const { lookup } = loadersOf(call, type)
    for (const link of type.relationships.filter((one) => !one.many && !one.owner && onDeleteOf(one) !== 'clear'))
      for (const row of some)
        for (const target of await storedMembers(lookup, link, row.record)) needs.push({ row, link, target })
  }
  return needs
}

/** The targets are locked, so that none is deleted before the restore commits. */
async function unmetAmong(call: Call, needs: readonly Need[], ruleOf: (type: ResourceType) => Filter | undefined) {
  const unmet: Need[] = []
  for (const [type, some] of groupBy(needs, ({ target }) => target.type)) {
    const ids = idsOf(some.map(({ target }) => target))
    const found = await loadersOf(call, type).finder.find(type, ids, { lock: true, idsOnly: true })
    // Without a way to fetch a target, there is no telling, and a create would not check it either.
    if (!found) continue
    const existing = some.filter(({ target }) => found.has(keyOf(target)))
    const targets = existing.map(({ target }) => ({ ...target, record: undefined }))
    const met = new Set((await loadersOf(call, type).visibility.stored(type, targets, ruleOf(type))).map(keyOf))
    unmet.push(...some.filter(({ target }) => !met.has(keyOf(target))))
  }
  return unmet
}
