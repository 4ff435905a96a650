import type { JsonApiDocument, Links, Meta, ResultShape } from 'jsonapi-kit'
import type { PageParameters } from './options.js'

/** A successful response. */
export interface Result<Data> {
  readonly data: Data
  readonly links: Links | undefined
  readonly meta: Meta | undefined
  readonly status: number
  readonly headers: Headers
  /** The `ETag` header, ready for `ifMatch`. */
  readonly etag: string | undefined
  /** The document as it came, if there was one. */
  readonly document: JsonApiDocument | undefined
}

/** One page of a collection. */
export interface PageResult<Item> extends Result<Item[]> {
  /** Fetches the page at `links.next`, or gives `undefined` after the last. */
  next(): Promise<PageResult<Item> | undefined>
  /** The `page` option that fetches the next page, or `undefined` after the last. */
  readonly nextPage?: PageParameters | undefined
}

/** A successful response as plain data, which the option `shape: 'tree'` gives. */
export interface TreeResult<Data> extends Omit<Result<Data>, 'headers'> {
  /** By their names in lower case. */
  readonly headers: { readonly [name: string]: string | undefined }
}

/** One page of a collection, as plain data. */
export interface TreePage<Item> extends TreeResult<Item[]>, Pick<PageResult<Item>, 'nextPage'> {}

export type ResultIn<Shape, Data> = Shape extends 'tree' ? TreeResult<Data> : Result<Data>

export type PageIn<Shape, Item> = Shape extends 'tree' ? TreePage<Item> : PageResult<Item>

/**
 * A request for a collection. Await it for one page, or iterate to follow the `next` links.
 *
 * @example
 * ```ts
 * for await (const article of client.list('articles').all()) console.log(article.title)
 * ```
 */
export interface PageRequest<Item, Shape extends ResultShape = 'graph'> extends Promise<PageIn<Shape, Item>> {
  /** Every item of this page and of those after it. A page is fetched only when it is needed. */
  all(): AsyncGenerator<Item, void>
  /** This page and those after it. */
  pages(): AsyncGenerator<PageIn<Shape, Item>, void>
}
