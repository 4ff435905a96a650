import type { Field, ResourceType } from 'jsonapi-kit'
import { notAmong } from 'jsonapi-kit/internal'
import type { ColumnInfo, TableInfo } from '../contract/catalog.js'
import type { Use } from '../contract/codec.js'
import type { Dialect } from '../contract/dialect.js'
import type { PlannedAttribute, PlannedName, PlannedTable } from './plan.js'
import { type Column, codecOf, type Home, type Table, Tables } from './tables.js'
import { attributeUse, idUse, KEY_PART, refusesNull } from './uses.js'

/** What the database has said about the tables of a plan. */
export interface Catalog {
  /** By quoted name. */
  readonly tables: ReadonlyMap<string, TableInfo | undefined>
  /** The columns whose rows have been looked at, with what was found. */
  readonly surveyed: ReadonlyMap<ColumnInfo, ColumnInfo>
}

export interface Subject {
  readonly type: ResourceType
  readonly field: Field | 'id'
}

export const whereOf = ({ type, field }: Subject): string => `${type.name}.${field === 'id' ? field : field.name}`

/** Finds the names of a plan in the catalog, and collects all that is not there. */
export class Binder {
  readonly tables = new Tables()
  readonly mistakes = new Set<string>()
  readonly #homes = new Map<string, Home>()

  constructor(
    readonly dialect: Dialect,
    private readonly catalog: Catalog,
  ) {}

  home({ sql, declared = [] }: PlannedName, missing: string): Home | undefined {
    const info = this.catalog.tables.get(sql)
    if (!info) return this.refuse(missing)
    // One table may be named in two ways.
    const identity = `${info.schema}\0${info.name}`
    const matched = declared.flatMap((one) => {
      const column = info.columns.find(({ name }) => this.dialect.sameName(name, one.name))
      return column ? [[column.name, one] as const] : []
    })
    const lockable = info.lockable && (info.view ? undefined : true)
    const home = this.#homes.get(identity) ?? { sql, info, declared: new Map(matched), lockable }
    this.#homes.set(identity, home)
    return home
  }

  column(
    home: Home,
    given: string,
    subject: Subject,
    use: Use,
    expression?: PlannedAttribute['expression'],
  ): Column | undefined {
    const where = whereOf(subject)
    const { columns, name: table, primaryKey } = home.info
    const listed = expression ? undefined : columns.find(({ name }) => this.dialect.sameName(name, given))
    if (!listed && !expression) {
      const known = columns.map(({ name }) => name)
      const hint = subject.field === 'id' && primaryKey.length ? ` Its primary key is: ${primaryKey.join(', ')}.` : ''
      return this.refuse(`${where}: ${notAmong(given, `a column of ${table}`, known)}${hint}`)
    }
    const info = listed && (this.catalog.surveyed.get(listed) ?? listed)
    const name = info?.name ?? given
    const codec = codecOf(this.dialect, home.info, use, info, info && home.declared.get(name))
    if (!codec)
      return this.refuse(
        `${where}: the column ${name}, of type ${info?.type}, cannot hold a ${use.format ?? use.kind}.`,
      )
    const nullable = info?.nullable ?? true
    const column = { where, home, name, sql: this.dialect.quote(name), info, expression, use, codec, nullable, subject }
    this.tables.columns.push(column)
    return column
  }

  refuse(message: string): undefined {
    this.mistakes.add(message)
    return undefined
  }
}

export const allFound = <One>(list: readonly (One | undefined)[]): list is readonly One[] => !list.includes(undefined)

export function bindTable(binder: Binder, planned: PlannedTable): Table | undefined {
  const { type, name, id, filters } = planned
  const home = binder.home(name, `${type.name}: there is no table ${name.sql}.`)
  if (!home) return undefined
  const key = id.map((one) => binder.column(home, one, { type, field: 'id' }, id.length > 1 ? KEY_PART : idUse(type)))
  const columns = new Map<string, Column>()
  for (const one of planned.attributes) {
    const column = binder.column(home, one.column, { type, field: one.attribute }, attributeUse(one), one.expression)
    if (column) columns.set(one.attribute.name, column)
  }
  const readable = type.attributes.flatMap((attribute) => {
    const column = columns.get(attribute.name)
    if (!column || attribute.compute) return []
    return [{ attribute, column, omitsNull: attribute.optional && refusesNull(attribute) }]
  })
  return allFound(key) ? { type, home, key, columns, readable, filters } : undefined
}
