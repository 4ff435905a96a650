import { isObject } from '../../schema/values.js'
import type { Checker, JsonObject } from './checker.js'
import { checkUriReference } from './links.js'
import { checkIdentity, checkLinkage, checkPrimaryData, checkResource } from './resources.js'

/** Checks the members of the Atomic Operations extension. */
export function checkAtomic(check: Checker, document: JsonObject, request: boolean): void {
  const [own, other] = request ? ['atomic:operations', 'atomic:results'] : ['atomic:results', 'atomic:operations']
  if (document[other] !== undefined)
    check.report(`/${other}`, `A ${request ? 'request' : 'response'} cannot have ${other}.`)
  const list = document[own]
  if (list === undefined) return
  for (const name of ['data', 'included', 'errors'])
    if (document[name] !== undefined) check.report(`/${name}`, `A document cannot have both ${own} and ${name}.`)
  if (Array.isArray(list) && !list.length) check.report(`/${own}`, `${own} cannot be empty.`)
  check.each(list, `/${own}`, own, (one, at) => (request ? checkOperation : checkResult)(check, one, at))
}

function checkResult(check: Checker, result: unknown, at: string): void {
  if (!check.isObject(result, at, 'A result')) return
  check.closed(result, at, 'A result', ['data', 'meta'])
  check.meta(result, at)
  checkPrimaryData(check, result.data, `${at}/data`)
}

function checkOperation(check: Checker, operation: unknown, at: string): void {
  if (!check.isObject(operation, at, 'An operation')) return
  const { op, ref, href, data } = operation
  check.closed(operation, at, 'An operation', ['op', 'ref', 'href', 'data', 'meta'])
  check.meta(operation, at)
  check.strings(operation, at, 'href')
  checkUriReference(check, href, `${at}/href`)
  if (op !== 'add' && op !== 'update' && op !== 'remove')
    check.report(op === undefined ? at : `${at}/op`, 'An operation must have an op of add, update or remove.')
  if (ref !== undefined && href !== undefined) check.report(at, 'An operation cannot have both ref and href.')
  if (ref !== undefined && check.isObject(ref, `${at}/ref`, 'ref')) {
    check.closed(ref, `${at}/ref`, 'ref', ['type', 'id', 'lid', 'relationship'])
    checkIdentity(check, ref, `${at}/ref`, 'ref', { lids: true })
    check.strings(ref, `${at}/ref`, 'relationship')
  }

  // An href does not tell a relationship from a resource, so there the data does.
  const toRelationship = isObject(ref) ? ref.relationship !== undefined : href !== undefined && !isObject(data)
  if (op === 'remove') check.require(operation, at, 'A remove operation', 'ref', 'href')
  if (op !== 'remove' || (toRelationship && href === undefined)) check.require(operation, at, 'This operation', 'data')
  if (data === undefined) return
  if (toRelationship) checkLinkage(check, data, `${at}/data`, { lids: true })
  else checkResource(check, data, `${at}/data`, { request: true, lids: true, isNew: op === 'add' })
}
