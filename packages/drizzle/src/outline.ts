import { Column, createTableRelationsHelpers, is, One, type Relation, Relations, Table } from 'drizzle-orm'
import type { AnyField, Source } from './mapping.js'
import { configOf, describe, type ForeignKey, identityOf, isSource } from './sources.js'

/** The members of Drizzle's columns that say what they hold. */
export interface OutlinedColumn extends Column {
  readonly baseColumn?: OutlinedColumn
  readonly length?: number
  readonly mapTo?: unknown
  readonly mapFrom?: unknown
}

/** A table or a view. Every name in it is one that the application's code has: that of an export, or a column's key. */
export interface Outline {
  readonly name: string
  readonly view: boolean
  /** An expression in a view has no column. */
  readonly columns: ReadonlyMap<string, OutlinedColumn | undefined>
  readonly primaryKey: readonly string[]
  readonly uniques: readonly (readonly string[])[]
  readonly foreignKeys: readonly {
    readonly columns: readonly string[]
    readonly target: string
    readonly references: readonly string[]
    /** What `relations()` calls the two sides. */
    readonly name: string | undefined
    readonly inverseName: string | undefined
  }[]
}

/** Gives `undefined` in the place of an expression. */
const keysOf = (source: Source, fields: readonly unknown[]) =>
  fields.map(
    (field) => [...describe(source).fields].find(([, one]) => identityOf(one) === (field as Column).name)?.[0],
  ) as string[]

const spelt = (fields: readonly AnyField[]) => `${fields.map(identityOf)}`

function uniquesOf(table: Table): string[][] {
  const { columns, uniqueConstraints, indexes } = configOf(table)
  return [
    ...columns.filter(({ isUnique }) => isUnique).map((column) => [column]),
    ...uniqueConstraints.map((constraint) => constraint.columns),
    ...indexes.flatMap(({ config }) => (config.unique && !Reflect.get(config, 'where') ? [config.columns] : [])),
  ]
    .map((fields) => keysOf(table, fields))
    .filter((keys) => keys.every(Boolean))
}

type Named = readonly (readonly [name: string, relation: Relation])[]

const keyOf = (relation: Relation): ForeignKey | undefined =>
  is(relation, One) && relation.config
    ? { columns: relation.config.fields, target: relation.referencedTable, references: relation.config.references }
    : undefined

const isSame = (a: ForeignKey, b: ForeignKey | undefined) =>
  a.target === b?.target && spelt(a.columns) === spelt(b.columns)

/** Those that are declared, and those that only a relation states. */
function foreignKeysOf(source: Source, relations: Named): ForeignKey[] {
  const { foreignKeys, primaryKey } = describe(source)
  // The side that does not hold a one-to-one may state it too, from its own key.
  const stated = relations
    .flatMap(([, relation]) => keyOf(relation) ?? [])
    .filter((key) => spelt(key.columns) !== spelt(primaryKey) && !foreignKeys.some((one) => isSame(one, key)))
  return [...foreignKeys, ...stated]
}

/** The tables and views that a module exports. */
export function outline(exports: Readonly<Record<string, unknown>>): Outline[] {
  const names = new Map<Source, string>()
  const relations = new Map<unknown, Named>()
  for (const [name, value] of Object.entries(exports)) {
    if (isSource(value) && !names.has(value)) names.set(value, name)
    if (is(value, Relations))
      relations.set(value.table, Object.entries(value.config(createTableRelationsHelpers(value.table))))
  }
  return [...names].map(([source, name]) => {
    const { fields, primaryKey } = describe(source)
    const own = relations.get(source) ?? []
    const foreignKeys = foreignKeysOf(source, own).map((key) => {
      const [name, relation] = own.find(([, one]) => isSame(key, keyOf(one))) ?? []
      const inverses = (relations.get(key.target) ?? []).filter(([, one]) => {
        const references = keyOf(one)?.references
        if (!relation || one === relation || one.referencedTable !== source) return false
        return references ? spelt(references) === spelt(key.columns) : one.relationName === relation.relationName
      })
      return {
        columns: keysOf(source, key.columns),
        target: names.get(key.target) ?? describe(key.target).name,
        references: keysOf(key.target, key.references),
        name,
        inverseName: inverses.length === 1 ? inverses[0]?.[0] : undefined,
      }
    })
    return {
      name,
      view: !is(source, Table),
      columns: new Map([...fields].map(([key, field]) => [key, is(field, Column) ? field : undefined])),
      primaryKey: keysOf(source, primaryKey),
      uniques: is(source, Table) ? uniquesOf(source) : [],
      foreignKeys,
    }
  })
}
