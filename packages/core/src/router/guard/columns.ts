import type { AnyRecord } from '../../schema/definition.js'
import type { Id } from '../../schema/ids.js'
import type { Field, ResourceType } from '../../schema/model.js'
import { fieldOf } from '../../schema/records.js'
import type { Call } from '../call/call.js'
import { fieldsRead } from '../call/fields.js'
import type { Loaders } from '../load/loaders.js'
import type { Draft } from './draft.js'
import { agree, isLocked, unwritable } from './fields.js'
import { LinkEdit } from './links.js'

// Fields that have a column in common are twins. A write to one is a write to the others, and needs what each of them does.

/** The values that a write of `changes` gives their twins. One that cannot be told is there as `undefined`. */
async function implied(
  { registry: { storage }, exchange }: Call,
  type: ResourceType,
  changes: AnyRecord,
  stored?: AnyRecord,
) {
  const twins = Object.keys(changes).flatMap((name) => storage.twinsOf(type, name))
  if (!twins.length) return {}
  const told = await storage.originOf(type)?.glue(exchange.transaction)?.implied?.(type.name, changes, stored)
  return Object.fromEntries(twins.map((name) => [name, told && fieldOf(told, name)]))
}

/** Adds to the assigned values those fields of the input that are only other names for them. */
export async function withAssignedTwins(call: Call, assigned: AnyRecord, input: AnyRecord): Promise<AnyRecord> {
  const { type } = call.endpoint
  const { storage } = call.registry
  const names = Object.keys(assigned)
  const twins = Object.entries(await implied(call, type, assigned)).filter(
    ([twin, value]) =>
      value !== undefined &&
      twin !== 'id' &&
      Object.hasOwn(input, twin) &&
      names.some((name) => storage.covers(type, name, twin)),
  )
  return { ...Object.fromEntries(twins), ...assigned }
}

/**
 * Checks what a write does to the twins of its fields, and notes it in the draft. `changes` has all that is written to
 * the row, and `assigned` is the part of it that the server gave.
 */
export async function checkTwins(loaders: Loaders, draft: Draft, changes: AnyRecord, assigned: AnyRecord = {}) {
  const { call, visibility } = loaders
  const { storage } = call.registry
  const { type, stored } = draft
  const differs = (name: string) => {
    const field = type.fields.get(name)
    return !stored || !field || (field.kind !== 'relationship' && field.writeOnly) || !agree(field, changes, stored)
  }
  const causes = Object.keys(changes).filter((name) => storage.twinsOf(type, name).length && differs(name))
  if (!causes.length) return
  const after = await implied(call, type, changes, stored)
  for (const name of new Set(causes.flatMap((cause) => storage.twinsOf(type, cause)))) {
    const field = type.fields.get(name)
    const value = after[name]
    // The store refuses fields that disagree, so one that is given a value of its own will have that value.
    if (value === undefined && causes.includes(name) && changes[name] !== null) continue
    if (!field) {
      const isOverruled = causes.includes(name) && value !== changes.id
      if (isOverruled && storage.twinsOf(type, name).some((twin) => Object.hasOwn(assigned, twin)))
        throw unwritable('id')
      if (draft.isNew && value !== undefined) draft.knownId = value as Id
      continue
    }
    const before = Object.hasOwn(changes, name) ? changes : (stored ?? {})
    const isSecret = field.kind !== 'relationship' && field.writeOnly && before === stored
    if (value !== undefined && !isSecret && agree(field, after, before)) continue

    const cause = storage.twinsOf(type, name).find((twin) => causes.includes(twin) && !Object.hasOwn(assigned, twin))
    const refusal = () => unwritable(type.fields.get(cause ?? 'id') ?? 'id')
    if (cause && (Object.hasOwn(assigned, name) || isProtected(call, draft, field))) throw refusal()
    const restricted = !!cause && field.kind === 'relationship' && visibility.restricts(field.targets)
    if (value === undefined) {
      if (restricted) throw refusal()
      draft.untold.add(name)
    } else if (field.kind === 'relationship') {
      const edit = new LinkEdit(loaders, field, 'replace', value, stored)
      await edit.checkTargets(restricted)
      draft.links.set(field, edit.result)
    } else draft.values[name] = value
  }
}

function isProtected(call: Call, { type, isNew }: Draft, field: Field): boolean {
  const { access } = call
  if (isLocked(call, type, field, isNew) || access?.hidden(type).has(field.name)) return true
  // A read-only attribute often just shows the key of a to-one that may be written. It protects the column only where
  // the policy relies on it to keep a row in its place.
  if (!access || isNew || !field.readOnly) return false
  return (
    fieldsRead(type, access.rows(type)).includes(field.name) || Object.hasOwn(access.assigned(type) ?? {}, field.name)
  )
}
