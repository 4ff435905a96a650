// Paths, headers and whole requests.
import { deflateSync, gzipSync } from 'node:zlib'
import { ATOMIC_EXTENSION, CURSOR_PROFILE, MEDIA_TYPE } from 'jsonapi-kit'
import { ATOMIC_TYPE, bytesOf, linkage, operations, resource } from './documents.mjs'
import { maybeMutated, mutateBytes } from './mutate.mjs'
import { encode, parameters, queryString } from './queries.mjs'
import { anyText, id } from './values.mjs'

export const METHODS = ['GET', 'HEAD', 'POST', 'PATCH', 'PUT', 'DELETE', 'OPTIONS', 'TRACE']

export const anyType = (random, schema) =>
  random.chance(40) ? schema.type('articles') : random.pick([...schema.wireTypes.values()])

export function mediaTypes(random, most) {
  const uris = () => random.list(1, 2, () => random.pick([ATOMIC_EXTENSION, CURSOR_PROFILE, 'urn:other'])).join(' ')
  const parameter = () =>
    random.oneOf(
      () => `ext="${ATOMIC_EXTENSION}"`,
      () => `profile="${uris()}"`,
      () => `${random.pick(['ext', 'profile', 'EXT'])}=${uris()}`,
      () => `q=${random.pick(['0', '0.5', '1', '2', 'x'])}`,
      () => random.pick(['charset=utf-8', 'a="b,c;\\"d"', '']),
    )
  const essence = () =>
    random.chance(60)
      ? MEDIA_TYPE
      : random.pick(['*/*', 'application/*', 'application/json', 'text/html', MEDIA_TYPE.toUpperCase()])
  const one = () => [essence(), ...random.list(0, 2, parameter)].join(random.pick([';', '; ', ' ;\t']))
  return maybeMutated(random, 30, random.list(1, most, one).join(', '))
}

/** A method and a path that exist, with the type of the primary data, and the document if there is one. */
export function route(random, schema, { writes = true } = {}) {
  const type = anyType(random, schema)
  const own = id(random, type)
  const [all, one] = [`/${type.wireName}`, `/${type.wireName}/${encode(own)}`]
  const relationship = random.pick(type.relationships)
  const list = () => ({ method: 'GET', path: all, type, collection: true })
  const related = (method, infix, document) => ({
    method,
    path: `${one}/${infix}${relationship.wireName}`,
    type: infix ? random.pick([type, relationship.targets[0]]) : relationship.targets[0],
    collection: method === 'GET' && relationship.many,
    document,
  })
  const reads = [
    list,
    list,
    () => ({ method: 'GET', path: random.chance(90) ? one : `${all}/popular`, type }),
    () => (relationship ? related('GET', random.pick(['', 'relationships/'])) : list()),
  ]
  if (!writes) return random.oneOf(...reads)
  const create = () => ({ method: 'POST', path: all, type, document: { data: resource(random, type) } })
  const link = () =>
    related(relationship.many ? random.pick(['POST', 'PATCH', 'DELETE']) : 'PATCH', 'relationships/', {
      data: linkage(random, relationship),
    })
  return random.oneOf(
    ...reads,
    create,
    () => ({ method: 'PATCH', path: one, type, document: { data: resource(random, type, { id: own }) } }),
    () =>
      random.chance(60) ? { method: 'DELETE', path: one, type } : { method: 'POST', path: `${one}/publish`, type },
    relationship ? link : create,
    () => ({ method: 'POST', path: '/operations', document: operations(random, schema) }),
  )
}

export const token = (random) =>
  random.chance(65)
    ? 'Bearer admin'
    : random.pick([undefined, 'Bearer person-1', 'Bearer person-2', 'Bearer person-99'])

/** What HTTP cannot carry never reaches the kit, so it is sent as the bytes of its UTF-8, or escaped. */
const carried = (text, illegal) =>
  Buffer.from(text)
    .toString('latin1')
    .replace(illegal, (one) => `%${Buffer.from(one, 'latin1').toString('hex')}`)

export function request(random, schema, options) {
  const { method, path, type, collection = false, document } = route(random, schema, options)
  const query =
    type && random.chance(method === 'GET' ? 90 : 25) ? parameters(random, schema, type, { collection }) : []
  const url = maybeMutated(random, 4, path) + (query.length ? `?${queryString(random, query, 15)}` : '')
  const headers = { authorization: token(random) }
  let body = document && bytesOf(random, document, 25)
  if (body) headers['content-type'] = type ? MEDIA_TYPE : ATOMIC_TYPE
  if (body && random.chance(4)) {
    headers['content-encoding'] = random.pick(['gzip', 'deflate', 'br'])
    body = headers['content-encoding'] === 'deflate' ? deflateSync(body) : gzipSync(body)
    if (random.chance(30)) body = mutateBytes(random, body)
  }
  if (random.chance(3)) headers['content-type'] = mediaTypes(random, 1)
  if (random.chance(8)) headers.accept = mediaTypes(random, 3)
  if (random.chance(5))
    headers[random.pick(['if-match', 'if-none-match'])] = random.chance(60) ? '*' : `W/"${anyText(random)}"`
  const given = Object.entries(headers).filter(([, value]) => value !== undefined)
  return {
    method: options?.writes !== false && random.chance(4) ? random.pick(METHODS) : method,
    url: carried(url.startsWith('/') ? url : `/${url}`, /[^!-~]/g),
    headers: Object.fromEntries(given.map(([name, value]) => [name, carried(value, /[^\t -~\x80-\xff]/g)])),
    body,
  }
}
