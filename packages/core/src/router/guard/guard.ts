import { failure } from '../../document/problems.js'
import { type Filter, NOTHING } from '../../query/filter.js'
import type { AnyRecord } from '../../schema/definition.js'
import type { Field } from '../../schema/model.js'
import type { Call } from '../call/call.js'
import type { AnyContext } from '../contract/untyped.js'
import { type Loaders, loadersFor } from '../load/loaders.js'
import type { Endpoint } from '../setup/endpoints.js'
import { changeOf, InputGuard, isLocked, ownerOf } from './input.js'
import { checkPreconditions, isConditional } from './preconditions.js'
import { checkRule, storedRow, validates } from './rows.js'

/** Whether a call needs checks before its handler runs. */
export function needsGuard(call: Call): boolean {
  const { endpoint, received } = call
  if (call.access) return true
  if (endpoint.method === 'GET') return false
  if (isConditional(call) || validates(call, endpoint.type)) return true
  for (const name of received.sent) {
    const field = endpoint.type.fields.get(name)
    const owner = field && ownerOf(field)
    if ((field && isLocked(call, field)) || (owner && validates(call, owner.parent))) return true
  }
  return false
}

/**
 * Runs the policy, the preconditions and `validate`, and rewrites `context.input` to what the caller may write.
 * Says whether there is anything left for the handler to do.
 */
export async function guard(call: Call, context: AnyContext): Promise<boolean> {
  const { endpoint, access } = call
  const { type, relationship, action } = endpoint
  if (relationship && access?.hidden(type).has(relationship.name))
    throw failure('forbidden_field', `You may not read ${relationship.wireName} of ${type.wireName}.`)
  const reading = endpoint.method === 'GET'
  if (reading && !action) {
    if (relationship && access?.rows(type)) await storedRow(loadersFor(call), false)
    return true
  }

  const loaders = loadersFor(call)
  const rule = ruleOf(call)
  const refusal = refusalAt(endpoint)
  const exists = call.id !== undefined
  if (rule === NOTHING) {
    // A 404 comes first, but a caller who may write nothing takes no lock.
    if (exists && loaders.lookup.canFind(type)) await storedRow(loaders, false)
    throw failure('forbidden', refusal)
  }

  const conditional = !reading && isConditional(call)
  const changes = changesOf(endpoint, context.input)
  const changed = changes ? [...type.fields.values()].filter(({ name }) => Object.hasOwn(changes, name)) : []
  const needsRow =
    rule ||
    conditional ||
    access?.rows(type) ||
    (changes && validates(call, type)) ||
    changed.some((field) => needsStored(loaders, field))
  const replacesMirror = changeOf(call) === 'replace' && changed.some(ownerOf)
  const stored = exists && needsRow ? await storedRow(loaders, !reading, replacesMirror) : undefined
  if (stored) await checkRule(loaders, type, [stored], rule, refusal)
  if (stored && conditional) await checkPreconditions(loaders, stored)
  if (!changes) return true

  const input = await new InputGuard(loaders, stored, changes).check(rule, refusal)
  context.input = relationship ? input[relationship.name] : input
  return context.input !== undefined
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
  const rule = access?.action(type, action.name)
  if (intent === 'collectionAction' && rule && rule !== NOTHING)
    throw new TypeError(
      `The rule of the action ${type.name}.${action.name} must give true or false: it has no row to test.`,
    )
  return rule
}

/** Whether a change to a field can be judged only against what is stored. */
const needsStored = ({ call, visibility }: Loaders, field: Field): boolean =>
  isLocked(call, field) || (field.kind === 'relationship' && (!!field.owner || visibility.restricts(field.targets)))
