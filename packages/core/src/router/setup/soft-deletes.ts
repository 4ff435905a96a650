import { noContent } from '../../http/response.js'
import { isStored } from '../../schema/aggregates.js'
import { linksTo, onDeleteOf, otherSide } from '../../schema/link-rules.js'
import type { ResourceType, Schema } from '../../schema/model.js'
import { mistake } from '../../schema/names.js'
import { allowsNull, defaultOf } from '../../schema/run-validator.js'
import { isObject } from '../../schema/values.js'
import type { AnyHandler, AnyResourceHandler } from '../contract/untyped.js'
import { originAmong, type Storage } from './storage.js'

/** Throws if a type's stamp cannot serve as one. Only a server has to know, so a client's bundle is spared this. */
export function checkStamp({ name: type, softDelete: stamp }: ResourceType): void {
  if (!stamp) return
  const { name, kind, validator } = stamp
  const where = `The softDelete of ${type}`
  if (!isStored(stamp)) mistake(where, `${name} must be a stored attribute.`)
  if (kind !== 'date' && kind !== 'boolean')
    mistake(where, `${name} must be a date or a boolean, and is ${kind}. ${stamp.unknownKind ?? ''}`.trim())
  if (!stamp.readOnly) mistake(where, `${name} must be readOnly, so that no update can delete a row.`)
  if (kind === 'date' && !allowsNull(validator))
    mistake(where, `${name} must allow null, which is the stamp of a row that is not deleted.`)
  if (defaultOf(validator)) mistake(where, `the default of ${name} would make every new row a deleted one.`)
}

/** The types with `softDelete`, and those from which some path of relationships leads to one. */
export function typesReachingSoftDelete({ types }: Schema): ReadonlySet<ResourceType> {
  const reaching = new Set([...types.values()].filter(({ softDelete }) => softDelete))
  for (const reached of reaching)
    for (const type of types.values())
      if (type.relationships.some(({ targets }) => targets.includes(reached))) reaching.add(type)
  return reaching
}

/** Throws where a store holds a type in a way that soft delete cannot work with. */
export function checkStoredStamps(storage: Storage, type: ResourceType): void {
  for (const relationship of type.relationships) {
    const joined = storage.joinOf(relationship)?.type
    if (joined?.softDelete)
      mistake(
        `${type.name}.${relationship.name}`,
        `its links are the rows of ${joined.name}, which has softDelete, so a deleted row would still link. Remove this relationship, and go through ${joined.name}.`,
      )
  }
  const stamp = type.softDelete?.name
  if (stamp && storage.originOf(type)?.glue()?.columnsOf?.(type.name, stamp).length === 0)
    mistake(`${type.name}.${stamp}`, 'softDelete writes to it, so it must be a column, not an expression.')
}

/** Without a store, the `update` of a type with `softDelete` also serves its deletes, whose `input` is the stamp. */
export function withDeleteByUpdate(
  schema: Schema,
  type: ResourceType,
  handler: AnyResourceHandler,
): AnyResourceHandler {
  if (!type.softDelete || !isObject(handler as unknown) || originAmong(handler)) return handler
  const where = `The handler of ${type.name}`
  if (handler.delete) mistake(where, 'with softDelete, a delete calls `update` with the stamp. Remove `delete`.')
  const { update } = handler
  if (!update) return handler
  if (!handler.find && !handler.get) mistake(where, 'softDelete needs a find or a get.')
  for (const link of linksTo(schema, type)) {
    const followed = onDeleteOf(link) === 'restrict' || (link.onDelete === 'cascade' && link.parent.softDelete)
    if (followed && !otherSide(link, type))
      mistake(
        where,
        `softDelete must find the rows whose ${link.parent.name}.${link.name} points here. Declare its inverse.`,
      )
  }
  const remove: AnyHandler = async (context) => {
    const response = await update.call(handler, context)
    return response?.data === undefined ? response : noContent()
  }
  // The handlers may be the methods of a class, and need their own `this`.
  return new Proxy(handler, {
    get(target, key) {
      const value = Reflect.get(target, key)
      return key === 'delete' ? remove : typeof value === 'function' ? value.bind(target) : value
    },
  })
}
