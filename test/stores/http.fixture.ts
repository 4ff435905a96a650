import { ResourceMux, type Store, storeHandlers } from 'jsonapi-kit'

export const JSON_API = 'application/vnd.api+json'
export const ATOMIC = `${JSON_API}; ext="https://jsonapi.org/ext/atomic"`

/** Sends one request as the blog's admin. `send` is a mux's `fetch`, or the global one. */
export async function call(send: (request: Request) => Promise<Response>, url: string, init = {}) {
  const { method = 'GET', body, headers } = init as { method?: string; body?: unknown; headers?: object }
  const response = await send(
    new Request(new URL(url, 'http://localhost'), {
      method,
      headers: { authorization: 'Bearer admin', 'content-type': JSON_API, ...headers },
      body: body === undefined ? undefined : JSON.stringify(body),
    }),
  )
  const text = await response.text()
  return { status: response.status, headers: response.headers, text, document: text ? JSON.parse(text) : undefined }
}

/** Serves a store with no policies, and gives the function that calls it. */
export function serve(store: Store) {
  const api = new ResourceMux(store.schema, { transaction: store.transaction }).handleAll(storeHandlers(store))
  return (url: string, init?: object) => call((request) => api.fetch(request), url, init)
}

/** Follows one of the paging links to the end, and gives the ids of each page. */
export async function walk(get: ReturnType<typeof serve>, start: string, link = 'next') {
  const pages: string[][] = []
  let last = start
  for (let url = start; url; ) {
    const { document, text, status } = await get(url)
    if (status !== 200 || pages.length > 200) throw new Error(`${url} gave ${status} on page ${pages.length}: ${text}`)
    pages.push(document.data.map(({ id }) => id))
    last = url
    url = document.links[link]
  }
  return { pages, last }
}
