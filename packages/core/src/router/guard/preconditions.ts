import { cannotCheck, isAny, namesVersion, preconditionFailed } from '../../http/entity-tags.js'
import type { RequestHeaders } from '../../http/message.js'
import type { AnyRecord } from '../../schema/definition.js'
import type { Id } from '../../schema/ids.js'
import type { Call } from '../call/call.js'
import { membersVersion, resourceVersion } from '../load/etags/versions.js'
import type { Loaders } from '../load/loaders.js'

/** The name of a precondition that a write carries, if it has one. */
export const preconditionIn = (headers: RequestHeaders): string | undefined =>
  headers['if-match'] !== undefined ? 'If-Match' : headers['if-none-match'] !== undefined ? 'If-None-Match' : undefined

/** Says whether a write has a precondition, and refuses one that could not be checked together with the write. */
export function isConditional({ purpose, exchange, registry, endpoint, id }: Call): boolean {
  const { headers } = exchange.request
  const header = purpose === 'request' ? preconditionIn(headers) : undefined
  if (!header) return false
  // With no resource in the URL there is nothing that could match, which is all that If-None-Match asks.
  if (id === undefined && header === 'If-None-Match') return false
  if (id === undefined) throw cannotCheck(header, 'the URL names no resource')
  if (!registry.options.etag) throw cannotCheck(header, 'this API has no entity tags')
  if (!registry.options.transaction) throw cannotCheck(header, 'this API has no transactions')
  // `get` will not do: it cannot be told to keep other writers away between the check and the write.
  if (!registry.entry(endpoint.type).handler?.find)
    throw cannotCheck(header, `the handler of ${endpoint.type.wireName} has no find, to lock the resource with`)
  return true
}

/** Compares the request's tags with the stored row, which the transaction has locked. */
export async function checkPreconditions(loaders: Loaders, stored: AnyRecord): Promise<void> {
  const { call } = loaders
  const { type, relationship } = call.endpoint
  const matches = async (header: string, name: string) => {
    if (isAny(header)) return true
    const members = relationship && (await membersVersion(loaders, relationship, call.id as Id, stored))
    if (members && namesVersion(header, members)) return true
    if (relationship && !members && !header.includes('.'))
      throw cannotCheck(name, `the members of ${relationship.wireName} cannot be read`)
    const { hash, lacks } = await resourceVersion(loaders, type, stored)
    if (lacks) throw cannotCheck(name, `${lacks} cannot be read`)
    return namesVersion(header, hash)
  }
  const { 'if-match': ifMatch, 'if-none-match': ifNoneMatch } = call.exchange.request.headers
  if (ifMatch !== undefined && !(await matches(ifMatch, 'If-Match'))) throw preconditionFailed('If-Match')
  if (ifNoneMatch !== undefined && (await matches(ifNoneMatch, 'If-None-Match')))
    throw preconditionFailed('If-None-Match')
}
