// Request documents, grown from the schema.
import { ATOMIC_EXTENSION, MEDIA_TYPE } from 'jsonapi-kit'
import { mutateBytes, mutateJson } from './mutate.mjs'
import { encode } from './queries.mjs'
import { anyJson, attributeValue, id, toJson } from './values.mjs'

export const ATOMIC_TYPE = `${MEDIA_TYPE}; ext="${ATOMIC_EXTENSION}"`

const REQUIRED = ['name', 'title', 'body', 'url', 'seconds', 'author', 'article']

/** `lids` are the identifiers that earlier operations of a batch have declared. */
function identifier(random, type, lids = []) {
  const local = random.pick(lids.filter((one) => one.type === type.wireName))
  return local && random.chance(60) ? { ...local } : { type: type.wireName, id: id(random, type) }
}

export function linkage(random, { many, targets }, lids) {
  const one = () => identifier(random, random.pick(targets), lids)
  return many ? random.list(0, 3, one) : random.chance(10) ? null : one()
}

/** With no `identity` it is a new resource. */
export function resource(random, type, identity, lids) {
  const chosen = [...type.fields.values()].filter(({ name }) =>
    random.chance(!identity && REQUIRED.includes(name) ? 98 : 25),
  )
  const members = (linked, make) =>
    Object.fromEntries(
      chosen.filter(({ kind }) => (kind === 'relationship') === linked).map((one) => [one.wireName, make(one)]),
    )
  return {
    type: type.wireName,
    ...(identity ??
      (random.chance(type.name === 'tags' ? 70 : 2) && { id: `${id(random, type)}${random.pick(['', '-new'])}` })),
    attributes: members(false, (field) => attributeValue(random, field)),
    relationships: members(true, (field) => ({ data: linkage(random, field, lids) })),
    meta: random.chance(5) ? { note: anyJson(random) } : undefined,
  }
}

export function operations(random, schema) {
  const lids = []
  const operation = (index) => {
    const type = random.pick([...schema.wireTypes.values()])
    const ref = identifier(random, type, lids)
    const relationship = random.pick(type.relationships)
    const at = (path, extra) =>
      ref.id !== undefined && random.chance(25)
        ? { href: `/api/${ref.type}/${encode(ref.id)}${path}` }
        : { ref: { ...ref, ...extra } }
    const add = () => {
      const data = { ...resource(random, type, undefined, lids), lid: `new-${index}` }
      lids.push({ type: data.type, lid: data.lid })
      return { op: 'add', href: random.chance(15) ? `/api/${data.type}` : undefined, data }
    }
    const link = () => ({
      op: relationship.many ? random.pick(['add', 'update', 'remove']) : 'update',
      ...at(`/relationships/${relationship.wireName}`, { relationship: relationship.wireName }),
      data: linkage(random, relationship, lids),
    })
    return random.oneOf(
      add,
      add,
      () => ({ op: 'update', ...(random.chance(50) && at('')), data: resource(random, type, ref, lids) }),
      () => ({ op: 'remove', ...at('') }),
      relationship ? link : add,
    )
  }
  return { 'atomic:operations': random.list(1, 4, operation) }
}

/** Mutates the tree far more often than the bytes, which would seldom leave JSON. */
export function bytesOf(random, document, percent) {
  const bytes = Buffer.from(toJson(random.chance(percent) ? mutateJson(random, document) : document))
  return random.chance(percent / 6) ? mutateBytes(random, bytes) : bytes
}
