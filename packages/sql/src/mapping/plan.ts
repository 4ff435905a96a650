import type { Attribute, Relationship, ResourceType } from 'jsonapi-kit'
import type { TableName } from '../contract/catalog.js'
import type { DeclaredColumn } from '../contract/declared.js'
import type { AnyTypeMapping, DateFormat } from '../contract/mapping.js'

/** A mapping with every name filled in, before the database has been asked. */
export interface Plan {
  readonly tables: readonly PlannedTable[]
  /** One for each relationship that owns its link. */
  readonly links: readonly PlannedLink[]
}

export interface PlannedName extends TableName {
  readonly declared?: readonly DeclaredColumn[]
}

export interface PlannedTable {
  readonly type: ResourceType
  readonly name: PlannedName
  readonly id: readonly string[]
  readonly attributes: readonly PlannedAttribute[]
  readonly filters: NonNullable<AnyTypeMapping['filters']>
}

export interface PlannedAttribute {
  readonly attribute: Attribute
  readonly column: string
  readonly expression?: ((column: (name: string) => unknown) => unknown) | undefined
  readonly dateFormat?: DateFormat | undefined
}

export interface PlannedEnd {
  readonly type: ResourceType
  readonly columns: readonly string[]
  readonly references?: readonly string[] | undefined
  readonly tag?: { readonly column: string; readonly value: string } | undefined
}

export interface PlannedLink {
  readonly relationship: Relationship
  readonly table: PlannedName
  /** Only a join table has it. */
  readonly near?: PlannedEnd | undefined
  readonly far: readonly PlannedEnd[]
  readonly position?: string | undefined
}
