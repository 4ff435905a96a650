import { ok } from 'jsonapi-kit'
import { mux } from '../http/magazine.fixture.js'

export const JSON_BODY = { 'content-type': 'application/json' }
export const MULTIPART = 'multipart/form-data'
export const URL_ENCODED = 'application/x-www-form-urlencoded'
export const BINARY = Buffer.from([0xef, 0xbb, 0xbf, 0, 0xff, 13, 10, 45, 45, 0x80])

/** The body and the headers of a multipart form, as `fetch` would send it. */
export async function multipart(...entries) {
  const form = new FormData()
  for (const [name, value] of entries) form.append(name, value)
  const encoded = new Response(form)
  return [Buffer.from(await encoded.arrayBuffer()), { 'content-type': encoded.headers.get('content-type') }] as const
}

/** A mux whose action `/articles/run` keeps each input that it gets in `inputs`. */
export function recording(options, muxOptions = {}) {
  const inputs = []
  const api = mux(muxOptions).action('articles', 'run', { on: 'collection', ...options }, ({ input, body }) => {
    inputs.push(input)
    return ok(undefined, { meta: { bytes: body?.length } })
  })
  return Object.assign(api, { inputs })
}

export const described = async (file) => [file.name, file.type, Buffer.from(await file.arrayBuffer())]
