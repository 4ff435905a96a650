import { unreadable } from './client-error.js'
import { nextPageOf } from './next-page.js'
import type { PageResult, Result } from './result.js'
import { resolve } from './transport.js'

/** Fetches one page, and tells which URL was asked for, and where the page came from after any redirects. */
export type FetchPage<Item> = (url?: URL) => Promise<[page: Result<Item[]>, asked: URL, from: URL]>

/** `finish` gives a page the form in which the caller gets it. */
export function pageRequest<Item>(fetchPage: FetchPage<Item>, finish: (page: PageResult<Item>) => unknown): unknown {
  /** The place of each page in the walk. A link to an earlier one would never let it end. */
  const places = new Map<string, number>()
  const load = async (place: number, url?: URL): Promise<PageResult<Item>> => {
    const [page, asked, from] = await fetchPage(url)
    places.set((url ?? from).href, place)
    const next = async () => {
      const link = page.links?.next
      if (!link) return undefined
      const target = resolve(typeof link === 'string' ? link : link.href, from, page)
      if ((places.get(target.href) ?? Infinity) <= place)
        throw unreadable(page, 'The next link leads back to a page that was already read.')
      return load(place + 1, target)
    }
    const nextPage = nextPageOf(page.links?.next, asked, from)
    return { ...page, next, ...(nextPage && { nextPage }) }
  }

  const first = load(0)
  const finished = first.then(finish)
  async function* walk(): AsyncGenerator<PageResult<Item>, void> {
    for (let page: PageResult<Item> | undefined = await first; page; page = await page.next()) yield page
  }
  async function* all(): AsyncGenerator<Item, void> {
    // After a 304 there is no data.
    for await (const page of walk()) yield* page.data ?? []
  }
  async function* pages(): AsyncGenerator<unknown, void> {
    for await (const page of walk()) yield finish(page)
  }
  // A generator may be started late. It reports the failure then, so until then that is not an unhandled one.
  const started =
    <Walk>(start: () => Walk) =>
    () => {
      finished.catch(() => {})
      return start()
    }
  return Object.assign(finished, { pages: started(pages), all: started(all) })
}
