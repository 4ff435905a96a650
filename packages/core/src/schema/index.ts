export { type AttributeDefinition, type AttributeOptions, attribute, type Format, type Kind } from './attribute.js'
export { defineSchema, type SchemaOptions } from './define-schema.js'
export type {
  AnyRecord,
  IncludeOptions,
  Link,
  LinkObject,
  Links,
  Meta,
  NamedFilter,
  Operator,
  PageOptions,
  PageStyle,
  ResourceDefinition,
  ResourceOptions,
  Value,
} from './definition.js'
export type { Id, IdCodec, IdKind } from './ids.js'
export type {
  AttributeName,
  CreateInput,
  FieldName,
  Identifier,
  IdOf,
  PartialMark,
  RecordOf,
  RelationshipName,
  RelationshipsOf,
  Returned,
  TargetOf,
  TypeName,
  UpdateInput,
} from './infer.js'
export type { Aggregate, Attribute, Field, Relationship, ResourceType, Schema } from './model.js'
export type { NameCase } from './names.js'
export { type AnyIdentifier, partial } from './records.js'
export {
  type OnDelete,
  type RelationshipDefinition,
  type ToManyOptions,
  type ToOneOptions,
  toMany,
  toOne,
} from './relationship.js'
