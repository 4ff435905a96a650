export type Literal = string | number | boolean

/** A scalar field of a model. */
export interface PrismaField {
  readonly column: string
  /** A scalar type of Prisma's, or `Enum`. */
  readonly type: string
  /** What follows `@db.`, with its arguments. */
  readonly native?: readonly [name: string, ...args: string[]]
  readonly list?: boolean
  readonly optional?: boolean
  /** What the database holds for each value of its enum. */
  readonly values?: { readonly [name: string]: string }
  /** A default that is a constant. */
  readonly default?: Literal | readonly Literal[]
  /** A default that is a function, with its arguments. */
  readonly generator?: readonly [name: string, ...args: Literal[]]
  readonly updatedAt?: boolean
}

/** A relation field of a model. */
export interface PrismaRelation {
  readonly model: string
  readonly list?: boolean
  /** The field at the other end. */
  readonly opposite?: string
  /** The fields of the foreign key, on the side that holds it. */
  readonly fields?: readonly string[]
  /** The other model's fields that they point to. */
  readonly references?: readonly string[]
  /** What Prisma does on a delete, where it has no foreign key to do it. */
  readonly emulated?: 'cascade' | 'clear' | 'restrict'
  /** The table of an implicit many-to-many, and its column for this model. */
  readonly join?: { readonly table: string; readonly schema?: string; readonly column: 'A' | 'B' }
}

/** One of the `models` that the generator writes: what a Prisma schema says, and its client does not keep. */
export interface PrismaModel {
  readonly name: string
  readonly provider: string
  readonly table: string
  readonly schema?: string
  /** The fields of `@id` or `@@id`. */
  readonly id: readonly string[]
  readonly uniques: readonly (readonly string[])[]
  readonly fields: { readonly [name: string]: PrismaField }
  readonly relations: { readonly [name: string]: PrismaRelation }
}
