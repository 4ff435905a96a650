import type { IdKind } from 'jsonapi-kit'
import type { Omission, Source, SourceColumn, SourceForeignKey, SourceTable } from './source.js'

// The API that a source becomes: its types and fields, each with its name and with where it is stored.

export interface ApiAttribute {
  readonly name: string
  readonly column: SourceColumn
  readonly access: 'readOnly' | 'createOnly' | 'writeOnly' | undefined
}

interface Related {
  readonly name: string
  /** The name of a type. */
  readonly target: string
  readonly comment?: string | undefined
}

/** A foreign key of the type's own table. */
export interface ApiToOne extends Related {
  readonly is: 'toOne'
  readonly foreignKey: SourceForeignKey
  readonly required: boolean
  readonly access: 'readOnly' | 'createOnly' | undefined
}

/** The side of a many-to-many that names the join table. */
export interface ApiJoin extends Related {
  readonly is: 'join'
  readonly table: SourceTable
  readonly toParent: SourceForeignKey
  readonly toMember: SourceForeignKey
}

/** The other side of one of those. */
export interface ApiInverse extends Related {
  readonly is: 'inverse'
  readonly many: boolean
  readonly of: string
  readonly readOnly: boolean
}

export type ApiRelationship = ApiToOne | ApiJoin | ApiInverse

export interface ApiType {
  readonly name: string
  readonly table: SourceTable
  readonly id: IdKind
  readonly clientIds: boolean | 'required'
  readonly attributes: readonly ApiAttribute[]
  readonly relationships: readonly ApiRelationship[]
}

export interface Api {
  readonly types: readonly ApiType[]
  readonly omissions: readonly Omission[]
  /** What the user should know before serving it. */
  readonly cautions: readonly string[]
  readonly sameName: Source['sameName']
  readonly exactTables?: Source['exactTables']
}
