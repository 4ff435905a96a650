import { encodedPath, encodeSegment } from '../../document/links.js'
import { parseMediaType } from '../../http/media-type.js'
import { soleType } from '../../query/scope.js'
import type { ResourceType } from '../../schema/model.js'
import { checkKeys, isMemberName, mistake, notAmong } from '../../schema/names.js'
import { isObject } from '../../schema/values.js'
import type { ActionOptions } from '../contract/handlers.js'
import type { AnyAction, AnyPolicy, AnyResourceHandler } from '../contract/untyped.js'
import { type Endpoint, endpoint, type Route, type Settings } from './endpoints.js'

const OPTIONS = ['method', 'input', 'accepts', 'bodyBytes', 'produces', 'include', 'description']

function checkOptions(where: string, options: ActionOptions, methods: readonly string[]): void {
  const { input, bodyBytes } = options
  for (const option of ['accepts', 'produces'] as const) {
    const types = options[option] ?? []
    if (!Array.isArray(types) || !types.every((one) => parseMediaType(`${one}`)))
      mistake(where, `${option} must be a list of media types, such as ['text/csv'].`)
  }
  if (!methods.length) mistake(where, 'it needs at least one method.')
  for (const method of methods)
    if (!/^[A-Z-]+$/.test(method) || method === 'HEAD')
      mistake(where, `${method} is not a method in upper case. GET also answers HEAD.`)
  if (input !== undefined && typeof input?.['~standard']?.validate !== 'function')
    mistake(where, 'input must be a Standard Schema validator, such as z.object({ … }).')
  if (input && methods.includes('GET'))
    mistake(where, 'a GET has no body, and so no input. Use POST, or read the query with `parameter`.')
  if (bodyBytes !== undefined && !(Number.isSafeInteger(bodyBytes) && bodyBytes >= 0))
    mistake(where, `bodyBytes must be an integer of at least 0. It is: ${bodyBytes}.`)
}

/** Checks an action, and makes an endpoint of each of its methods. */
export function actionEndpoints(settings: Settings, type: ResourceType, name: string, action: AnyAction): Endpoint[] {
  const where = `The action ${type.name}.${name}`
  if (!isObject(action as unknown)) mistake(where, 'it must be an object, such as { on, handle }.')
  const { on, handle, returns: returned = type.name, ...options } = action
  checkKeys(options, OPTIONS, `an option of the action ${type.name}.${name}`)
  const wireName = settings.schema.wireName(name)
  if (on !== 'collection' && on !== 'resource') mistake(where, "`on` must be 'collection' or 'resource'.")
  if (typeof handle !== 'function') mistake(where, '`handle` must be a function.')
  if (!isMemberName(wireName)) mistake(where, 'its name must be letters and digits, with - or _ between them.')
  if (on === 'resource' && type.wireFields.get(wireName)?.kind === 'relationship')
    mistake(where, 'a relationship has the same name, and so the same URL.')
  const returns = [...new Set([returned].flat())].map((one) => settings.schema.type(one))
  if (!returns.length) mistake(where, 'returns must name at least one type.')
  const methods = [options.method ?? 'POST'].flat()
  checkOptions(where, options, methods)
  const route: Omit<Route, 'method'> = {
    intent: on === 'resource' ? 'resourceAction' : 'collectionAction',
    path: `/${encodedPath(type)}/${on === 'resource' ? '{id}/' : ''}${encodeSegment(wireName)}`,
    type,
    relationship: undefined,
    action: { ...options, name },
    returns,
    collection: false,
    include: options.include ?? soleType(returns)?.options.include,
  }
  if (!route.include && returns.some((one) => one.options.include?.allow))
    mistake(
      where,
      'a type that it returns limits `include`. With several types, the action needs an `include` of its own.',
    )
  return methods.map((method) => endpoint(settings, { ...route, method }, handle))
}

export const hasRule = ({ actions = {} }: AnyPolicy, name: string): boolean =>
  Object.hasOwn(actions, name) && actions[name] !== undefined

/** Once a type has its handlers, each rule must have an action among the `endpoints`, and each write a rule. */
export function checkActionRules(
  type: ResourceType,
  policy: AnyPolicy,
  handler: AnyResourceHandler,
  endpoints: readonly Endpoint[],
): void {
  const names = new Set([
    ...endpoints.flatMap(({ action }) => action?.name ?? []),
    ...Object.keys(handler.actions ?? {}),
  ])
  for (const name of Object.keys(policy.actions ?? {}))
    if (!names.has(name))
      throw new TypeError(
        `${notAmong(name, `an action of ${type.name}`, names)} The policy has a rule for it. Call \`action\` before \`handle\` or \`handleAll\`.`,
      )
  for (const { action, method } of endpoints)
    if (action && method !== 'GET' && !hasRule(policy, action.name))
      mistake(
        `The action ${type.name}.${action.name}`,
        `it is not a GET, so the policy needs a rule in actions.${action.name}.`,
      )
}
