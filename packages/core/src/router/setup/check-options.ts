import { includeRules } from '../../query/parse-include.js'
import { defaultSort } from '../../query/parse-sort.js'
import type { Schema } from '../../schema/model.js'
import { checkKeys, mistake } from '../../schema/names.js'
import { isObject } from '../../schema/values.js'
import { type MuxOptions, OPTION_NAMES } from '../contract/options.js'
import type { AnyPolicy } from '../contract/untyped.js'
import { checkNames } from './check-names.js'

const FUNCTIONS = [
  'state',
  'transaction',
  'onError',
  'onResponse',
  'mapError',
  'resolver',
  'inputReader',
  'linkBuilder',
  'finishDocument',
] as const
const BASE_URL = /^(?:(?:https?:\/)?\/[\w.~!$&'()*+,;=:@/%[\]-]*)?$/i

/** Throws for a mistake in a mux's options, or in those options of the schema that only a server reads. */
export function checkMuxOptions(schema: Schema, options: MuxOptions): void {
  checkKeys(options, OPTION_NAMES, 'an option of ResourceMux')
  checkNames(schema)
  for (const name of FUNCTIONS)
    if (options[name] !== undefined && typeof options[name] !== 'function')
      mistake('ResourceMux', `${name} must be a function.`)
  const { baseUrl } = options
  if (
    baseUrl !== undefined &&
    typeof baseUrl !== 'function' &&
    !(typeof baseUrl === 'string' && BASE_URL.test(baseUrl))
  )
    mistake(
      'ResourceMux',
      `baseUrl must be a percent-encoded URL or path with no query, such as https://example.com/api. It is: ${JSON.stringify(baseUrl)}.`,
    )
  const secrets: unknown[] = [options.cursorSecret].flat()
  // An environment variable that is not set gives `undefined`, and should fail now, not at the first long list.
  if (
    'cursorSecret' in options &&
    !(secrets.length && secrets.every((one) => typeof one === 'string' && one.length >= 32))
  )
    mistake('ResourceMux', 'cursorSecret must be random text of at least 32 characters, or a list of such texts.')
  checkKeys(options.internalError ?? {}, ['title', 'detail', 'links', 'meta'], 'a part of internalError')
  checkKeys(options.jsonapi ?? {}, ['version', 'ext', 'profile', 'meta'], 'a member of the jsonapi object')
  checkKeys(options.parsers ?? {}, ['include', 'fields', 'filter', 'sort', 'page'], 'a parameter family of the query')
  if (options.operations && !options.transaction)
    mistake('ResourceMux', 'atomic operations need the transaction option, such as `transaction: store.transaction`.')
  if (typeof options.operations === 'string' && !/^(\/[\w.~-]+)+$/.test(options.operations))
    mistake('ResourceMux', 'operations must be true, or a path such as /operations.')
  for (const uri of [...(options.extensions ?? []), ...(options.profiles ?? [])])
    if (!/^[!#-[\]-~]+$/.test(uri))
      mistake('ResourceMux', `${JSON.stringify(uri)} is not the URI of an extension or a profile.`)
  for (const type of schema.types.values()) {
    defaultSort([type])
    includeRules([type], type.options.include)
  }
  if (options.policies) checkPolicies(schema, new Map(Object.entries(options.policies as Record<string, AnyPolicy>)))
}

function checkPolicies(schema: Schema, policies: ReadonlyMap<string, AnyPolicy | undefined>): void {
  checkKeys(Object.fromEntries(policies), [...schema.types.keys()], 'a type of the schema')
  for (const { name, fields, softDelete } of schema.types.values()) {
    const policy = policies.get(name)
    if (policy?.read === undefined)
      mistake(
        `The type ${name}`,
        'it needs a policy with a read rule, so that nothing is public by accident. For a public type: { read: true }.',
      )
    checkKeys(
      policy,
      ['read', 'write', 'create', 'update', 'delete', 'readDeleted', 'restore', 'assign', 'fields', 'actions'],
      `a part of the policy of ${name}`,
    )
    if (!softDelete && (policy.readDeleted ?? policy.restore) !== undefined)
      mistake(`The policy of ${name}`, 'readDeleted and restore are for a type with softDelete.')
    checkKeys(policy.fields ?? {}, [...fields.keys()], `a field of ${name}`)
    const { fields: fieldRules = {}, actions = {}, assign, ...rowRules } = policy
    if (assign !== undefined && typeof assign !== 'function')
      mistake(`The policy of ${name}`, 'assign must be a function.')
    if (!isObject(fieldRules as unknown))
      mistake(`The policy of ${name}`, 'fields must be an object of rules by field.')
    checkRules(name, rowRules)
    for (const [action, rule] of Object.entries(actions)) checkActionRule(`${name}.actions`, action, rule)
    for (const [field, rules = {}] of Object.entries(fieldRules)) {
      // `email: false` looks as if it hid the field, and would not.
      if (!isObject(rules as unknown))
        mistake(`The policy of ${name}.${field}`, 'it must be an object, such as { read: false }.')
      checkKeys(rules, ['read', 'write'], `a rule of ${name}.${field}`)
      checkRules(`${name}.${field}`, rules)
    }
  }
}

function checkActionRule(where: string, name: string, rule: unknown): void {
  if (isObject(rule)) {
    checkKeys(rule, ['collection', 'resource'], `a rule of ${where}.${name}`)
    checkRules(`${where}.${name}`, { collection: rule.collection ?? null, resource: rule.resource ?? null })
  } else checkRules(where, { [name]: rule })
}

function checkRules(where: string, rules: object): void {
  for (const [name, rule] of Object.entries(rules))
    if (rule !== undefined && typeof rule !== 'boolean' && typeof rule !== 'function')
      mistake(`The policy of ${where}`, `${name} must be true, false or a function.`)
}
