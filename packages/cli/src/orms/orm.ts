import { notAmong } from 'jsonapi-kit/internal'
import type { Api } from '../model/api.js'
import { matching, selected } from '../model/selection.js'
import type { Selection, SourceTable } from '../model/source.js'

/** What `pull` makes of an ORM's schema. */
export interface Pulled {
  readonly api: Api
  /** The texts of the files besides `schema.ts`, by name. */
  readonly files: Readonly<Record<string, string>>
  /** The lines that make the store. */
  readonly usage: string
  /** What else the user should do. */
  readonly advice?: string | undefined
}

export interface Orm {
  accepts(location: string): boolean
  /** `out` is the folder for the files. */
  pull(location: string, selection: Selection, out: string): Promise<Pulled>
}

/** The tables that the flags leave. Each has the key that they give, or its own, or else a unique one. */
export function chosen(tables: readonly SourceTable[], selection: Selection): SourceTable[] {
  const names = tables.map(({ name }) => name)
  const wanted = selected(selection, names)
  const ids = new Map(
    [...selection.ids].flatMap(([pattern, key]) =>
      matching('--id', pattern, names).map((name) => [name, key] as const),
    ),
  )
  return tables
    .filter(({ name }) => wanted.includes(name))
    .map((table) => {
      const columns = table.columns.map(({ name }) => name)
      const given = ids.get(table.name)
      for (const name of given ?? [])
        if (!columns.includes(name)) throw new Error(`--id: ${notAmong(name, `a column of ${table.name}`, columns)}`)
      const isFilled = (name: string) => table.columns.some((one) => one.name === name && !one.nullable)
      const unique = table.uniques.find((key) => key.every(isFilled))
      const usual = table.readOnly && columns.includes('id') ? ['id'] : []
      return { ...table, key: given ?? (table.key.length ? table.key : (unique ?? usual)) }
    })
}
