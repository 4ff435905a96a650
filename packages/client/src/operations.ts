import type {
  CreateRequest,
  IdOf,
  Meta,
  RelationshipName,
  RequestLinkage,
  ResourceType,
  ResultShape,
  Schema,
  Selected,
  TypeName,
  UpdateRequest,
} from 'jsonapi-kit'
import { linkageDocument, RESTORE, relationshipOf, resourceDocument, updateDocument } from './documents.js'
import type { RelationshipOf, RestorableName, ToManyName } from './selection.js'
import { wireId } from './url.js'

/** One step of `client.operations`. */
export interface Operation<Data = unknown> {
  readonly type: ResourceType
  /** The operation object that is sent. */
  readonly object: object
  /** Carries the type of the result, and is never set. */
  readonly '~data'?: [Data]
}

/** The result of each operation, in order. */
export type OperationResults<Operations> = {
  -readonly [K in keyof Operations]: {
    readonly data: Operations[K] extends Operation<infer Data> ? Data : never
    readonly meta: Meta | undefined
  }
}

/** Makes operations. Wherever one takes an id, `{ lid }` names a resource that an earlier one creates. */
export interface OperationBuilder<S extends Schema, Shape extends ResultShape = 'graph'> {
  create<T extends TypeName<S>>(
    type: T,
    record: NoInfer<CreateRequest<S, T>> & { lid?: string },
  ): Operation<Selected<S, T, never, unknown, Shape>>
  update<T extends TypeName<S>>(
    type: T,
    id: NoInfer<IdOf<S, T>> | { lid: string },
    changes: NoInfer<UpdateRequest<S, T>>,
  ): Operation<Selected<S, T, never, unknown, Shape> | undefined>
  delete<T extends TypeName<S>>(type: T, id: NoInfer<IdOf<S, T>> | { lid: string }): Operation<undefined>
  restore<T extends RestorableName<S>>(
    type: T,
    id: NoInfer<IdOf<S, T>> | { lid: string },
  ): Operation<Selected<S, T, never, unknown, Shape> | undefined>
  replaceRelationship<T extends TypeName<S>, Name extends RelationshipName<S, T>>(
    type: T,
    id: NoInfer<IdOf<S, T>> | { lid: string },
    name: Name,
    linkage: NoInfer<RequestLinkage<S, RelationshipOf<S, T, Name>>>,
  ): Operation<undefined>
  addToRelationship<T extends TypeName<S>, Name extends ToManyName<S, T>>(
    type: T,
    id: NoInfer<IdOf<S, T>> | { lid: string },
    name: Name,
    members: NoInfer<RequestLinkage<S, RelationshipOf<S, T, Name>>>,
  ): Operation<undefined>
  removeFromRelationship<T extends TypeName<S>, Name extends ToManyName<S, T>>(
    type: T,
    id: NoInfer<IdOf<S, T>> | { lid: string },
    name: Name,
    members: NoInfer<RequestLinkage<S, RelationshipOf<S, T, Name>>>,
  ): Operation<undefined>
}

export function operationBuilder(schema: Schema): Record<keyof OperationBuilder<Schema>, unknown> {
  const lidOf = (id: unknown): string | undefined => Object(id).lid
  const refTo = (type: ResourceType, id: unknown) => ({
    type: type.wireName,
    ...(lidOf(id) === undefined ? { id: wireId(type, id) } : { lid: lidOf(id) }),
  })
  const operation =
    <Args extends unknown[]>(op: string, members: (type: ResourceType, ...args: Args) => object) =>
    (name: string, ...args: Args): Operation => {
      const type = schema.type(name)
      return { type, object: { op, ...members(type, ...args) } }
    }
  const linking = (op: string) =>
    operation(op, (type, id: unknown, name: string, linkage: unknown) => ({
      ref: { ...refTo(type, id), relationship: relationshipOf(type, name).wireName },
      ...linkageDocument(schema, type, id, name, linkage),
    }))
  return {
    create: operation('add', (type, record: object) => resourceDocument(schema, type, record)),
    update: operation('update', (type, id: unknown, changes: object) =>
      updateDocument(schema, type, id, refTo(type, id), changes),
    ),
    delete: operation('remove', (type, id: unknown) => ({ ref: refTo(type, id) })),
    restore: operation('update', (type, id: unknown) => updateDocument(schema, type, id, refTo(type, id), RESTORE)),
    replaceRelationship: linking('update'),
    addToRelationship: linking('add'),
    removeFromRelationship: linking('remove'),
  }
}
