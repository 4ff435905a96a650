import { JsonApiError } from '../../document/json-api-error.js'
import { failure } from '../../document/problems.js'
import { type JsonApiResponse, noContent } from '../../http/response.js'
import { type Filter, NOTHING } from '../../query/filter.js'
import type { AnyRecord } from '../../schema/definition.js'
import type { Id } from '../../schema/ids.js'
import type { Field, Relationship } from '../../schema/model.js'
import type { Call } from '../call/call.js'
import { DIFFERENCES, type Difference } from '../contract/origin.js'
import type { AnyContext } from '../contract/untyped.js'
import { type Loaders, loadersFor } from '../load/loaders.js'
import type { Endpoint } from '../setup/endpoints.js'
import { cascadeNeedsCheck, checkCascade } from './cascade.js'
import type { Changes, Handle } from './changes/changes.js'
import { isLocked, ownerOf } from './fields.js'
import { changeOf, hasJoinRules, InputGuard } from './input.js'
import { checkBackedLinks } from './join-rows.js'
import { type LinkEdit, lockMembers } from './links.js'
import { changedMeanwhile, concernsOwners } from './owners.js'
import { checkPreconditions, isConditional } from './preconditions.js'
import { Recheck } from './recheck.js'
import { restore } from './restore.js'
import { rowInUrl, type StoredRow, validates } from './rows.js'
import { softDelete } from './soft-delete.js'

/** Whether a call needs checks around its handler. */
export function needsGuard(call: Call): boolean {
  const { endpoint, received, registry } = call
  const { type } = endpoint
  if (call.access?.policed || type.softDelete) return true
  if (endpoint.method === 'GET') return false
  if (received.doubts || received.conversions || isConditional(call) || validates(call, type)) return true
  for (const name of received.sent) {
    const field = type.fields.get(name)
    if (!field) continue
    if (isLocked(call, type, field, call.id === undefined)) return true
    if (field.kind === 'relationship' && (concernsOwners(call, field) || field.targets.some((one) => one.softDelete)))
      return true
    if (call.id !== undefined && registry.storage.twinsOf(type, name).some((twin) => type.fields.get(twin)?.createOnly))
      return true
  }
  return false
}

/**
 * Runs the policy, the preconditions and `validate` around a handler, and rewrites `context.input` to what the caller may
 * write. If that leaves nothing to do, the handler does not run.
 */
export async function guard(call: Call, context: AnyContext, handle: Handle, log?: Changes): Promise<JsonApiResponse> {
  const { endpoint, access } = call
  const { type, relationship, action } = endpoint
  if (relationship && access?.hidden(type).has(relationship.name))
    throw failure('forbidden_field', `You may not read ${relationship.wireName} of ${type.wireName}.`)
  if (endpoint.method === 'GET' && !action) {
    if (relationship && access?.rows(type)) await rowInUrl(loadersFor(call), { idsOnly: true })
    return handle(context)
  }

  const restored = log && call.received.restores && (await restore(call, log, context, handle))
  if (restored) return restored

  const loaders = loadersFor(call)
  const rule = ruleOf(call)
  const changes = changesOf(endpoint, context.input)
  const stored = await checkRow(loaders, rule, changes)
  checkBackedLinks(call)
  if (log && stored && type.softDelete && endpoint.intent === 'delete')
    return softDelete(call, log, stored, context, handle)
  if (!changes) return handle(context)

  const recheck = new Recheck(call)
  const inputGuard = new InputGuard(loaders, recheck, stored, changes)
  const input = await inputGuard.check(rule, refusalAt(endpoint))
  context.input = relationship ? input[relationship.name] : input
  if (context.input === undefined) return noContent()
  const { edits } = inputGuard
  if (stored && edits.some(({ difference }) => difference)) context[DIFFERENCES] = differencesOf(call.id as Id, edits)
  return recheck.around(context, handle).catch((error) => {
    // The targets that the caller gave were all there, so this one may be a hidden member that has just been deleted.
    const keeper =
      error instanceof JsonApiError &&
      error.errors[0]?.code === 'target_not_found' &&
      edits.find((one) => one.keepsHidden)
    throw keeper ? changedMeanwhile(keeper.relationship) : error
  })
}

