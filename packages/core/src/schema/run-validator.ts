import type { StandardSchemaV1 } from '@standard-schema/spec'
import { exactOptional } from './kind.js'

// Zod's Standard Schema first runs a validator as if it were synchronous, drops the promise that it meets, and runs it
// again. It also leaves one promise unattended while it awaits another. Node ends the process if such a promise rejects.

export type Validated = StandardSchemaV1.Result<unknown>

interface ZodLike {
  readonly _zod?: { readonly def?: object; readonly innerType?: object }
  readonly _def?: object
  safeParseAsync?(value: unknown): Promise<{ data?: unknown; error?: { issues: StandardSchemaV1.Issue[] } }>
}

const isThenable = (value: unknown): value is PromiseLike<unknown> => typeof Object(value).then === 'function'

/** Marks a promise as handled. Whoever awaits it still gets its failure. */
function attended<Result>(result: Result): Result {
  if (result instanceof Promise) result.catch(() => undefined)
  return result
}

const wrappers = new WeakSet<object>()

/** Zod is starting an asynchronous parse for the kit, and none of the application's functions is running. */
let starting = false

function whileStarting<Result>(value: boolean, run: () => Result): Result {
  const before = starting
  starting = value
  try {
    return run()
  } finally {
    starting = before
  }
}

/**
 * Has a function of a validator mark its promises as handled. In a parse of the kit's, what the application's own
 * function throws becomes a rejection, since a throw would have Zod abandon the promises that it already holds.
 */
function attend(holder: object, name: string, isApplications = false): void {
  const own: unknown = Reflect.get(holder, name)
  if (typeof own !== 'function' || wrappers.has(own)) return
  function wrapper(this: unknown, ...args: unknown[]) {
    const call = () => attended(Reflect.apply(own as () => unknown, this, args))
    if (!starting || !isApplications) return call()
    try {
      return whileStarting(false, call)
    } catch (error) {
      return attended(Promise.reject(error))
    }
  }
  wrappers.add(wrapper)
  Reflect.set(holder, name, wrapper)
}

/** A lazy schema may make new ones without end. */
const MOST_PARTS = 10_000

/**
 * Attends to the refinements and transforms in a validator of Zod 3 or 4, and says whether it may have any. Only a
 * `deep` walk enters objects and lazy schemas, whose getters cannot be called until their module has loaded.
 */
function attendAll(validator: object, deep: boolean): boolean {
  const parts = new Set([validator])
  let found = false
  for (const part of parts) {
    const { _zod, _def } = part as ZodLike
    const def = Object(_zod?.def ?? _def)
    const values = Object.values(Object.getOwnPropertyDescriptors(def)).map(({ value }) => value)
    if (deep)
      values.push(Object.values((typeof def.shape === 'function' ? def.shape() : def.shape) ?? {}), _zod?.innerType)
    for (const one of values.flat()) if ((one?._zod || one?._def) && parts.size < MOST_PARTS) parts.add(one)
    if (_zod && def.check === 'custom') attend(_zod, 'check', true)
    if (!_zod) attend(part, '_parse')
    for (const name of ['transform', 'refinement']) attend(def.effect ?? def, name, true)
    found ||= def.check === 'custom' || !!(def.transform ?? def.effect ?? def.getter)
  }
  return found
}

const isZod = (validator: StandardSchemaV1): boolean => validator['~standard'].vendor === 'zod'

/**
 * What a validator makes of a value at start-up, or `undefined` if it cannot tell at once. It may throw. From then on,
 * stores and tools can safely ask the validator about `null`.
 */
export function probe(validator: StandardSchemaV1, value: unknown): Validated | undefined {
  if (isZod(validator) && attendAll(validator, false)) attend((validator as ZodLike)._zod ?? {}, 'run')
  const result = attended(validator['~standard'].validate(value))
  return isThenable(result) ? undefined : result
}

const mayWait = new WeakMap<object, boolean>()

/** Runs a validator once. `undefined` asks for the default. */
export function runValidator(validator: StandardSchemaV1, value: unknown): Validated | Promise<Validated> {
  const exact = value === undefined ? exactOptional(validator) : undefined
  if (exact) {
    const fallback = typeof exact.fallback === 'function' ? exact.fallback() : exact.fallback
    return Promise.resolve(fallback).then((one) => (one === undefined ? { value } : runValidator(validator, one)))
  }
  if (!mayWait.has(validator)) mayWait.set(validator, isZod(validator) && attendAll(validator, true))
  const parsing = mayWait.get(validator) && whileStarting(true, () => (validator as ZodLike).safeParseAsync?.(value))
  if (parsing) return parsing.then(({ data, error }) => (error ? { issues: error.issues } : { value: data }))
  const result = validator['~standard'].validate(value)
  return isThenable(result) ? Promise.resolve(result) : result
}
