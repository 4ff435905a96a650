/** A table or a view, as a statement names it. */
export interface TableName {
  readonly schema: string | undefined
  readonly name: string
  /** Quoted. */
  readonly sql: string
}

/** A column in the database's catalog. A dialect adds what its own codecs need. */
export interface ColumnInfo {
  readonly name: string
  /** The database's name for its type, or for the base type of a domain. */
  readonly type: string
  readonly nullable: boolean
  /** The database fills it in if an insert leaves it out. */
  readonly hasDefault: boolean
  /** The SQL of its default, if it has one of its own. */
  readonly default?: string | undefined
  /** The database numbers new rows in it. With `highest` it goes on from the highest value, whoever wrote that. */
  readonly counter?: 'sequence' | 'highest' | undefined
  /** The last number of its counter, if that may have fewer than 64 bits. */
  readonly largest?: number | undefined
  /** Only the database can write it. */
  readonly generated: boolean
  /** The connection may select it. */
  readonly readable: boolean
  /** The declared limit on its characters. */
  readonly length?: number | undefined
  /** The declared digits of a decimal, in all and after the point. */
  readonly precision?: number | undefined
  readonly scale?: number | undefined
  /** The values of an enum type, in their order. */
  readonly labels?: readonly string[] | undefined
  readonly comment?: string | undefined
}

export interface IndexInfo {
  readonly name: string
  /** `null` stands for an expression. */
  readonly columns: readonly (string | null)[]
  /** All the columns that it reads, those inside expressions too, as far as the catalog tells. */
  readonly reads: readonly string[]
  readonly unique: boolean
  /** It covers only some rows. */
  readonly partial: boolean
  /** A transaction may break it until its commit. */
  readonly deferrable?: boolean | undefined
}

export interface ForeignKeyInfo {
  readonly name?: string | undefined
  readonly columns: readonly string[]
  readonly target: { readonly schema: string; readonly name: string }
  /** The target's columns, in the order of `columns`. */
  readonly references: readonly string[]
  readonly onDelete: 'no action' | 'restrict' | 'cascade' | 'set null' | 'set default'
  /** Its columns must be empty all together, or none of them. */
  readonly matchFull?: boolean | undefined
  /** `false` if the connection does not apply it. */
  readonly enforced: boolean
}

/** A table or a view in the database's catalog. */
export interface TableInfo {
  readonly schema: string
  readonly name: string
  readonly view: boolean
  readonly columns: readonly ColumnInfo[]
  readonly primaryKey: readonly string[]
  /** The primary key is one of them. */
  readonly indexes: readonly IndexInfo[]
  readonly foreignKeys: readonly ForeignKeyInfo[]
  /** Each check constraint, by the name that an error gives it. */
  readonly checks: readonly { readonly name: string; readonly sql: string; readonly columns: readonly string[] }[]
  /** Its partitions and heirs, which errors name in its place. */
  readonly parts: readonly string[]
  /** It is a view, or has triggers, rules or row security, so a write may do other than it says. */
  readonly intercepted: boolean
  /** A rule may do something else in place of an insert. */
  readonly diverted?: boolean | undefined
  /**
   * An insert or an update can give its rows back, just as a later read finds them. Nothing intercepts it, the table has
   * no heirs, no foreign key can carry an update back into it, and no default or check can read its other rows.
   */
  readonly plain?: boolean | undefined
  /** A `select` may lock its rows. Whether it can in a view shows only when it is tried. */
  readonly lockable: boolean
  /** An `insert` can give back the new row. */
  readonly returning: boolean
  /** What the application should know about this table, or about the session that reaches it. */
  readonly warnings?: readonly string[] | undefined
  readonly comment?: string | undefined
}

/** Whether no two rows can have the same values in these columns. */
export const isUnique = ({ indexes }: TableInfo, columns: readonly string[]): boolean =>
  indexes.some(
    (index) => index.unique && !index.partial && index.columns.every((name) => name !== null && columns.includes(name)),
  )

/** Whether an index starts with one of these columns. */
export const isIndexed = ({ indexes }: TableInfo, columns: readonly string[]): boolean =>
  indexes.some((index) => !index.partial && columns.some((name) => name === index.columns[0]))
