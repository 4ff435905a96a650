import { notAmong, quote } from '../../schema/names.js'
import type { ErrorObject } from '../types.js'
import { checkAtomic } from './atomic.js'
import { Checker, type JsonObject, type NameRules } from './checker.js'
import { checkCompound } from './compound.js'
import { checkLinks, isUri, PAGING_LINKS } from './links.js'
import { checkLinkage, checkPrimaryData, checkResource } from './resources.js'

/** The options of {@link validateDocument}. */
export interface ValidateOptions extends NameRules {
  /** What the document is: a response, which is the default, or the body of one kind of request. */
  readonly as?: 'response' | 'create' | 'update' | 'relationship' | 'operations' | undefined
  /** Demands that linkage leads to every included resource. Off by default, since sparse fieldsets may break it. */
  readonly fullLinkage?: boolean | undefined
}

const KINDS = ['response', 'create', 'update', 'relationship', 'operations']
const TOP_LEVEL = ['data', 'errors', 'meta', 'jsonapi', 'links', 'included']
const TOP_LINKS = ['self', 'related', 'describedby', ...PAGING_LINKS]
const ERROR_MEMBERS = ['id', 'links', 'status', 'code', 'title', 'detail', 'source', 'meta']
const NOT_IN_POINTER = /^[^/]|~(?![01])/

/**
 * Checks parsed JSON against the structural rules of JSON:API 1.1. It needs no schema, and no value makes it throw.
 * Each finding is an error object with a `source.pointer`; a valid document has none.
 *
 * @example
 * ```ts
 * const [first] = validateDocument({ data: { type: 'articles', id: 1 } })
 * first?.source?.pointer // '/data/id'
 * ```
 */
export function validateDocument(value: unknown, options: ValidateOptions = {}): ErrorObject[] {
  const { as = 'response', fullLinkage = false, extensions } = options
  if (!KINDS.includes(as)) throw new TypeError(notAmong(as, 'a kind of document for validateDocument', KINDS))
  const check = new Checker(options)
  if (!check.isObject(value, '', 'A document')) return check.errors
  const { data, errors, included } = value

  check.closed(value, '', 'A document', TOP_LEVEL)
  if (as !== 'response') check.require(value, '', 'This request', as === 'operations' ? 'atomic:operations' : 'data')
  else if (!check.hasExtensionMember(value)) check.require(value, '', 'A document', 'data', 'errors', 'meta')
  if (data !== undefined && errors !== undefined) check.report('', 'A document cannot have both data and errors.')
  if (data === undefined && included !== undefined) check.report('/included', 'included needs data beside it.')

  const request = as !== 'response'
  const lids = as === 'create'
  if (as === 'response') checkPrimaryData(check, data, '/data')
  else if (data !== undefined && as === 'relationship') checkLinkage(check, data, '/data', {})
  else if (data !== undefined) checkResource(check, data, '/data', { request, lids, isNew: lids })
  check.each(included, '/included', 'included', (one, at) => checkResource(check, one, at, { request, lids }))
  checkCompound(check, value, fullLinkage)

  check.each(errors, '/errors', 'errors', (one, at) => checkError(check, one, at))
  checkLinks(check, value, '', TOP_LINKS)
  check.meta(value, '')
  checkJsonApi(check, value)
  if (extensions?.includes('atomic') ?? true) checkAtomic(check, value, request)
  return check.errors
}

function checkError(check: Checker, error: unknown, at: string): void {
  if (!check.isObject(error, at, 'An error')) return
  const { status, source } = error
  check.closed(error, at, 'An error', ERROR_MEMBERS)
  check.require(error, at, 'An error', ...ERROR_MEMBERS)
  check.strings(error, at, 'id', 'status', 'code', 'title', 'detail')
  if (typeof status === 'string' && !/^[1-5]\d\d$/.test(status))
    check.report(`${at}/status`, `${quote(status)} is not an HTTP status code, such as "404".`)
  checkLinks(check, error, at, ['about', 'type'])
  check.meta(error, at)
  if (source === undefined || !check.isObject(source, `${at}/source`, 'source')) return
  check.closed(source, `${at}/source`, 'source', ['pointer', 'parameter', 'header'])
  check.strings(source, `${at}/source`, 'pointer', 'parameter', 'header')
  if (typeof source.pointer === 'string' && NOT_IN_POINTER.test(source.pointer))
    check.report(`${at}/source/pointer`, `${quote(source.pointer)} is not a JSON pointer, such as "/data/id".`)
}

function checkJsonApi(check: Checker, { jsonapi }: JsonObject): void {
  if (jsonapi === undefined || !check.isObject(jsonapi, '/jsonapi', 'jsonapi')) return
  check.closed(jsonapi, '/jsonapi', 'jsonapi', ['version', 'ext', 'profile', 'meta'])
  check.strings(jsonapi, '/jsonapi', 'version')
  check.meta(jsonapi, '/jsonapi')
  for (const name of ['ext', 'profile']) {
    check.each(jsonapi[name], `/jsonapi/${name}`, name, (uri, at) => {
      if (!isUri(uri)) check.report(at, `Each ${name} must be an absolute URI.`)
    })
  }
}
