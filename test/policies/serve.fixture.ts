import { ResourceMux } from 'jsonapi-kit'
import { policies } from './notebook.fixture.js'

export const JSON_API = 'application/vnd.api+json'
export const ATOMIC = `${JSON_API}; ext="https://jsonapi.org/ext/atomic"`

/** Makes linkage of `people/1`, of a list of such keys, or of `null`. */
export const linkage = (value) =>
  Array.isArray(value) ? value.map(linkage) : value && { type: value.split('/')[0], id: value.split('/')[1] }

/** The other way round. */
export const keys = (data) => (Array.isArray(data) ? data.map(keys) : data && `${data.type}/${data.id}`)

/** Makes the resource object of `notes` or `notes/1`. */
export const resource = (key, attributes = {}, links = {}) => ({
  ...linkage(key),
  attributes,
  relationships: Object.fromEntries(Object.entries(links).map(([name, value]) => [name, { data: linkage(value) }])),
})

/** Sends requests to a mux that is mounted at /api. Each reply has its `outcome`: `200`, or `403 forbidden /data`. */
export function clientOf(api, caller?: unknown, extra = {}) {
  async function send(method, path, body?, own = {}) {
    const headers = {
      'x-caller': `${caller}`,
      ...(body !== undefined && { 'content-type': JSON_API }),
      ...extra,
      ...own,
    }
    const request = new Request(`http://localhost/api${path}`, { method, headers, body: JSON.stringify(body) })
    const response = await api.fetch(request, { mount: '/api' })
    const text = await response.text()
    const document = text ? JSON.parse(text) : {}
    const { code, source = {} } = document.errors?.[0] ?? {}
    const outcome = [response.status, code, source.pointer ?? source.parameter ?? source.header]
      .filter(Boolean)
      .join(' ')
    const { status } = response
    return { ...document, status, outcome, text, headers: response.headers, etag: response.headers.get('etag') }
  }
  return {
    send,
    with: (headers) => clientOf(api, caller, { ...extra, ...headers }),
    get: (path) => send('GET', path),
    /** The keys of the primary data, or the outcome of a failure. */
    async keys(path) {
      const { data, errors, outcome } = await send('GET', path)
      return errors ? outcome : keys(data)
    },
    create: (type, attributes?, links?) => send('POST', `/${type}`, { data: resource(type, attributes, links) }),
    update: (key, attributes?, links?) => send('PATCH', `/${key}`, { data: resource(key, attributes, links) }),
    delete: (key) => send('DELETE', `/${key}`),
    link: (method, key, name, value) => send(method, `/${key}/relationships/${name}`, { data: linkage(value) }),
    batch: (operations, query = '') =>
      send('POST', `/operations${query}`, { 'atomic:operations': operations }, { 'content-type': ATOMIC }),
  }
}

/** Serves the notebook, and gives a client for each caller. `failures` collects what `onError` is told. */
export function serve(store, handlers, options = {}) {
  const failures: unknown[] = []
  const api = new ResourceMux(store.schema, {
    state: ({ headers }) => Number(headers['x-caller']) || headers['x-caller'],
    policies,
    transaction: store.transaction,
    operations: true,
    etag: true,
    validateResponses: true,
    onError: (error) => failures.push(error),
    ...options,
  }).handleAll(handlers)
  const admin = clientOf(api, 'admin')
  const linked = (key, name) => admin.keys(`/${key}/relationships/${name}`)
  return { api, failures, admin, linked, ada: clientOf(api, 1), bob: clientOf(api, 2), cy: clientOf(api, 3) }
}

/** The notebook's policies, with changes to some. */
export const policiesWith = (changes) => ({
  policies: Object.fromEntries(Object.entries(policies).map(([type, one]) => [type, { ...one, ...changes[type] }])),
})
