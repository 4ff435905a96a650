import type { JsonApiDocument, Links, Meta } from 'jsonapi-kit'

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
}

/**
 * A request for a collection. Await it for one page, or iterate to follow the `next` links.
 *
 * @example
 * ```ts
 * for await (const article of client.list('articles').all()) console.log(article.title)
 * ```
 */
export interface PageRequest<Item> extends Promise<PageResult<Item>> {
  /** Every item of this page and of those after it. A page is fetched only when it is needed. */
  all(): AsyncGenerator<Item, void>
  /** This page and those after it. */
  pages(): AsyncGenerator<PageResult<Item>, void>
}
