// What a command has learnt about some tables, in terms that belong to no database and no ORM.

/** What a column holds. A text is `padded` if the database adds spaces up to its length. */
export type ValueType =
  | { readonly is: 'text'; readonly length?: number | undefined; readonly padded?: boolean }
  | { readonly is: 'integer' | 'float'; readonly min?: number | undefined; readonly max?: number | undefined }
  | { readonly is: 'enum'; readonly labels: readonly string[] }
  | { readonly is: 'list'; readonly of: ValueType }
  | { readonly is: 'bigint' | 'decimal' | 'boolean' | 'date' | 'day' | 'bytes' | 'uuid' | 'json' }

/** A value that code can spell. */
export type Constant = string | number | bigint | boolean

export interface SourceColumn {
  readonly name: string
  readonly type: ValueType
  readonly nullable: boolean
  /** It gets a value if a create leaves it out. */
  readonly filled: boolean
  /** That value, if it is always the same. */
  readonly constant?: Constant | undefined
  /** Only the database can write it. */
  readonly generated: boolean
  readonly comment?: string | undefined
}

export interface SourceForeignKey {
  readonly columns: readonly string[]
  /** The name of a table. The key counts only if that table is among the source's. */
  readonly target: string
  /** The target's columns, in the order of `columns`. */
  readonly references: readonly string[]
  /** What an ORM's schema calls this link, and its other side. */
  readonly name?: string | undefined
  readonly inverseName?: string | undefined
  /** In a join table, what it calls the many-to-many that leads to this key's target. */
  readonly listName?: string | undefined
  /** What a delete does, where no constraint of the database does it. */
  readonly onDelete?: 'cascade' | 'clear' | 'restrict' | undefined
}

export interface SourceTable {
  readonly name: string
  /** What its type is named after, if not its name. */
  readonly title?: string | undefined
  readonly readOnly: boolean
  readonly columns: readonly SourceColumn[]
  /** The columns that name a row. It is empty if there are none. */
  readonly key: readonly string[]
  /** Each set of columns in which no two rows are the same. */
  readonly uniques: readonly (readonly string[])[]
  readonly foreignKeys: readonly SourceForeignKey[]
  readonly comment?: string | undefined
}

/** Something that the API does not have. `why` is the heading under which it is listed. */
export interface Omission {
  readonly what: string
  readonly why: string
}

export interface Source {
  readonly tables: readonly SourceTable[]
  readonly omissions: readonly Omission[]
  /** Whether two spellings name the same table or column. */
  sameName(first: string, second: string): boolean
  /** A table may have only one spelling all the same. */
  readonly exactTables?: boolean | undefined
}

/** What the user has chosen with flags. */
export interface Selection {
  /** Names, in which `*` stands for any text. None means all. */
  readonly tables: readonly string[]
  readonly exclude: readonly string[]
  readonly schema: string | undefined
  /** The columns that name a row, by table. */
  readonly ids: ReadonlyMap<string, readonly string[]>
}

export const NO_KEY = 'No key. To add one of these, name its unique column: --id TABLE=COLUMN'

export const columnOf = ({ columns }: SourceTable, name: string): SourceColumn =>
  columns.find((column) => column.name === name) as SourceColumn

/** Whether no two rows have the same values in these columns. */
export const isUniqueIn = ({ key, uniques }: SourceTable, columns: readonly string[]): boolean =>
  [key, ...uniques].some((unique) => unique.length > 0 && unique.every((name) => columns.includes(name)))
