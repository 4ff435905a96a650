import type { Literal } from '../model.js'

// The part of what Prisma tells a generator that this one reads.

export interface DmmfField {
  readonly name: string
  readonly dbName?: string | null
  readonly kind: 'scalar' | 'enum' | 'object' | 'unsupported'
  readonly type: string
  readonly nativeType?: readonly [string, readonly string[]] | null
  readonly isList: boolean
  readonly isRequired: boolean
  readonly isId: boolean
  readonly isUnique: boolean
  readonly isUpdatedAt?: boolean
  readonly default?: Literal | Literal[] | { readonly name: string; readonly args: readonly Literal[] }
  readonly relationName?: string
  readonly relationFromFields?: readonly string[]
  readonly relationToFields?: readonly string[]
  readonly relationOnDelete?: string
  readonly documentation?: string
}

export interface DmmfModel {
  readonly name: string
  readonly dbName: string | null
  readonly schema?: string | null
  readonly fields: readonly DmmfField[]
  readonly primaryKey: { readonly fields: readonly string[] } | null
  readonly uniqueFields: readonly (readonly string[])[]
  readonly documentation?: string
}

export interface DmmfEnum {
  readonly name: string
  readonly values: readonly { readonly name: string; readonly dbName: string | null }[]
}

export interface GeneratorOptions {
  readonly generator: { readonly output: { readonly value: string } }
  readonly datasources: readonly { readonly activeProvider: string }[]
  /** The text of the schema. */
  readonly datamodel: string
  readonly dmmf: { readonly datamodel: { readonly models: readonly DmmfModel[]; readonly enums: readonly DmmfEnum[] } }
}
