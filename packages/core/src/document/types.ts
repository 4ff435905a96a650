import type { Links, Meta } from '../schema/definition.js'

/** A resource identifier object. Only a request may have `lid` in place of `id`. */
export interface IdentifierObject {
  type: string
  id?: string
  lid?: string
  meta?: Meta
}

/** A relationship object. */
export interface RelationshipObject {
  data?: IdentifierObject | IdentifierObject[] | null
  links?: Links
  meta?: Meta
}

/** A resource object. */
export interface ResourceObject extends IdentifierObject {
  attributes?: Record<string, unknown>
  relationships?: Record<string, RelationshipObject>
  links?: Links
}

/** Where in a request an error lies. */
export interface ErrorSource {
  /** A JSON pointer into the request document. */
  pointer?: string
  /** The name of a query parameter. */
  parameter?: string
  /** The name of a request header. */
  header?: string
}

/** An error object. */
export interface ErrorObject {
  id?: string
  status?: string
  code?: string
  title?: string
  detail?: string
  source?: ErrorSource
  links?: Links
  meta?: Meta
}

/** The top-level `jsonapi` member. */
export interface JsonApiObject {
  version?: string
  ext?: readonly string[]
  profile?: readonly string[]
  meta?: Meta
}

/** A JSON:API document, as it is on the wire. */
export interface JsonApiDocument<Data = ResourceObject | ResourceObject[] | null> {
  data?: Data
  included?: ResourceObject[]
  errors?: ErrorObject[]
  links?: Links
  meta?: Meta
  jsonapi?: JsonApiObject
}
