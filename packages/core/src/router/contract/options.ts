import type { JsonApiError } from '../../document/json-api-error.js'
import type { LinkBuilder } from '../../document/links.js'
import type { ErrorObject, JsonApiDocument, JsonApiObject } from '../../document/types.js'
import type { Awaitable, JsonApiRequest } from '../../http/message.js'
import type { ReadInput } from '../../input/input.js'
import type { Limits } from '../../query/limits.js'
import type { QueryParsers } from '../../query/parse-query.js'
import type { Schema } from '../../schema/model.js'
import type { Policies } from './policy.js'
import type { Resolver, Target } from './resolver.js'

/** What `onError` learns besides the cause. */
export interface ErrorReport {
  /** The `id` of the error object that the caller got. */
  readonly id: string
  readonly request: JsonApiRequest
  /** The route's template, if the request got as far as a route. */
  readonly route: string | undefined
}

/** What `onResponse` learns. */
export interface ResponseReport {
  readonly request: JsonApiRequest
  /** The route's template, if the request got as far as a route. */
  readonly route: string | undefined
  readonly status: number
  /** From the start of the request until the reply was ready. */
  readonly milliseconds: number
}

/** Replaces the step from a request document to input. It may rewrite the document and call the kit's own step. */
export type InputReader = (
  context: { readonly document: unknown; readonly target: Target },
  builtIn: (document: unknown) => Promise<ReadInput>,
) => Awaitable<ReadInput>

/**
 * The compiler checks an annotated rule before it has inferred the state from an inline builder, while `State` is still
 * its default. `never` lets the rule through that first pass.
 */
export type KnownState<State> = [State] extends [undefined] ? never : State

/** The options of a `ResourceMux`. Put `state` before `policies`, so that its type is known there. */
export interface MuxOptions<S extends Schema = Schema, State = unknown, Transaction = unknown> {
  /** Builds `state` for each request. Throw `unauthorized()` to refuse one before its body is read. */
  readonly state?: (request: JsonApiRequest) => Awaitable<State>
  /** What callers may read and write. Once given, every type needs one. */
  readonly policies?: Policies<S, NoInfer<KnownState<State>>>
  /**
   * Runs `work` in a transaction, which commits unless `work` throws. Each write then is one, middleware and checks
   * included. Atomic operations and `If-Match` need it. A store's `transaction` fits as it is.
   */
  readonly transaction?: <Result>(work: (transaction: Transaction) => Promise<Result>) => Promise<Result>
  /** Serves atomic operations at `/operations`, or at the path that is given. */
  readonly operations?: boolean | string
  /** Answers a GET of the mount itself with a link to each collection, in `meta.links`. */
  readonly index?: boolean
  /** Sends `ETag`, and honours `If-None-Match` and `If-Match`. */
  readonly etag?: boolean
  /**
   * Seals the `nextToken` of `paged` into a cursor. It is random text of at least 32 characters. Of several, the first
   * seals and all of them open, so that a secret can be replaced.
   */
  readonly cursorSecret?: string | readonly string[]
  /** Makes links absolute. It stands for the whole mount, as in `https://example.com/api`. */
  readonly baseUrl?: string | ((request: JsonApiRequest) => string)
  /** Passes requests for unknown paths on to the application, instead of answering 404. */
  readonly fallthrough?: boolean
  /**
   * For clients that bend the specification. It takes `application/json` and `charset=utf-8`, reads PUT as PATCH, lets
   * an update omit its `id`, and gives a field its default where a create sends `null`.
   */
  readonly lenient?: boolean
  /** Refuses what a write would otherwise ignore, such as unknown members and read-only fields. */
  readonly strict?: boolean
  /** The bounds on one request. Those that are left out keep their defaults. */
  readonly limits?: Partial<Limits>
  /** Extensions that the application implements. One that a request names counts as applied. */
  readonly extensions?: readonly string[]
  /** Profiles that the application implements. One that a request names counts as applied. */
  readonly profiles?: readonly string[]
  /** The top-level `jsonapi` member of every document. By default there is none. */
  readonly jsonapi?: JsonApiObject
  /** For development: turns an invalid response into a 500 that tells `onError` what was wrong. */
  readonly validateResponses?: boolean
  /** Gets the cause of each response with a status of 500 or more, and of failed after-commit work. By default it logs. */
  readonly onError?: (error: unknown, report: ErrorReport) => unknown
  /** Learns of each request that the mux answers, also of one that never reaches middleware. */
  readonly onResponse?: (report: ResponseReport) => unknown
  /** Turns the application's own exceptions into errors. Give `undefined` for one that is unexpected. */
  readonly mapError?: (error: unknown) => JsonApiError | undefined
  /** Words the 500 that an unexpected exception becomes. */
  readonly internalError?: Pick<ErrorObject, 'title' | 'detail' | 'links' | 'meta'>
  /** Replaces the step from method and path to an intent. */
  readonly resolver?: Resolver
  /** Replaces the parser of `include`, `fields`, `filter`, `sort` or `page`. */
  readonly parsers?: QueryParsers
  /** Replaces the step from a request document to `input`. */
  readonly inputReader?: InputReader
  /** Changes or drops the generated links of resources and relationships. */
  readonly linkBuilder?: LinkBuilder
  /**
   * Gets each finished document, errors too, and gives what to send: a document, or its own encoding of one as a string
   * or as bytes. It is synchronous. `state` is missing if the request failed before that was built.
   */
  readonly finishDocument?: (
    document: JsonApiDocument<unknown>,
    context: { readonly request: JsonApiRequest; readonly status: number; readonly state: NoInfer<State> | undefined },
  ) => object | string | Uint8Array
}

export const OPTION_NAMES: readonly (keyof MuxOptions)[] = [
  'state',
  'policies',
  'transaction',
  'operations',
  'index',
  'etag',
  'cursorSecret',
  'baseUrl',
  'fallthrough',
  'lenient',
  'strict',
  'limits',
  'extensions',
  'profiles',
  'jsonapi',
  'validateResponses',
  'onError',
  'onResponse',
  'mapError',
  'internalError',
  'resolver',
  'parsers',
  'inputReader',
  'linkBuilder',
  'finishDocument',
]
