import { resourceNotFound } from '../../document/store-errors.js'
import type { Conversion, Doubt, ReadInput } from '../../input/input.js'
import { leavesOf } from '../../query/filter.js'
import type { Query } from '../../query/query.js'
import type { Id } from '../../schema/ids.js'
import type { Endpoint } from '../setup/endpoints.js'
import type { Registry } from '../setup/registry.js'
import type { Access } from './access.js'
import type { Exchange } from './exchange.js'
import { View } from './view.js'

/** What a request brought besides its URL and headers. */
export interface Received extends ReadInput {
  /** An upload to an action. */
  readonly body?: Uint8Array
  /** Attributes that are not in `input`, and are a 422 unless they repeat what is stored. */
  readonly doubts?: readonly Doubt[]
  /** Attributes that are taken out of `input` if their JSON repeats what is stored. */
  readonly conversions?: readonly Conversion[]
  /** The update asks for a soft-deleted row to be restored. */
  readonly restores?: boolean
}

export const NO_INPUT: Received = { input: undefined, sent: new Set(), meta: undefined }

/** `request` is the HTTP request's own call. `lookup` is the mux asking `get` for a whole record, whoever the caller is. */
export type Purpose = 'request' | 'operation' | 'lookup'

/** One use of one endpoint: what was asked for, as the client asked. */
export class Call {
  readonly registry: Registry
  /** The version of the relationship in the URL, which a GET reads before its handler runs. */
  earlyVersion: Promise<string | undefined> | undefined = undefined
  /** A failure that stands even if middleware answers with a success, since that would commit a refused write. */
  objection: { readonly error: unknown } | undefined = undefined
  private ownView: View | undefined = undefined

  constructor(
    readonly exchange: Exchange,
    readonly endpoint: Endpoint,
    readonly id: Id | undefined,
    readonly query: Query,
    readonly received: Received,
    readonly purpose: Purpose,
  ) {
    this.registry = exchange.registry
  }

  get access(): Access | undefined {
    return this.purpose !== 'lookup' && this.registry.hidesRows(this.endpoint) ? this.exchange.access : undefined
  }

  /** The rules for the primary data. A filter that names the stamp of `softDelete` also finds deleted rows. */
  get primaryAccess(): Access | undefined {
    const type = this.endpoint.returns[0]
    const stamp = type?.softDelete?.name
    const asked = stamp && leavesOf(this.query.filter).some((leaf) => 'field' in leaf && leaf.field === stamp)
    return asked ? this.access?.withDeleted(type) : this.access
  }

  /** What the caller gets to see of what they asked for. */
  get view(): View {
    this.ownView ??= new View(this.endpoint, this.query, this.access, this.versioned)
    return this.ownView
  }

  /** Whether the response has an `ETag` with a version in it. */
  get versioned(): boolean {
    return !!this.registry.options.etag && this.purpose === 'request'
  }
}

/** The 404 for the resource in the URL. */
export const missing = ({ endpoint: { type }, id }: Call) => resourceNotFound(type, type.id.encode(id as Id))