/** Checks the row in the URL, and locks it for a write. Gives it, unless nothing needs it. */
async function checkRow(
  loaders: Loaders,
  rule: Filter | undefined,
  changes: AnyRecord | undefined,
): Promise<StoredRow | undefined> {
  const { call, finder } = loaders
  const { access, endpoint } = call
  const { type } = endpoint
  const refusal = refusalAt(endpoint)
  if (rule === NOTHING) {
    // A 404 comes first, but a caller who may write nothing takes no lock.
    if (call.id !== undefined && finder.canFind(type)) await rowInUrl(loaders, { idsOnly: true })
    throw failure('forbidden', refusal)
  }
  const writes = endpoint.method !== 'GET'
  const conditional = writes && isConditional(call)
  if (call.id === undefined) return undefined

  const changed = changes ? [...type.fields.values()].filter(({ name }) => Object.hasOwn(changes, name)) : []
  const deletes = endpoint.intent === 'delete'
  const cascades = deletes && !type.softDelete && cascadeNeedsCheck(call, type)
  const needsRow =
    rule ||
    conditional ||
    cascades ||
    access?.rows(type) ||
    (changes && validates(call, type)) ||
    call.received.conversions ||
    (call.received.doubts && finder.canFind(type)) ||
    changed.some((field) => needsStored(loaders, field))
  if (!needsRow) return undefined

  const mirrors = changeOf(call) === 'replace' ? (changed.filter(ownerOf) as Relationship[]) : []
  const options = {
    lock: writes,
    lockLinks: cascades || (deletes && !!type.softDelete) || mirrors.length > 0,
    idsOnly: !changes && !conditional && finder.canAsk(type, rule),
  }
  const stored = await rowInUrl(loaders, options, rule, refusal)
  for (const mirror of mirrors)
    if ((conditional || concernsOwners(call, mirror)) && !access?.hidden(type).has(mirror.name))
      await lockMembers(loaders, mirror, stored.record)
  if (conditional) await checkPreconditions(loaders, stored.record)
  if (cascades) await checkCascade(loaders, stored.id)
  return stored
}

function differencesOf(id: Id, edits: readonly LinkEdit[]): Map<Relationship, Difference> {
  const differences = new Map<Relationship, Difference>()
  for (const { relationship, members, difference } of edits)
    if (difference && relationship.many && !relationship.ordered)
      differences.set(relationship, { id, members, ...difference })
  return differences
}

const kindOf = ({ intent }: Endpoint) => (intent === 'create' || intent === 'delete' ? intent : 'update')

function refusalAt(endpoint: Endpoint): string {
  const { action, type } = endpoint
  return `You may not ${action ? `run ${action.name} on` : kindOf(endpoint)} these ${type.wireName}.`
}

/** The fields that a write gives, by name. A delete and an action give none. */
function changesOf({ action, intent, relationship }: Endpoint, input: unknown): AnyRecord | undefined {
  if (action || intent === 'delete') return undefined
  return relationship ? { [relationship.name]: input } : (input as AnyRecord)
}

/** The rule that the row in the URL, or the new row, must meet. */
function ruleOf({ access, endpoint }: Call): Filter | undefined {
  const { type, relationship, action, intent } = endpoint
  // A mirror's own row does not change. The rule is that of the rows on the other side, which are checked one by one.
  if (relationship?.owner) return access?.write(relationship.owner.parent, 'update') === NOTHING ? NOTHING : undefined
  if (!action) return access?.write(type, kindOf(endpoint))
  const rule = access?.action(type, action.name, intent === 'collectionAction' ? 'collection' : 'resource')
  if (intent === 'collectionAction' && rule && rule !== NOTHING)
    throw new TypeError(
      `The rule of the action ${type.name}.${action.name} must give true or false: it has no row to test. If resources have an action of that name too, give two rules: { collection, resource }.`,
    )
  return rule
}

/** Whether a change to a field can be judged only against what is stored. */
function needsStored({ call, visibility }: Loaders, field: Field): boolean {
  const { type } = call.endpoint
  if (isLocked(call, type, field, false) || call.registry.storage.twinsOf(type, field.name).length) return true
  return (
    field.kind === 'relationship' && (!!field.owner || visibility.restricts(field.targets) || hasJoinRules(call, field))
  )
}
