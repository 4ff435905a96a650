import { failure } from '../../document/problems.js'
import { checkMembers, idAt, metaOf, objectAt, type ReadingRules } from '../../input/request-document.js'
import { exceeded, type Limits } from '../../query/limits.js'
import type { Meta } from '../../schema/definition.js'
import { isObject } from '../../schema/values.js'

export const OPERATIONS = '/atomic:operations'

/** One operation whose structure is right. Its target is yet to be found. */
export interface Operation {
  readonly op: 'add' | 'update' | 'remove'
  readonly ref: Record<string, unknown> | undefined
  readonly href: string | undefined
  readonly data: unknown
  readonly meta: Meta | undefined
}

export const invalidOperation = (detail: string, pointer: string) => failure('invalid_operation', detail, { pointer })

/** Checks the structure of a whole batch, so that a malformed one is refused before any of it runs. */
export function readOperations(document: unknown, limits: Limits, rules: ReadingRules): Operation[] {
  const top = objectAt(document, '', 'The document')
  const list = top['atomic:operations']
  if (!Array.isArray(list) || !list.length)
    throw invalidOperation(
      'The document needs atomic:operations, an array of at least one operation.',
      list === undefined ? '' : OPERATIONS,
    )
  const clash = ['data', 'included', 'errors', 'atomic:results'].find((name) => top[name] !== undefined)
  if (clash) throw invalidOperation(`A document with atomic:operations cannot have ${clash}.`, `/${clash}`)
  checkMembers(top, ['atomic:operations', 'meta', 'links', 'jsonapi'], '', rules)
  if (list.length > limits.operations) throw exceeded(limits, 'operations', 'operations', { pointer: OPERATIONS })
  return list.map((item: unknown, index) => readOperation(item, `${OPERATIONS}/${index}`, rules))
}

function readOperation(item: unknown, at: string, rules: ReadingRules): Operation {
  if (!isObject(item)) throw invalidOperation('An operation must be an object.', at)
  const { op, ref, href, data } = item
  if (op !== 'add' && op !== 'update' && op !== 'remove')
    throw invalidOperation('op must be add, update or remove.', op === undefined ? at : `${at}/op`)
  checkMembers(item, ['op', 'ref', 'href', 'data', 'meta'], at, rules)
  if (ref !== undefined && href !== undefined) throw invalidOperation('An operation takes ref or href, not both.', at)
  if (href !== undefined && typeof href !== 'string') throw invalidOperation('href must be a string.', `${at}/href`)
  if (ref === undefined && href === undefined) {
    if (op === 'remove') throw invalidOperation('A remove needs ref or href.', at)
    if (!isObject(data) || typeof data.type !== 'string')
      throw invalidOperation(
        'With no ref or href, data must be a resource object with a type.',
        data === undefined ? at : `${at}/data`,
      )
  }
  return { op, ref: ref === undefined ? ref : readRef(ref, op, `${at}/ref`, rules), href, data, meta: metaOf(item, at) }
}

function readRef(ref: unknown, op: string, at: string, rules: ReadingRules): Record<string, unknown> {
  if (!isObject(ref) || typeof ref.type !== 'string') throw invalidOperation('ref must be an object with a type.', at)
  checkMembers(ref, ['type', 'id', 'lid', 'relationship'], at, rules)
  if ((idAt(ref, at) === undefined) === (typeof ref.lid !== 'string'))
    throw invalidOperation('ref needs either an id or a lid.', at)
  if (ref.relationship !== undefined && typeof ref.relationship !== 'string')
    throw invalidOperation('relationship must be a string.', `${at}/relationship`)
  if (op === 'add' && ref.relationship === undefined)
    throw invalidOperation('The ref of an add must name a relationship. To create a resource, leave ref out.', at)
  return ref
}
