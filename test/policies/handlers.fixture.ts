import { created, noContent, notFound, ok } from 'jsonapi-kit'

/**
 * Handlers as an application writes them: they know nothing of policies or queries, and return whole collections.
 * Flat ones give ids, and have `find` and `load`. Nested ones have neither, and give records that hold all their members.
 */
export function ownHandlers(store, style: 'flat' | 'nested') {
  const { schema } = store
  const storeOf = ({ transaction }) => transaction ?? store

  async function everything(context) {
    const tables = {}
    for (const name of schema.types.keys()) {
      const { records } = await storeOf(context).list(name)
      tables[name] = new Map(records.map((record) => [record.id, { ...record, type: name }]))
    }
    for (const type of style === 'nested' ? schema.types.values() : []) {
      const records = [...tables[type.name].values()]
      for (const { name, many, target } of type.relationships) {
        for (const [i, found] of (await storeOf(context).load(type.name, records, name)).entries()) {
          const members = found.map((one) => tables[target?.name ?? one.type].get(one.id))
          records[i][name] = many ? members : (members[0] ?? null)
        }
      }
    }
    return tables
  }

  const read = async (context, type, id) => (await everything(context))[type].get(id)
  const absent = () => notFound('Our database has no such row.')

  function relationshipHandler({ parent, name, many, target }) {
    const load = async (context, parents = context.parents) =>
      (await storeOf(context).load(parent.name, parents, name)).map((found) => (many ? found : (found[0] ?? null)))
    const reader = (convert) => async (context) => {
      const record = await read(context, parent.name, context.id)
      if (!record) return absent()
      const value = style === 'nested' ? record[name] : (await load(context, [record]))[0]
      return ok(many ? value.map(convert) : value && convert(value))
    }
    const writer = (change) => async (context) =>
      (await storeOf(context).link(parent.name, context.id, name, change, [context.input ?? []].flat()))
        ? noContent()
        : absent()
    return {
      related: reader((record) => record),
      get: reader((record) =>
        style === 'nested' ? record : target ? record.id : { type: record.type, id: record.id },
      ),
      update: writer('replace'),
      ...(many && { add: writer('add'), remove: writer('remove') }),
      ...(style === 'flat' && { load: (context) => load(context) }),
    }
  }

  const handler = ({ name, relationships, softDelete }) => ({
    list: async (context) => ok([...(await everything(context))[name].values()]),
    async get(context) {
      const record = await read(context, name, context.id)
      return record ? ok(record) : absent()
    },
    create: async (context) =>
      created(await read(context, name, (await storeOf(context).create(name, context.input)).id)),
    update: async (context) =>
      (await storeOf(context).update(name, context.id, context.input))
        ? ok(await read(context, name, context.id))
        : absent(),
    ...(!softDelete && {
      delete: async (context) => ((await storeOf(context).delete(name, context.id)) ? noContent() : absent()),
    }),
    ...(style === 'flat' && { find: (context) => storeOf(context).find(name, context.ids) }),
    relationships: Object.fromEntries(relationships.map((one) => [one.name, relationshipHandler(one)])),
  })
  return Object.fromEntries([...schema.types.values()].map((type) => [type.name, handler(type)]))
}
