import type { Filter, Meta, ResultShape, Schema, TypeName, Where } from 'jsonapi-kit'
import type { Bytes } from 'jsonapi-kit/internal'
import type { IncludePath, SortText } from './selection.js'

/** Request headers by name. One that is `undefined` is not sent. */
export type ClientHeaders = Headers | { readonly [name: string]: string | undefined }

/** The options of `createClient`. */
export interface ClientOptions<Shape extends ResultShape = 'graph'> {
  /** Where the API is mounted. In a browser it may be relative to the page. */
  readonly baseUrl: string | URL
  /**
   * With `tree`, a result is plain data that follows the include paths, as the caches of user interfaces need. By
   * default each resource is one shared object, so a result can have cycles.
   */
  readonly shape?: Shape | undefined
  /** Sent to the origin of `baseUrl` and to no other. A function is called for each request. */
  readonly headers?: ClientHeaders | (() => ClientHeaders | Promise<ClientHeaders>) | undefined
  /** Takes the place of the global `fetch`. */
  readonly fetch?: ((request: Request) => Response | Promise<Response>) | undefined
  /** Whether a browser sends cookies to the origin of `baseUrl`. */
  readonly credentials?: 'omit' | 'same-origin' | 'include' | undefined
  /** Aborts every request of this client. */
  readonly signal?: AbortSignal | undefined
  /** The most that a body may hold once it is decompressed. The default is 32 MiB. */
  readonly maxResponseBytes?: number | undefined
  /** Refuses a response with a type or a field that the schema lacks. */
  readonly strict?: boolean | undefined
}

/** A value of a raw query parameter. A date is sent in ISO 8601. */
export type ParameterValue = string | number | boolean | bigint | Date

/** What every call takes. */
export interface CallOptions {
  /** Added to the client's headers, and win over them. */
  readonly headers?: ClientHeaders | undefined
  readonly signal?: AbortSignal | undefined
  /** Raw query parameters, by their names on the wire. An array repeats the parameter. */
  readonly params?: { readonly [name: string]: ParameterValue | readonly ParameterValue[] | undefined } | undefined
}

/** What every write takes. */
export interface WriteOptions extends CallOptions {
  /** The `etag` of an earlier result. The write is a 412 if the resource has changed since. */
  readonly ifMatch?: string | undefined
  /** The top-level `meta` of the request document. */
  readonly meta?: Meta | undefined
}

/** What decides the shape of the resources in a result. */
export interface SelectOptions<S extends Schema, T, Paths, F> {
  /** Dotted paths of relationships. A `string[]` is checked only at run time, and adds nothing to the result's type. */
  readonly include?:
    | readonly (string extends Paths
        ? Paths
        : Paths extends IncludePath<S, T, Paths>
          ? Paths
          : IncludePath<S, T, Paths>)[]
    | undefined
  readonly fields?: (F & { readonly [K in Exclude<keyof F, TypeName<S>>]: never }) | undefined
}

/** The members of the `page` parameter. Use those of one style. */
export interface PageParameters {
  readonly number?: number | undefined
  readonly size?: number | undefined
  readonly offset?: number | undefined
  readonly limit?: number | undefined
  readonly after?: string | undefined
  readonly before?: string | undefined
  /** `''` asks for the first page of cursor paging. */
  readonly cursor?: string | undefined
  readonly total?: boolean | undefined
  /** The URL to fetch in place of the call's own. `nextPage` has it where a server pages in some other way. */
  readonly link?: string | undefined
}

/** What picks and orders the members of a collection. */
export interface CollectionOptions<S extends Schema, T, Keys> {
  readonly filter?: Filter | ((where: Where<S, T>) => Filter) | undefined
  /** Keys such as `-views` or `author.name`. */
  readonly sort?:
    | readonly (string extends Keys ? Keys : Keys extends SortText<S, T, Keys> ? Keys : SortText<S, T, Keys>)[]
    | undefined
  readonly page?: PageParameters | undefined
}

/** How an action is called. */
export interface ActionCallOptions<Id> extends WriteOptions {
  /** The resource to act on. Without this key, the action is one of the collection. */
  readonly id?: Id
  readonly method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | undefined
  /** A JSON:API document to send, such as one from `serializeRequest`. */
  readonly document?: object | undefined
  /** A body of another media type, which a `Blob` or a `content-type` header names. */
  readonly body?: string | Blob | FormData | URLSearchParams | ArrayBuffer | Bytes | undefined
}
