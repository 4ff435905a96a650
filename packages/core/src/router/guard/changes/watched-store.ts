import type { AnyRecord } from '../../../schema/definition.js'
import type { Id } from '../../../schema/ids.js'
import type { LinkChange } from '../../../schema/link-rules.js'
import type { Relationship, ResourceType, Schema } from '../../../schema/model.js'
import type { AnyIdentifier } from '../../../schema/records.js'
import { asValue } from '../draft.js'

/** One write to one row. */
export interface Write {
  readonly type: ResourceType
  /** `undefined` for a create. */
  readonly id: Id | undefined
  /** The fields that it gives, or `undefined` for a delete for good. */
  readonly input: AnyRecord | undefined
  /** It changes only the relationship in `input`, in this way, and can take no other values along. */
  readonly change?: LinkChange
}

/** Makes a write known, and has `perform` make it with the input that it is to have. */
export type Watch = <Result>(
  store: object,
  write: Write,
  perform: (input: AnyRecord) => Promise<Result>,
) => Promise<Result>

/** The methods of a store that write. */
interface Writer {
  create(type: string, input: AnyRecord): Promise<unknown>
  update(type: string, id: Id, input: AnyRecord): Promise<unknown>
  delete(type: string, id: Id): Promise<unknown>
  link(type: string, id: Id, name: string, change: LinkChange, members: readonly AnyIdentifier[]): Promise<unknown>
  transaction(work: (store: object) => Promise<unknown>): Promise<unknown>
}

const READS: readonly PropertyKey[] = ['find', 'list', 'related', 'load']

/** A store's transaction as a handler or an action of the application gets it: the same, but each write passes `watch`. */
export function watchedStore(schema: Schema, transaction: object, watch: Watch): object {
  const store = transaction as Writer
  const writer: Writer = {
    create: async (name, input) =>
      watch(store, { type: schema.type(name), id: undefined, input }, (given) => store.create(name, given)),
    update: async (name, id, input) =>
      watch(store, { type: schema.type(name), id, input }, (given) => store.update(name, id, given)),
    delete: async (name, id) =>
      watch(store, { type: schema.type(name), id, input: undefined }, () => store.delete(name, id)),
    async link(name, id, field, change, members) {
      const type = schema.type(name)
      const perform = () => store.link(name, id, field, change, members)
      const relationship: Relationship | undefined = type.relationships.find((one) => one.name === field)
      // The store words the error for a name that is no relationship.
      if (!relationship) return perform()
      return watch(store, { type, id, input: { [field]: asValue(relationship, members) }, change }, perform)
    },
    transaction: (work) => store.transaction((inner) => work(watchedStore(schema, inner, watch))),
  }
  return new Proxy(transaction, {
    get(target, key) {
      if (Object.hasOwn(writer, key)) return Reflect.get(writer, key)
      // A store's class may have private fields, which its methods would not find on the proxy.
      return READS.includes(key) ? Reflect.get(target, key).bind(target) : Reflect.get(target, key)
    },
  })
}
