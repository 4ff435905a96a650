import { isDecorated } from '../../document/plan.js'
import { unaskedFields } from '../../document/unasked.js'
import { both } from '../../query/filter.js'
import { fieldsetOf } from '../../query/parse-fields.js'
import { flatten } from '../../query/parse-include.js'
import type { Query } from '../../query/query.js'
import type { ResourceType } from '../../schema/model.js'
import type { Endpoint } from '../setup/endpoints.js'
import type { Access } from './access.js'
import { fieldsRead, storedFields } from './fields.js'
import { Restriction } from './restrict.js'

/** The query and the fields of one call, narrowed to what the caller may see. */
export class View {
  private restricted: Query | undefined = undefined

  constructor(
    private readonly endpoint: Endpoint,
    private readonly asked: Query,
    private readonly access: Access | undefined,
    private readonly versioned: boolean,
  ) {}

  /** Its paths pass only through visible rows. The row rule of the primary data is not in it. */
  get query(): Query {
    const { access, asked, endpoint } = this
    if (!access) return asked
    this.restricted ??= new Restriction(endpoint.rules.schema, access).query(asked, endpoint)
    return this.restricted
  }

  /** The fields to send, where that is not all of them. */
  shown(type: ResourceType): ReadonlySet<string> | undefined {
    const asked = fieldsetOf(this.asked.fields, type.name)
    const hidden = this.access?.hidden(type)
    if (!asked && !hidden?.size) return unaskedFields(type)
    return new Set((asked ?? [...(unaskedFields(type) ?? type.fields.keys())]).filter((name) => !hidden?.has(name)))
  }

  /** The fields that a record needs in order to be sent, and to be filtered and sorted as `inMemory` says. */
  needed(type: ResourceType, inMemory?: Pick<Query, 'filter' | 'sort'>): string[] {
    const { endpoint } = this
    const whole = isDecorated(type) || (this.versioned && !endpoint.collection && endpoint.returns.includes(type))
    const shown = whole ? undefined : this.shown(type)
    if (!shown) return storedFields(type, type.fields.keys())
    const included = flatten(endpoint.rules.include.roots, this.asked.include ?? [])
      .flatMap(({ relationships }) => relationships)
      .filter(({ parent }) => parent === type)
    const read = inMemory ? fieldsRead(type, both(this.access?.rows(type), inMemory.filter), inMemory.sort) : []
    return storedFields(type, [...shown, ...included.map(({ name }) => name), ...read])
  }
}
