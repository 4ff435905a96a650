import { JsonApiError } from '../document/json-api-error.js'
import { repoint } from '../document/problems.js'
import { fieldPointer } from '../document/store-errors.js'
import { readBody } from '../http/body.js'
import { parseJson } from '../http/json.js'
import { type Limits, withDefaults } from '../query/limits.js'
import { refuseCode, relationshipsNamed } from '../query/paths.js'
import type {
  CreateInput,
  IdOf,
  LinkageOf,
  RelationshipName,
  RelationshipsOf,
  TypeName,
  UpdateInput,
} from '../schema/infer.js'
import type { Relationship, Schema } from '../schema/model.js'
import { type ReadInput, readRelationship, readResource, readUpdate } from './input.js'
import { type ReadInputs, readList } from './read-list.js'
import type { ReadingRules } from './request-document.js'

/** The options that every form of {@link readInput} takes. */
export interface ReadInputOptions extends Pick<ReadingRules, 'strict' | 'lenient'> {
  readonly limits?: Partial<Limits>
}

/** At a relationship URL the linkage is the primary data, so what points at the relationship must point there. */
export const atRelationshipUrl = (error: unknown, relationship: Relationship): unknown =>
  error instanceof JsonApiError
    ? repoint(error, (pointer) => (pointer === fieldPointer(relationship) ? '/data' : pointer))
    : error

/** Reads a body whose primary data is a list of resources to create. The pointers of its errors hold the index. */
export function readInput<S extends Schema, T extends TypeName<S>>(
  schema: S,
  type: T,
  body: unknown,
  options: ReadInputOptions & { readonly as: 'create'; readonly many: true },
): Promise<ReadInputs<CreateInput<S, T>>>
/** Reads a body whose primary data is a list of updates, each with its own `id`. */
export function readInput<S extends Schema, T extends TypeName<S>>(
  schema: S,
  type: T,
  body: unknown,
  options: ReadInputOptions & { readonly as: 'update'; readonly many: true },
): Promise<ReadInputs<UpdateInput<S, T>, { readonly id: IdOf<S, T> }>>
/**
 * Turns the body of a create into validated input, for a route of your own. The body is bytes, text, or a parsed
 * document. A bad one throws the error that the mux would send.
 *
 * @example
 * ```ts
 * const { input } = await readInput(schema, 'articles', request.body, { as: 'create' })
 * ```
 */
export function readInput<S extends Schema, T extends TypeName<S>>(
  schema: S,
  type: T,
  body: unknown,
  options: ReadInputOptions & { readonly as: 'create' },
): Promise<ReadInput<CreateInput<S, T>>>
/** Reads the body of an update of `id`, as the URL spells it. With no stored row to compare, a create-only field is 403. */
export function readInput<S extends Schema, T extends TypeName<S>>(
  schema: S,
  type: T,
  body: unknown,
  options: ReadInputOptions & { readonly as: 'update'; readonly id: string },
): Promise<ReadInput<UpdateInput<S, T>>>
/** Reads the body of a write to a relationship URL. */
export function readInput<S extends Schema, T extends TypeName<S>, Name extends RelationshipName<S, T>>(
  schema: S,
  type: T,
  body: unknown,
  options: ReadInputOptions & { readonly as: 'relationship'; readonly relationship: Name },
): Promise<ReadInput<LinkageOf<S, RelationshipsOf<S, T>[Name]>>>
export async function readInput(
  schema: Schema,
  typeName: string,
  body: unknown,
  options: ReadInputOptions & {
    readonly as: string
    readonly id?: string
    readonly relationship?: string
    readonly many?: boolean
  },
): Promise<ReadInput | ReadInputs> {
  const [type, limits] = [schema.type(typeName), withDefaults(options.limits)]
  const given = body instanceof ArrayBuffer ? new Uint8Array(body) : body
  const raw = typeof given === 'string' || given instanceof Uint8Array
  const document = parseJson(raw ? await readBody(given, {}, limits) : { parsed: given }, limits)
  const rules = { strict: options.strict, lenient: options.lenient, maxErrors: limits.errors }
  if (options.as === 'relationship') {
    const relationship = relationshipsNamed([type], options.relationship ?? '', 'name', refuseCode)[0] as Relationship
    try {
      return readRelationship(relationship, document, false, rules)
    } catch (error) {
      throw atRelationshipUrl(error, relationship)
    }
  }
  if (options.many) return readList(type, document, options.as !== 'create', rules)
  if (options.as === 'create') return readResource(type, document, undefined, rules)
  return readUpdate(type, document, options.id ?? refuseCode('An update needs the option id.'), rules)
}
