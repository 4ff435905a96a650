import { unreadable } from './client-error.js'
import type { PageRequest, PageResult, Result } from './result.js'
import { resolve } from './transport.js'

/** Fetches one page, and tells where it came from. */
export type FetchPage<Item> = (url?: URL) => Promise<[page: Result<Item[]>, from: URL]>

export function pageRequest<Item>(fetchPage: FetchPage<Item>): PageRequest<Item> {
  /** The place of each page in the walk. A link to an earlier one would never let it end. */
  const places = new Map<string, number>()
  const load = async (place: number, url?: URL): Promise<PageResult<Item>> => {
    const [page, from] = await fetchPage(url)
    places.set((url ?? from).href, place)
    const next = async () => {
      const link = page.links?.next
      if (!link) return undefined
      const target = resolve(typeof link === 'string' ? link : link.href, from, page)
      if ((places.get(target.href) ?? Infinity) <= place)
        throw unreadable(page, 'The next link leads back to a page that was already read.')
      return load(place + 1, target)
    }
    return { ...page, next }
  }

  const first = load(0)
  async function* pages(): AsyncGenerator<PageResult<Item>, void> {
    for (let page: PageResult<Item> | undefined = await first; page; page = await page.next()) yield page
  }
  async function* all(): AsyncGenerator<Item, void> {
    for await (const page of pages()) yield* page.data
  }
  // A generator may be started late. It reports the failure then, so until then that is not an unhandled one.
  const started =
    <Walk>(walk: () => Walk) =>
    () => {
      first.catch(() => {})
      return walk()
    }
  return Object.assign(first, { pages: started(pages), all: started(all) })
}
